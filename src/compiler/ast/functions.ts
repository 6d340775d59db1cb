import type { Span } from "../../diagnostics/lines.ts";
import type { DefExpression, DefRecovery, Forwarding, LazyField } from "./dialect.ts";
import type { Expression, Identifier, Key, Node, Token } from "./expressions.ts";
import type { Block } from "./statements.ts";

export interface BindingElement extends Node<"BindingElement"> {
  /** Only in an object, and not in a shorthand. */
  key: Key | null;
  rest: boolean;
  target: BindingTarget;
  initializer: Expression | null;
}

export interface Destructuring extends Node<"Destructuring"> {
  elements: (BindingElement | null)[];
}

export type BindingTarget = Identifier | Destructuring;

export interface Parameter extends Node<"Parameter"> {
  /** `deference`, `...`, or the modifiers of a parameter property. */
  marks: Token[];
  target: BindingTarget | Node<"This">;
  optional: Token | null;
  /** From the colon. */
  annotation: Span | null;
  initializer: Expression | null;
}

export interface Parameters extends Span {
  list: Parameter[];
}

export interface Signature extends Span {
  typeParameters: Span | null;
  parameters: Parameters;
  /** From the colon. */
  returnType: Span | null;
}

/** A function, arrow or method. A method's starts at its signature. */
export interface Func extends Node<"Function"> {
  kind: "function" | "arrow" | "method";
  async: boolean;
  /** Whether it has a `*`. A def has none: analysis finds out. */
  generator: boolean;
  /** The keyword, for a def. */
  def: Token | null;
  name: Identifier | null;
  signature: Signature;
  /** Null for an overload, or an abstract method. */
  body: Block | Expression | DefExpression | DefRecovery | null;
}

export interface Method extends Node<"Method"> {
  kind: "method" | "get" | "set";
  key: Key;
  optional: Token | null;
  value: Func;
}

export interface Field extends Node<"Field"> {
  key: Key;
  /** `?` or `!`. */
  mark: Token | null;
  annotation: Span | null;
  value: Expression | null;
}

export interface StaticBlock extends Node<"StaticBlock"> {
  body: Block;
}

export interface Decorator extends Node<"Decorator"> {
  expression: Expression;
}

export interface ClassMember extends Node<"ClassMember"> {
  decorators: Decorator[];
  modifiers: Token[];
  definition: Method | Field | StaticBlock | LazyField | Forwarding | Node<"IndexSignature"> | Node<"Empty">;
}

export interface Heritage extends Span {
  expression: Expression;
  typeArguments: Span | null;
}

export interface Class extends Node<"Class"> {
  decorators: Decorator[];
  abstract: Token | null;
  name: Identifier | null;
  typeParameters: Span | null;
  heritage: Heritage | null;
  implements: Span | null;
  members: ClassMember[];
}
