// What people write when their fingers remember another language.
import { replacing } from "../../../diagnostics/fixes.ts";
import type { QuickFix } from "../../../diagnostics/reporter.ts";
import type { Span } from "../../ast/index.ts";
import type { Scene } from "./scene.ts";
import { amongArms } from "./slips.ts";

const DEF = "Write `def f(x) = expression`, or `def f(x) { … }`.";

/** Words that the parser stops at. */
const INFIX = new Map([
  ["and", "Write `&&`."],
  ["or", "Write `||`."],
  ["not", "Write `!x`, `!(key in object)` or `x is not pattern`."],
  ["then", "Write `if (condition) { … }`."],
  ["end", "Blocks are written in braces: `def f(x) { … }`."],
]);

/** Words that the parser takes for a variable, so that it stops at the token after. */
const PREFIX = new Map([
  ["not", "Write `!x`."],
  ["lambda", "Write an arrow function: `(x) => x + 1`."],
  ["defn", DEF],
  ["fn", DEF],
  ["func", DEF],
  ["fun", DEF],
]);

/** Lines that fail some way along. The first group is the part to mark. */
const LINES: [pattern: RegExp, habit: string, hint: string][] = [
  [/^\s*(?:\w+\s+){0,3}def\s+\w+\(.*\)\s*(?:->[^:]*)?(:)\s*(?:$|#|return\b|pass\b)/d, "A colon after `def`", DEF],
  [/(?:^|\})\s*(elif|elsif|elseif)\b/d, "`elif`", "Write `else if (condition) { … }`."],
  [/^\s*(?:\w+\s+){0,3}(def)\s+\w+\s*(?:$|=)/d, "A `def` with no parentheses", DEF],
  [/\bdef\s+\w+\([^()]*\)\s*(=>|->)/d, "An arrow after `def`", DEF],
  [/\bdef\s*(\*)\s*\w+\(/d, "A star after `def`", "Leave it out: a def that holds a `yield` is a generator."],
  [/\bclass\s+\w+\s*(<)\s*[\w.]+\s*(?:$|[{;])/d, "`class A < B`", "Write `class A extends B { … }`."],
];

/** What takes the place of a marked word, where that is all that is needed. */
const INSTEAD = new Map([
  ["and", "&&"],
  ["or", "||"],

  ...["defn", "fn", "func", "fun"].map((word) => [word, "def"] as const),
  ...["elif", "elsif", "elseif"].map((word) => [word, "else if"] as const),
  ["=>", "="],
  ["->", "="],
  ["*", ""],
  ["<", "extends"],
]);

function fixFor({ source, token }: Scene, at: Span): QuickFix | undefined {
  const word = source.slice(at.start, at.end);
  if (word === "not") return at.end <= token.start ? replacing({ ...at, end: token.start }, "!") : undefined;
  const text = word[0] === "#" ? `// ${word.slice(1)}`.trimEnd() : INSTEAD.get(word);
  return text === undefined ? undefined : replacing(at, text, text ? undefined : `Remove \`${word}\``);
}

export function explainHabit(scene: Scene): void {
  const { reporter, source, token } = scene;
  const previous = scene.before(token);
  const fail = (at: Span, habit: string, hint: string): never =>
    reporter.fail("foreign-syntax", at, { habit, hint, fix: fixFor(scene, at) });

  for (const line of new Set([previous.start, scene.before(previous).start].map((at) => reporter.lines.lineOf(at)))) {
    for (const [pattern, habit, hint] of LINES) {
      const at = find(scene, line, pattern);
      if (at) fail(at, habit, hint);
    }
  }

  const onLine = !scene.startsLine(token);
  const hash =
    token.text === "#" ? token : onLine && previous.text[0] === "#" && scene.startsLine(previous) && previous;
  if (hash && source[hash.end] !== "!") fail(hash, "A `#` comment", "Write `// comment`.");
  if (onLine && PREFIX.has(previous.text) && !(amongArms(scene) && scene.accepts("if a")))
    fail(previous, `\`${previous.text}\``, PREFIX.get(previous.text)!);
  if (INFIX.has(token.text)) fail(token, `\`${token.text}\``, INFIX.get(token.text)!);
}

/** The first match in a line of ordinary length, if it is a token that the parser reached. */
function find(scene: Scene, line: number, pattern: RegExp): Span | undefined {
  const { lines } = scene.reporter;
  const text = lines.text(line);
  const marked = text.length < 500 ? pattern.exec(text)?.indices?.at(-1) : undefined;
  if (!marked) return undefined;
  const [start, end] = marked.map((column) => lines.startOf(line) + column);
  return scene.before({ start: start + 1, end }).start === start ? { start, end } : undefined;
}
