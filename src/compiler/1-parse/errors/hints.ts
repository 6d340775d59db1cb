// Hints for a token that is out of place, by the tokens around it.
import { inserting, removing, replacing } from "../../../diagnostics/fixes.ts";
import type { QuickFix } from "../../../diagnostics/reporter.ts";
import type { Token } from "../../ast/index.ts";
import type { Scene } from "./scene.ts";
import { amongArms } from "./slips.ts";

/** Each pattern is tried on the last two tokens and the wrong one, with a space between them. */
type Hints = [
  tokens: RegExp,
  hint: string,
  fix?: (first: Token, second: Token, wrong: Token) => QuickFix | undefined,
][];

const IN_PATTERNS: Hints = [
  [
    / (?:\|\||,)$/,
    "Alternatives are written `1 | 2`.",
    (_, __, wrong) => replacing(wrong, wrong.text === "," ? " |" : "|"),
  ],
  [/ (?:when|where)$/, "A guard is written `pattern if condition =>`.", (_, __, wrong) => replacing(wrong, "if")],
  [/ [A-Z]\w* \($/, "Match an instance and its properties with `Name { key }`."],
  [
    / (?:to|until)(?: \S+)?$/,
    "The bounds of a range pattern are number literals. For others, use a guard: `n if n < max =>`.",
  ],
  [/ not \S+$/, "An arm has no `not`. Put the arm for `nil` first, or use a guard."],
];

const ANYWHERE: Hints = [
  [/ with$/, "A module is strict, so it has no `with` statement."],
  [
    / for (?:\(|const|let|var)$/,
    "A comprehension's clause is `for x of items`, with no parentheses and no `const`.",
    (_, word, wrong) =>
      wrong.text === "(" ? undefined : removing({ start: word.end, end: wrong.end }, `\`${wrong.text}\``),
  ],
  [/ (?:to|until)$/, "A range stands only after `of`, as in `[n for n of 1 to 9]`."],
  [/ extenuate(?: \{)?$/, "`extenuate` follows an expression, or the `{ }` body of a `def`."],
  [
    /^(?:const|let|var) deference \w+$/,
    "`deference` declares the name by itself: `deference a = …`.",
    (word, mark) => removing({ start: word.start, end: mark.start }, `\`${word.text}\``),
  ],
  [
    /^deference async \w+$/,
    "Write `async deference`.",
    ({ start }, { end }) => replacing({ start, end }, "async deference"),
  ],
  [
    / deference \w+$/,
    "A lazy value is `deference to …`, and a marked parameter needs parentheses: `(deference a) => …`.",
  ],
  [/^deference \w+ [(.[]$/, "For a lazy value, write `deference to …`.", (_, { start }) => inserting(start, "to ")],
];

export function adviceFor(scene: Scene, wanted: string): { hint: string; fix?: QuickFix } {
  const { token } = scene;
  const previous = scene.before(token);
  const last = [scene.before(previous), previous, token] as const;
  const tokens = last.map(({ text }) => text).join(" ");
  const inPattern = amongArms(scene) && (wanted === "`=>`" || wanted === "a number");
  const found = (inPattern ? IN_PATTERNS : ANYWHERE).find(([pattern]) => pattern.test(tokens));
  return found ? { hint: found[1], fix: found[2]?.(...last) } : { hint: otherHint(scene, wanted) };
}

function otherHint(scene: Scene, wanted: string): string {
  const { token, open } = scene;
  const previous = scene.before(token);

  if (wanted === "a name" && /^[a-z]+$/.test(token.text)) return `\`${token.text}\` is a reserved word.`;
  if (previous.text === "is" && wanted.startsWith("`;`"))
    return "`is` must stay on the line of the value that it tests.";
  if ((token.text === "if" || token.text === "else") && open.at(-1)?.text === "[") {
    return "In a comprehension, `if` follows a `for` and only filters. To choose a value, write `[a ? b : c for …]`.";
  }
  return "";
}
