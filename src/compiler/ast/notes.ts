import type { Span } from "../../diagnostics/lines.ts";

/**
 * A token inside a type, which is all that the tree keeps of the type's structure.
 *
 * | kind         | the token                                                       |
 * | ------------ | --------------------------------------------------------------- |
 * | reference    | `A` in `A.B<…>`, and keywords such as `string`                  |
 * | query        | `a` in `typeof a.b`                                             |
 * | declaration  | the name of an alias, interface, type parameter or `infer`      |
 * | predicate    | `a` in `a is T` and `asserts a`                                 |
 * | operator     | the `=>` of a function type, or the `?` of a conditional type   |
 * | templateText | a piece of the text of a template literal type                  |
 */
export interface TypeToken extends Span {
  kind: "reference" | "query" | "declaration" | "predicate" | "operator" | "templateText";
}

export interface Comment extends Span {
  kind: "comment";
}

/** A tag's `<`, the `>` before the children, text, a closing tag's `<`, or the last `>` of an element. */
export interface JsxToken extends Span {
  kind: "jsxTag" | "jsxContent" | "jsxText" | "jsxClosingTag" | "jsxEnd";
}
