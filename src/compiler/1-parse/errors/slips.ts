// The mistakes that people make with the dialect's own forms.
import { inParentheses, inserting, replacing } from "../../../diagnostics/fixes.ts";
import type { QuickFix } from "../../../diagnostics/reporter.ts";
import type { Span, Token } from "../../ast/index.ts";
import { DEPTH_LIMIT } from "../limits.ts";
import { runParser } from "../parser.generated.js";
import type { Scene } from "./scene.ts";

/** The search for the end of a form parses it many times. */
const LONGEST_FORM = 3000;
const LOOSE = "It binds as loosely as an arrow function. As an operand, write";

export function explainSlip(scene: Scene): void {
  const { reporter, token, open } = scene;
  const previous = scene.before(token);

  for (const brace of [token, ...open.slice(-3).reverse()]) {
    const form = formOf(scene, brace);
    if (form && form !== "deference" && scene.startsLine(brace)) {
      reporter.fail("brace-on-next-line", brace, {
        form: `\`${form}\``,
        fix: movingUp(scene, scene.before(brace), brace),
      });
    }
  }

  const gap = token.text === "extenuate" && /^\s*\n\s*(?=\{)/.exec(scene.source.slice(token.end, token.end + 200));
  if (gap) {
    const brace = scene.tokenAt(token.end + gap[0].length);
    reporter.fail("brace-on-next-line", brace, { form: "`extenuate`", fix: movingUp(scene, token, brace) });
  }

  const closed = scene.openerOf(previous);
  const opened = previous.text === "extenuate" ? undefined : formOf(scene, token);
  const operand =
    opened ?? (/^[-+*/%<>=!&|^?.([]|^(in|instanceof|is|as)$/.test(token.text) && closed && formOf(scene, closed));
  if (operand === "deference" && token.text === "=") reporter.fail("deference-destructured", closed ?? token);
  if (operand && token.text !== "=>") {
    const shape = { match: "match (x) { … }", extenuate: "x extenuate { … }", deference: "deference { … }" }[operand];
    const form = operand === "extenuate" ? undefined : extentOf(scene, opened ? token : closed!);
    const fix = form && inParentheses(form);
    reporter.fail("needs-parentheses", token, { what: `\`${operand}\``, hint: `${LOOSE} \`(${shape})\`.`, fix });
  }
  if (previous.text === "deference" && token.text === "to") {
    reporter.fail("needs-parentheses", previous, { what: "`deference to`", hint: `${LOOSE} \`(deference to …)\`.` });
  }
  if (previous.text === "match" && !scene.startsLine(token) && /^[\w$"']/.test(token.text)) {
    const subject = /^[^\n{}]*?(?=\s*\{)/.exec(scene.source.slice(token.start, token.start + 200))?.[0];
    reporter.fail("needs-parentheses", token, {
      what: "The subject of `match`",
      hint: "Write `match (subject) { … }`.",
      fix: subject ? inParentheses({ start: token.start, end: token.start + subject.length }) : undefined,
    });
  }

  explainObjectAsArm(scene);
  if (amongArms(scene)) explainArm(scene);
  if (token.text === "for" && (open.at(-1)?.text === "(" || open.at(-1)?.text === "[") && scene.accepts(", 1")) {
    const hint =
      "It has one element and brackets of its own, as in `f(a, (x for x of xs))` or `[...[x for x of xs], b]`.";
    reporter.fail("needs-parentheses", token, { what: "A comprehension beside other items", hint });
  }
}

export function amongArms(scene: Scene, innermost = scene.open.at(-1)): boolean {
  const inside = innermost && formOf(scene, innermost);
  return inside === "match" || inside === "extenuate";
}

/** In `_ => { a: 1, b: 2 }`, the parser has read the object as a block, and stopped somewhere inside it. */
function explainObjectAsArm(scene: Scene): void {
  const { open, token } = scene;
  const brace = open.findLast(
    (each, index) =>
      index > 0 && each.text === "{" && scene.before(each).text === "=>" && amongArms(scene, open[index - 1]),
  );
  const object = brace && expressionFrom(scene, brace.start);
  if (object && object.end > token.start) scene.reporter.fail("block-arm", brace, { fix: inParentheses(object) });
}

function explainArm(scene: Scene): void {
  const { reporter, token } = scene;
  const rest = scene.source.slice(token.start, token.start + 200);
  const headed = (text: string, head: string): QuickFix =>
    replacing({ ...token, end: token.start + head.length }, text);
  if (token.text === "case") {
    const [head, pattern] = /^case\s+("[^"\n]*"|'[^'\n]*'|[-\w$.]+)\s*(?::|=>)/.exec(rest) ?? [];
    const fix = head ? headed(`${pattern} =>`, head) : undefined;
    reporter.fail("switch-in-match", token, { word: "case", hint: "Write an arm as `pattern => value,`.", fix });
  }
  if (token.text === "default" || token.text === "else") {
    const fix = headed("_ =>", /^\w+(?:\s*(?::|=>))?/.exec(rest)![0]);
    const hint = "Write `_ => value` for everything else.";
    if (token.text === "else") reporter.fail("foreign-syntax", token, { habit: "`else` as an arm", hint, fix });
    reporter.fail("switch-in-match", token, { word: "default", hint, fix });
  }
  // An arm that starts with `[`, `(` or `-` reads as more of the one before, as far as its arrow.
  const nextArm = /^[\w$"'{;]|^=>$/.test(token.text);
  if (nextArm && scene.accepts(", _ =>")) reporter.fail("missing-arm-comma", token, { fix: addingComma(scene) });
  if (token.text === "{" && scene.startsLine(token) && scene.accepts("=>")) {
    reporter.fail("brace-on-next-line", token, {
      form: "a `Name { }` pattern",
      fix: movingUp(scene, scene.before(token), token),
    });
  }
}

function addingComma(scene: Scene): QuickFix | undefined {
  const { token } = scene;
  if (token.text === ";") return replacing(token, ",");
  let first = token;
  // The parser has read the next arm's pattern as more of the last arm.
  if (token.text === "=>") while (!scene.startsLine(first)) first = scene.before(first);
  return first.start > scene.open.at(-1)!.start ? inserting(endOfTokenBefore(scene, first), ",") : undefined;
}

/** A token of the scene is cut short where it is a template or has a dot, so this goes back over blanks and a comment. */
function endOfTokenBefore(scene: Scene, token: Token): number {
  const { end } = scene.before(token);
  return end + scene.source.slice(end, token.start).replace(/(?:^|\s)\s*(?:\/[/*][^]*)?$|^\/[/*][^]*/, "").length;
}

function movingUp({ source }: Scene, before: Token, brace: Token): QuickFix | undefined {
  const gap = { start: before.end, end: brace.start };
  return source.slice(gap.start, gap.end).trim() === "" ? replacing(gap, " ", "Move the brace up") : undefined;
}

/** The `match (…) { … }` or `deference { … }` that a brace opens. */
function extentOf(scene: Scene, brace: Token): Span | undefined {
  const previous = scene.before(brace);
  const word = previous.text === ")" ? scene.before(scene.openerOf(previous)!) : previous;
  return expressionFrom(scene, (scene.before(word).text === "async" ? scene.before(word) : word).start);
}

/** The text up to the first `}` that makes it a whole expression. */
function expressionFrom(scene: Scene, start: number): Span | undefined {
  for (const { index } of scene.source.slice(start, start + LONGEST_FORM).matchAll(/\}/g)) {
    const end = start + index + 1;
    if (runParser(`(${scene.source.slice(start, end)})`, DEPTH_LIMIT).tree) return { start, end };
  }
  return undefined;
}

/** The form whose opening brace this is, or was meant to be. */
function formOf(scene: Scene, brace: Token): "match" | "extenuate" | "deference" | undefined {
  if (brace.text !== "{") return undefined;
  const previous = scene.before(brace);
  if (previous.text === "extenuate" || previous.text === "deference") return previous.text;
  const word = previous.text === ")" ? scene.before(scene.openerOf(previous) ?? previous) : undefined;
  if (word?.text !== "match") return undefined;
  // Not the body of a function, method or class that happens to use the name.
  const lead = scene.before(word).text;
  const around = scene.open.findLast(({ start }) => start < word.start);
  const method = around !== undefined && isClassBody(scene, around.start) && lead !== "=";
  return method || ["function", "def", "extends", "."].includes(lead) ? undefined : "match";
}

function isClassBody(scene: Scene, brace: number): boolean {
  return /\bclass\b[^{};]*$/.test(scene.source.slice(Math.max(0, brace - 200), brace));
}
