import type { Span } from "../../diagnostics/lines.ts";
import type { Arms } from "./dialect.ts";
import type { Expression, Identifier, Literal, Member, Node, Spread, Token } from "./expressions.ts";
import type { Func, Parameters } from "./functions.ts";

export interface Layout extends Node<"Layout"> {
  name: Identifier;
  parameters: Parameters | null;
  order: LayoutOrder | null;
  /** Empty for an alias. */
  fields: (LayoutField | ComputedField)[];
  alias: LayoutAlias | null;
}

/** `little`, or `little if (condition)`. */
export interface LayoutOrder extends Node<"LayoutOrder"> {
  order: "big" | "little";
  condition: Expression | null;
}

/** What follows the `=` of `encumber Name = type`. */
export interface LayoutAlias extends Node<"LayoutAlias"> {
  fieldType: FieldType;
  within: Expression | null;
}

export interface LayoutField extends Node<"LayoutField"> {
  /** The word `deference`. */
  lazy: Token | null;
  pool: Pool | null;
  /** Any word, reserved ones too, or a string. */
  name: Identifier | Literal;
  fieldType: FieldType | PeekType;
  within: Expression | null;
  at: Expression | null;
  condition: Expression | null;
  value: Expression | null;
  where: Expression | null;
}

/** `name = value`. */
export interface ComputedField extends Node<"ComputedField"> {
  name: Identifier | Literal;
  value: Expression;
}

/** `pool`, or `pool(alignment)`. */
export interface Pool extends Node<"Pool"> {
  alignment: Expression | null;
}

/** `peek rest => value`. */
export interface PeekType extends Node<"PeekType"> {
  arrow: Func;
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

/** `[until element => test]` or `[while rest => test]`. */
export interface ListEnd extends Node<"ListEnd"> {
  word: "until" | "while";
  arrow: Func;
}

/** `type[…]`. The length is null for `[]`; a prefix such as `[u16]` is an identifier like any other. */
export interface SizedType extends Node<"SizedType"> {
  element: FieldType;
  length: Expression | Terminator | ListEnd | null;
  brackets: Span;
}

export interface VariantType extends Node<"VariantType"> {
  subject: Expression;
  arms: Arms<FieldType>;
}

/** `type via codec`. */
export interface ConvertedType extends Node<"ConvertedType"> {
  inner: FieldType;
  codec: Expression;
}

/** `(before => type)`, with its parentheses: the type of an element that sees those before it. */
export interface DependentType extends Node<"DependentType"> {
  before: Identifier;
  inner: FieldType;
}

export interface ParenthesizedType extends Node<"ParenthesizedType"> {
  inner: FieldType;
}

export type FieldType = NamedType | SizedType | VariantType | ConvertedType | DependentType | ParenthesizedType;
