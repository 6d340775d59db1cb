import type { Span } from "../../diagnostics/lines.ts";
import type { Arms } from "./dialect.ts";
import type { Expression, Identifier, Literal, Member, Node, Spread, Token } from "./expressions.ts";
import type { Parameters } from "./functions.ts";

export interface Layout extends Node<"Layout"> {
  name: Identifier;
  parameters: Parameters | null;
  order: "big" | "little";
  fields: LayoutField[];
}

export interface LayoutField extends Node<"LayoutField"> {
  /** The word `deference`. */
  lazy: Token | null;
  /** Any word, reserved ones too, or a string. */
  name: Identifier | Literal;
  fieldType: FieldType;
  within: Expression | null;
  condition: Expression | null;
  value: Expression | null;
  where: Expression | null;
}

/** A built-in type such as `u8`, or another layout: `Other`, `formats.Other`, `Other(arguments)`. */
export interface NamedType extends Node<"NamedType"> {
  name: Identifier | Member;
  arguments: (Expression | Spread)[] | null;
}

/** `[until 0]`. */
export interface Terminator extends Node<"Terminator"> {
  value: Expression;
}

/** `type[…]`. The length is null for `[]`; a prefix such as `[u16]` is an identifier like any other. */
export interface SizedType extends Node<"SizedType"> {
  element: FieldType;
  length: Expression | Terminator | null;
  brackets: Span;
}

export interface VariantType extends Node<"VariantType"> {
  subject: Expression;
  arms: Arms<FieldType>;
}

export type FieldType = NamedType | SizedType | VariantType;
