import { unescape } from "../../compiler/1-parse/literals.ts";
import type { Span } from "../../diagnostics/lines.ts";
import type { Syntax } from "../concrete/syntax.ts";
import { make, type Node } from "../node.ts";
import { convertAll, type Converters } from "./convert.ts";

/** A tagged template may hold these. It then has no cooked text. */
const MEANINGLESS_ESCAPE =
  /^(?:[^\\]|\\[^])*?\\(?:[1-9]|0\d|x(?![\da-f]{2})|u(?![\da-f]{4}|\{0*(?:10|[\da-f]?)[\da-f]{0,4}\}))/i;

export function identifier({ start, end, text }: Span & { text: string }): Node {
  const name = text.includes("\\") ? unescape(text) : text;
  return { type: "Identifier", range: [start, end], name, decorators: [], optional: false, typeAnnotation: undefined };
}

const privateName = (token: Syntax): Node => make("PrivateIdentifier", token, { name: unescape(token.text.slice(1)) });

const literal = (token: Syntax, value: unknown, more?: object): Node =>
  make("Literal", token, { value, raw: token.text, ...more });

const string = (token: Syntax): Node => literal(token, unescape(token.text.slice(1, -1)));

function number(token: Syntax): Node {
  const digits = token.text.replaceAll("_", "");
  if (!digits.endsWith("n")) return literal(token, Number(digits));
  const value = BigInt(digits.slice(0, -1));
  return literal(token, value, { bigint: String(value) });
}

function regex(token: Syntax): Node {
  const slash = token.text.lastIndexOf("/");
  const [pattern, flags] = [token.text.slice(1, slash), token.text.slice(slash + 1)];
  return literal(token, regexOrNull(pattern, flags), { regex: { pattern, flags } });
}

/** ESTree gives null for an expression that this engine cannot compile. */
function regexOrNull(pattern: string, flags: string): RegExp | null {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return null;
  }
}

export const keywordLiteral = (token: Syntax): Node =>
  literal(token, token.text === "null" ? null : token.text === "true");

export const isTemplateText = ({ rule }: Syntax): boolean =>
  rule === "templateText" || rule === "templateTypeText" || rule === "patternText";

/** An element's range takes in the backtick or brace on each side of its text. */
export function templateParts(syntax: Syntax): { quasis: Node[]; holes: Node[] } {
  const values = syntax.values.flatMap((part) => (part.rule === "PatternHole" ? part.values : part));
  const quasis = values.filter(isTemplateText).map(({ start, end, text: raw }, index, texts) => {
    const tail = index === texts.length - 1;
    const meaningless = raw.includes("\\") && MEANINGLESS_ESCAPE.test(raw);
    const cooked = meaningless ? null : unescape(raw.replace(/\r\n?/g, "\n"));
    return make("TemplateElement", { start: start - 1, end: end + (tail ? 1 : 2) }, { tail, value: { raw, cooked } });
  });
  return { quasis, holes: convertAll(values.filter((part) => !isTemplateText(part))) };
}

export function template(syntax: Syntax): Node {
  const { quasis, holes } = templateParts(syntax);
  return make("TemplateLiteral", syntax, { quasis, expressions: holes });
}

export const literals: Converters = {
  identifier,
  identifierName: identifier,
  typeName: identifier,
  referredName: identifier,
  declaredName: identifier,
  aliasName: identifier,
  infinity: identifier,
  privateName,
  memberName: (token) => (token.text[0] === "#" ? privateName(token) : identifier(token)),
  exportName: (token) => (token.text[0] === '"' || token.text[0] === "'" ? string(token) : identifier(token)),
  thisValue: (token) => make("ThisExpression", token),
  superValue: (token) => make("Super", token),
  string,
  number,
  regex,
  keywordLiteral,
  Template: template,
};
