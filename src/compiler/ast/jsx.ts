import type { Span } from "../../diagnostics/lines.ts";
import type { Expression, Identifier, Node, Spread } from "./expressions.ts";

/** `div`, `my-element`, `svg:path`, `Page` or `ui.Page`. */
export interface JsxName extends Span {
  /** The whole name, without any spaces or comments inside it. */
  text: string;
  /** The part before any `.` or `:`. */
  root: Identifier;
  /** Whether `root` is read as a variable, or as `this`. Otherwise the name stands for a string. */
  isRead: boolean;
}

/** `{value}`, `{...values}` or, with null, `{}`. */
export interface JsxBraces extends Node<"JsxBraces"> {
  expression: Expression | Spread | null;
}

export interface JsxAttribute extends Node<"JsxAttribute"> {
  name: JsxName;
  value: Node<"JsxString"> | JsxBraces | JsxElement | null;
}

/** An opening or a closing tag. A fragment's tags have no name. */
export interface JsxTag extends Span {
  name: JsxName | null;
}

/** The tree leaves out the text between the children, which is only copied. */
export interface JsxElement extends Node<"JsxElement"> {
  opening: JsxTag;
  typeArguments: Span | null;
  attributes: (JsxAttribute | JsxBraces)[];
  children: (JsxElement | JsxBraces)[];
  /** Null for `<a />`. */
  closing: JsxTag | null;
}
