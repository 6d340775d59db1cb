// The nodes that the dialect adds to typescript-estree's. Where a form is close to one of JavaScript's, it is that
// node with one more field:
//
//   def f() {}            a function with `def: true`
//   deference a = 1       a VariableDeclaration whose `kind` is "deference" or "async deference"
//   a field, a property or an import specifier has those same words in `deference`
//
// A node that ends in a list between braces has the offset of the opening one in `brace`.
import type { Node } from "./node.ts";

/** The fields that hold each node's children, in the order of the source. */
export const DIALECT_KEYS = {
  DefExpressionBody: ["expression"],
  DefExtenuateBody: ["block", "handlers"],
  DeferenceExpression: ["body"],
  DeferenceParameter: ["decorators", "parameter"],
  DeferStatement: ["body"],
  ForwardingDefinition: ["decorators", "target", "members"],
  ForwardedMember: ["key"],

  MatchExpression: ["subject", "arms"],
  ExtenuateExpression: ["expression", "handlers"],
  ExtenuateClause: ["arms"],
  MatchArm: ["pattern", "guard", "body"],
  IsExpression: ["left", "right"],

  WildcardPattern: [],
  NilPattern: [],
  ValuePattern: ["value"],
  RangePattern: ["from", "to"],
  BindingPattern: ["pattern", "id"],
  /** The name may also be a regular expression, whose groups the shape is then tried on. */
  NamedPattern: ["name", "shape"],
  EitherPattern: ["alternatives"],
  ObjectMatchPattern: ["properties"],
  KeyPattern: ["key", "value"],
  ArrayMatchPattern: ["elements"],
  RestPattern: ["argument"],
  TemplatePattern: ["quasis", "expressions"],

  ComprehensionExpression: ["key", "element", "clauses"],
  ForClause: ["left", "index", "right"],
  IfClause: ["test"],
  RangeExpression: ["from", "to", "step"],

  LayoutDeclaration: ["id", "params", "order", "fields", "alias"],
  LayoutOrder: ["test"],
  LayoutField: ["alignment", "key", "fieldType", "within", "at", "condition", "value", "where"],
  NamedFieldType: ["name", "arguments"],
  SizedFieldType: ["element", "length"],
  VariantFieldType: ["subject", "arms"],
  ConvertedFieldType: ["inner", "codec"],
  DependentFieldType: ["before", "inner"],
  PeekFieldType: ["reader"],
  ListEnd: ["test"],
} satisfies Record<string, string[]>;

export interface MatchArm extends Node {
  pattern: Node;
  guard: Node | null;
  /** An expression, a block, a way out such as `throw`, or in a layout a type. */
  body: Node;
}

export interface Comprehension extends Node {
  kind: "array" | "generator" | "object";
  /** Only an object has one. */
  key: Node | null;
  element: Node;
  clauses: Node[];
}

export interface Layout extends Node {
  id: Node;
  params: Node[];
  order: Node | null;
  fields: LayoutField[];
  /** The type after `=`, as a field with no name. */
  alias: LayoutField | null;
}

export interface LayoutField extends Node {
  mark: "deference" | "pool" | "deference pool" | null;
  alignment: Node | null;
  key: Node | null;
  /** A computed field has none. */
  fieldType: Node | null;
  within: Node | null;
  at: Node | null;
  condition: Node | null;
  value: Node | null;
  where: Node | null;
}
