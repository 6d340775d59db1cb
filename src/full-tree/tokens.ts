// The tokens of a file, with the types that typescript-estree gives them.
import type { Syntax } from "./concrete/syntax.ts";
import { isTemplateText } from "./estree/literals.ts";
import { make, type Node } from "./node.ts";

// prettier-ignore
const KEYWORDS = new Set([
  "break", "case", "catch", "class", "const", "continue", "debugger", "default", "delete", "do", "else", "enum", "export",
  "extends", "finally", "for", "function", "if", "implements", "import", "in", "instanceof", "interface", "let", "new",
  "package", "private", "protected", "public", "return", "static", "super", "switch", "this", "throw", "try", "typeof",
  "var", "void", "while", "with", "yield",
]);

/** In these, a reserved word is only a name. */
const NAMES = ["identifier", "identifierName", "memberName", "exportName", "queriedName"];

const TYPE_OF_RULE = new Map(
  Object.entries({
    number: "Numeric",
    string: "String",
    regex: "RegularExpression",
    jsxWord: "JSXIdentifier",
    jsxString: "JSXText",
    jsxText: "JSXText",
  }),
);

function typeOf({ rule, text, isMark }: Syntax): string {
  if (isMark && !/^[a-z]/.test(text)) return "Punctuator";
  if (TYPE_OF_RULE.has(rule)) return TYPE_OF_RULE.get(rule)!;
  if (text[0] === "#") return "PrivateIdentifier";
  if (text[0] === '"' || text[0] === "'") return "String";
  if (NAMES.includes(rule) || (rule === "referredName" && text === "const")) return "Identifier";
  if (text === "null") return "Null";
  if (text === "true" || text === "false") return "Boolean";
  return KEYWORDS.has(text) ? "Keyword" : "Identifier";
}

function tokenOf(syntax: Syntax, type: string): Node {
  const { text } = syntax;
  const token = make(type, syntax, { value: type === "PrivateIdentifier" ? text.slice(1) : text });
  if (type === "RegularExpression") {
    const slash = text.lastIndexOf("/");
    token.regex = { pattern: text.slice(1, slash), flags: text.slice(slash + 1) };
  }
  return token;
}

export function tokensOf(root: Syntax | undefined): Node[] {
  const tokens: Node[] = [];
  const thisParameters = new Set<Syntax | undefined>();
  const pending = root ? [root] : [];
  for (let syntax; (syntax = pending.pop());) {
    if (!syntax.isToken) {
      if (syntax.rule === "Parameter") thisParameters.add(syntax.find("thisValue"));
      for (let index = syntax.parts.length - 1; index >= 0; index--) pending.push(syntax.parts[index]);
    } else if (isTemplateText(syntax)) {
      // A template's text is one token with the marks on each side of it.
      const [open, close] = [tokens.pop()!, pending.pop()!];
      const value = `${open.value as string}${syntax.text}${close.text}`;
      tokens.push(make("Template", { start: open.range[0], end: close.end }, { value }));
    } else if (syntax.end > syntax.start) {
      tokens.push(tokenOf(syntax, thisParameters.has(syntax) ? "Identifier" : typeOf(syntax)));
    }
  }
  return tokens;
}
