// The mistakes that people make with the dialect's own forms.
import type { Token } from "../../ast/index.ts";
import type { Scene } from "./scene.ts";

const LOOSE = "It binds as loosely as an arrow function. As an operand, write";

export function explainSlip(scene: Scene): void {
  const { reporter, token, open } = scene;
  const previous = scene.before(token);

  for (const brace of [token, ...open.slice(-3).reverse()]) {
    const form = formOf(scene, brace);
    if (form && form !== "deference" && scene.startsLine(brace)) {
      reporter.fail("brace-on-next-line", brace, { form: `\`${form}\`` });
    }
  }

  const gap = token.text === "extenuate" && /^\s*\n\s*(?=\{)/.exec(scene.source.slice(token.end, token.end + 200));
  if (gap) reporter.fail("brace-on-next-line", scene.tokenAt(token.end + gap[0].length), { form: "`extenuate`" });

  const closed = scene.openerOf(previous);
  const opened = previous.text === "extenuate" ? undefined : formOf(scene, token);
  const operand =
    opened ?? (/^[-+*/%<>=!&|^?.([]|^(in|instanceof|is|as)$/.test(token.text) && closed && formOf(scene, closed));
  if (operand === "deference" && token.text === "=") reporter.fail("deference-destructured", closed ?? token);
  if (operand && token.text !== "=>") {
    const shape = { match: "match (x) { … }", extenuate: "x extenuate { … }", deference: "deference { … }" }[operand];
    reporter.fail("needs-parentheses", token, { what: `\`${operand}\``, hint: `${LOOSE} \`(${shape})\`.` });
  }
  if (previous.text === "deference" && token.text === "to") {
    reporter.fail("needs-parentheses", previous, { what: "`deference to`", hint: `${LOOSE} \`(deference to …)\`.` });
  }
  if (previous.text === "match" && !scene.startsLine(token) && /^[\w$"']/.test(token.text)) {
    reporter.fail("needs-parentheses", token, {
      what: "The subject of `match`",
      hint: "Write `match (subject) { … }`.",
    });
  }

  if (amongArms(scene)) explainArm(scene);
  if (token.text === "for" && (open.at(-1)?.text === "(" || open.at(-1)?.text === "[") && scene.accepts(", 1")) {
    const hint =
      "It has one element and brackets of its own, as in `f(a, (x for x of xs))` or `[...[x for x of xs], b]`.";
    reporter.fail("needs-parentheses", token, { what: "A comprehension beside other items", hint });
  }
}

export function amongArms(scene: Scene): boolean {
  const inside = scene.open.length > 0 ? formOf(scene, scene.open.at(-1)!) : undefined;
  return inside === "match" || inside === "extenuate";
}

function explainArm(scene: Scene): void {
  const { reporter, token } = scene;
  if (token.text === "case") {
    reporter.fail("switch-in-match", token, { word: "case", hint: "Write an arm as `pattern => value,`." });
  }
  if (token.text === "default" || token.text === "else") {
    reporter.fail("switch-in-match", token, { word: "default", hint: "Write `_ => value` for everything else." });
  }
  // An arm that starts with `[`, `(` or `-` reads as more of the one before, as far as its arrow.
  const nextArm = /^[\w$"'{;]|^=>$/.test(token.text);
  if (nextArm && scene.accepts(", _ =>")) reporter.fail("missing-arm-comma", token);
  if (token.text === "{" && scene.startsLine(token) && scene.accepts("=>")) {
    reporter.fail("brace-on-next-line", token, { form: "a `Name { }` pattern" });
  }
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
