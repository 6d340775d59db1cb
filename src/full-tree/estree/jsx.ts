import type { Span } from "../../diagnostics/lines.ts";
import type { Syntax } from "../concrete/syntax.ts";
import { between, make, spanOf, type Node } from "../node.ts";
import { convert, convertAll, inner, NoShape, orNull, orUndefined, type Converters } from "./convert.ts";

const NAMED_ENTITIES: Record<string, string> = { amp: "&", apos: "'", gt: ">", lt: "<", nbsp: "\u00a0", quot: '"' };

/** Rules look in this text only for markup and space, so entities for anything else stay as they are written. */
function decoded(text: string): string {
  return text.replace(/&(?:#x([\da-f]{1,5})|#(\d{1,6})|(amp|apos|gt|lt|nbsp|quot));/gi, (entity, hex, decimal, name) =>
    name ? (NAMED_ENTITIES[name] ?? entity) : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
  );
}

const word = (token: Syntax): Node => make("JSXIdentifier", token, { name: token.text });

const spelling = (name: Syntax | undefined): string => name?.parts.map(({ text }) => text).join("") ?? "";

function openingTag(span: Span, head: Syntax | undefined, selfClosing: boolean): Node {
  if (!head) return make("JSXOpeningFragment", span);
  return make("JSXOpeningElement", span, {
    name: inner(head),
    typeArguments: orUndefined(head.find("TypeArguments")),
    attributes: convertAll(head.values.slice(1).filter(({ rule }) => rule !== "TypeArguments")),
    selfClosing,
  });
}

function element(syntax: Syntax): Node {
  const [head, rest] = [syntax.find("JsxHead"), syntax.last];
  if (rest.rule === "JsxRest_empty") {
    if (!head) throw new NoShape(syntax);
    const openingElement = openingTag(syntax, head, true);
    return make("JSXElement", syntax, { openingElement, children: [], closingElement: null });
  }
  const [name] = rest.last.values;
  if (spelling(name) !== spelling(head?.parts[0])) throw new NoShape(rest.last);
  const opening = openingTag(between(syntax, rest.parts[0]), head, false);
  const children = convertAll(rest.values.slice(0, -1).filter(({ start, end }) => end > start));
  if (!head) {
    const closingFragment = make("JSXClosingFragment", rest.last);
    return make("JSXFragment", syntax, { openingFragment: opening, children, closingFragment });
  }
  const closingElement = make("JSXClosingElement", rest.last, { name: convert(name) });
  return make("JSXElement", syntax, { openingElement: opening, children, closingElement });
}

function braces(syntax: Syntax): Node {
  const [content] = syntax.values;
  if (content?.rule === "Spread") return make("JSXSpreadChild", syntax, { expression: inner(content) });
  const expression = orNull(content) ?? make("JSXEmptyExpression", { start: syntax.start + 1, end: syntax.end - 1 });
  return make("JSXExpressionContainer", syntax, { expression });
}

export const jsx: Converters = {
  JsxElement: element,
  JsxName(syntax) {
    const [namespace, name] = syntax.values.map(word);
    return name ? make("JSXNamespacedName", syntax, { namespace, name }) : namespace;
  },
  JsxTagName_member: (syntax) =>
    syntax.values
      .map(word)
      .reduce((object, property) =>
        make("JSXMemberExpression", between(syntax, spanOf(property)), { object, property }),
      ),
  JsxAttribute_named: (syntax) =>
    make("JSXAttribute", syntax, { name: inner(syntax), value: orNull(syntax.values[1]) }),
  JsxAttribute_spread: (syntax) => make("JSXSpreadAttribute", syntax, { argument: inner(syntax.values[0]) }),
  JsxValue_braces: braces,
  JsxChild_braces: braces,
  jsxString: (token) => make("Literal", token, { value: decoded(token.text.slice(1, -1)), raw: token.text }),
  jsxText: (token) => make("JSXText", token, { value: decoded(token.text), raw: token.text }),
};
