import type { Span } from "../../diagnostics/lines.ts";
import type { Comprehension, Extenuate, Is, LazyProperty, LazyValue, Match } from "./dialect.ts";
import type { Class, Func, Method } from "./functions.ts";
import type { JsxElement } from "./jsx.ts";

export interface Node<Type extends string> extends Span {
  type: Type;
}

/** A keyword or mark whose place matters. */
export interface Token extends Span {
  text: string;
}

export interface Identifier extends Node<"Identifier"> {
  /** With escapes decoded. */
  name: string;
}

export interface PrivateName extends Node<"PrivateName"> {
  /** With its `#`. */
  name: string;
}

export interface Literal extends Node<"Literal"> {
  kind: "number" | "string" | "regex" | "keyword";
  raw: string;
}

export interface Template extends Node<"Template"> {
  expressions: Expression[];
}

export interface Spread extends Node<"Spread"> {
  argument: Expression;
}

export interface ArrayLiteral extends Node<"Array"> {
  elements: (Expression | Spread | null)[];
}

export interface ComputedKey extends Node<"ComputedKey"> {
  expression: Expression;
}

export type Key = Identifier | PrivateName | Literal | ComputedKey;

export interface Property extends Node<"Property"> {
  key: Key;
  value: Expression;
}

/** `{ a }`, or `{ a = 1 }` in an object that turns out to be an assignment's target. */
export interface Shorthand extends Node<"Shorthand"> {
  name: Identifier;
  initializer: Expression | null;
}

export interface ObjectLiteral extends Node<"Object"> {
  properties: (Property | Shorthand | Spread | Method | LazyProperty)[];
}

export interface Parenthesized extends Node<"Parenthesized"> {
  expression: Expression;
}

/** Whether a `?.` stands here or earlier in the same chain. */
interface Link {
  optional: boolean;
}

export interface Member extends Node<"Member">, Link {
  object: Expression;
  property: Identifier | PrivateName;
}

export interface Index extends Node<"Index">, Link {
  object: Expression;
  index: Expression;
}

export interface Call extends Node<"Call">, Link {
  callee: Expression;
  /** Only those after `?.`: others make the callee an instantiation. */
  typeArguments: Span | null;
  arguments: (Expression | Spread)[];
}

export interface Tagged extends Node<"Tagged">, Link {
  tag: Expression;
  template: Template;
}

/** An expression with something after it that only TypeScript reads: `x as T`, `x satisfies T`, `x!` or `f<T>`. */
export interface Typed extends Node<"Typed">, Link {
  kind: "cast" | "nonNull" | "instantiation";
  expression: Expression;
}

/** `<T>x`, which is refused. */
export interface AngleCast extends Node<"AngleCast"> {
  target: Span;
  expression: Expression;
}

export interface New extends Node<"New"> {
  callee: Expression;
  arguments: (Expression | Spread)[];
}

export interface ImportCall extends Node<"ImportCall"> {
  deferred: boolean;
  specifier: Expression;
  options: Expression | null;
}

export interface Unary extends Node<"Unary"> {
  operator: string;
  argument: Expression;
}

export interface Update extends Node<"Update"> {
  argument: Expression;
}

export interface Await extends Node<"Await"> {
  argument: Expression;
}

export interface Yield extends Node<"Yield"> {
  argument: Expression | null;
}

export interface Binary extends Node<"Binary"> {
  left: Expression;
  operator: string;
  right: Expression;
}

export interface Conditional extends Node<"Conditional"> {
  test: Expression;
  consequent: Expression;
  alternate: Expression;
}

export interface Assignment extends Node<"Assignment"> {
  target: Expression;
  operator: string;
  value: Expression;
}

export interface Sequence extends Node<"Sequence"> {
  expressions: Expression[];
}

export type Expression =
  | Identifier
  | PrivateName
  | Literal
  | Node<"This">
  | Node<"Super">
  | Node<"NewTarget">
  | Node<"ImportMeta">
  | Template
  | ArrayLiteral
  | ObjectLiteral
  | Func
  | Class
  | Parenthesized
  | Member
  | Index
  | Call
  | Tagged
  | Typed
  | AngleCast
  | New
  | ImportCall
  | Unary
  | Update
  | Await
  | Yield
  | Binary
  | Conditional
  | Assignment
  | Sequence
  | JsxElement
  | LazyValue
  | Match
  | Is
  | Extenuate
  | Comprehension;
