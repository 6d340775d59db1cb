// Patterns and ranges as other languages spell them.
import { replacing } from "../../../diagnostics/fixes.ts";
import type { QuickFix } from "../../../diagnostics/reporter.ts";
import type { Span } from "../../ast/index.ts";
import type { Scene } from "./scene.ts";
import { amongArms } from "./slips.ts";

const COMPARISON = /^[<>]=?$|^[=!]==?$/;
/** The end of `1..5`, `1...5`, `1..=5` or `1..<5`, from the dots on. */
const DOTS = /(\.\.[.=<]?) ?(-?[\w$.]*)/y;

/** What other languages put after a pattern, with our spelling, and the text that mends it if one does. */
const AFTER_PATTERN = new Map<string, [habit: string, hint: string, instead?: string]>([
  ["or", ["`or`", "Alternatives are written `1 | 2`.", "|"]],
  ["->", ["`->`", "Write an arm as `pattern => value,`.", "=>"]],
  ["@", ["`name @ pattern`", "Write `pattern as name`."]],
  ["+", ["`+` in a pattern", "Take a string apart with a template: `GET ${path}`, in backticks."]],
  ["=", ["A default in a pattern", "Add an arm for `{ key: nil }`, or use `??` in this one."]],
]);

export function explainPatternHabit(scene: Scene): void {
  explainAfterPattern(scene);
  explainRest(scene);
  explainDots(scene);
  const { token } = scene;
  const previous = scene.before(token);
  const startsArm = (at: Span): boolean => amongArms(scene) && /^[{},]$/.test(scene.before(at).text);

  if (COMPARISON.test(token.text) && scene.accepts("1 to 2") && !scene.accepts("void 0 +")) {
    const operand = /^ *(-?[\w$.]+)/.exec(scene.source.slice(token.end, token.end + 40))?.[1] ?? "limit";
    const comparison = `${token.text} ${operand}`;
    const hint =
      previous.text === "is" || previous.text === "not"
        ? `Compare without \`is\`: \`value ${comparison}\`.`
        : `Use a guard, \`n if n ${comparison} =>\`, or a range such as \`0 until 5\`.`;
    fail(scene, token, "A comparison as a pattern", hint);
  }
  // The parser takes `when` for a name to bind, and stops at the token after.
  if (previous.text === "when" && startsArm(previous) && token.text !== "") {
    fail(scene, previous, "`when`", "Write an arm as `pattern => value,`, and a guard as `pattern if condition =>`.");
  }
  if (token.text === "for" && scene.open.at(-1)?.text === "{" && scene.accepts(", a: 1 }")) {
    const hint = "An object comprehension has one key, in brackets: `{ [key]: value for … }`.";
    fail(scene, token, "This comprehension", hint);
  }
}

function explainAfterPattern(scene: Scene): void {
  const { token, open } = scene;
  const known = AFTER_PATTERN.get(token.text);
  const compares = COMPARISON.test(token.text);
  if ((!known && !compares) || !open.some((bracket) => amongArms(scene, bracket))) return;
  // Only a pattern can go on with either of these.
  if (token.text === "=" ? !scene.accepts(": [..., _] }") : !scene.accepts("| [..., _]")) return;
  if (compares) {
    const { text } = scene.before(token);
    fail(scene, token, "A comparison as a pattern", `Use a guard: \`${text} if ${text} ${token.text} … =>\`.`);
  }
  const [habit, hint, instead] = known!;
  // After `is`, `or` may as well join two conditions.
  if (token.text === "or" && !scene.accepts("if a =>")) return;
  fail(scene, token, habit, hint, instead ? replacing(token, instead) : undefined);
}

/** `[first, ..rest]` and `[first, *rest]`. */
function explainRest(scene: Scene): void {
  const { source, token } = scene;
  const [mark] = /^(?:\.\.(?!\.)|\*\*?)/.exec(source.slice(token.start, token.start + 3)) ?? [];
  if (!mark || !(scene.accepts("..., _]") || scene.accepts("a: [..., _]"))) return;
  const span = { start: token.start, end: token.start + mark.length };
  fail(scene, span, `\`${mark}\` for the rest`, "Write `...rest`, or `...` alone.", replacing(span, "..."));
}

/** The parser stops on the dots or just after them, by how much of them it could read as a number or a property. */
function explainDots(scene: Scene): void {
  const { source, token } = scene;
  const from = Math.max(0, token.start - 40);
  const near = /([\w$)\]]+) ?\.\.[.=<]? ?-?[\w$(]/g;
  for (const { 0: text, 1: start, index } of source.slice(from, token.end + 8).matchAll(near)) {
    DOTS.lastIndex = from + index + text.indexOf("..");
    const at = DOTS.lastIndex;
    const [, dots, end] = DOTS.exec(source)!;
    if (token.start < at || token.start > at + dots.length) continue;
    // `[a ...b]` and `f(a ...b)` lack a comma before a spread.
    if (dots === "..." && !/^\d/.test(start)) continue;
    const [first, last] = [/^[\w$]+$/.test(start) ? start : "start", end || "end"];
    const hint = `Write \`${first} to ${last}\`, or \`${first} until ${last}\` to leave out the end.`;
    const span = { start: at, end: at + dots.length };
    // Languages disagree on whether three dots take in the end.
    const fix = dots === "..." ? undefined : replacing(span, dots === "..<" ? " until " : " to ");
    fail(scene, span, `The range \`${dots}\``, hint, fix);
  }
}

function fail({ reporter }: Scene, at: Span, habit: string, hint: string, fix?: QuickFix): never {
  return reporter.fail("foreign-syntax", at, { habit, hint, fix });
}
