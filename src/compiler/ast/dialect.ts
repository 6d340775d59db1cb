import type { Span } from "../../diagnostics/lines.ts";
import type { ComputedKey, Expression, Identifier, Key, Literal, Node, Token } from "./expressions.ts";
import type { BindingTarget } from "./functions.ts";
import type { Block, Jump, Return, Statement, Throw } from "./statements.ts";

/** The `= expression` of a def, with its semicolon. */
export interface DefExpression extends Node<"DefExpression"> {
  expression: Expression;
}

/** The `{ … } extenuate { … }` of a def. */
export interface DefRecovery extends Node<"DefRecovery"> {
  body: Block;
  handlers: Arms[];
}

/** `deference` or `async deference`. */
export interface LazyMark extends Span {
  async: boolean;
}

/** `deference to expression` or `deference { … }`. */
export interface LazyValue extends Node<"LazyValue"> {
  mark: LazyMark;
  body: Expression | Block;
}

export interface LazyDeclaration extends Node<"LazyDeclaration"> {
  mark: LazyMark;
  name: Identifier;
  /** From the colon. */
  annotation: Span | null;
  value: Expression;
}

export interface LazyField extends Node<"LazyField"> {
  mark: LazyMark;
  key: Key;
  annotation: Span | null;
  value: Expression;
}

export interface LazyProperty extends Node<"LazyProperty"> {
  mark: LazyMark;
  key: Key;
  value: Expression;
}

export interface Forwarded extends Node<"Forwarded"> {
  key: Key;
  method: boolean;
}

/** `deference to target { method(), property }`. */
export interface Forwarding extends Node<"Forwarding"> {
  target: Expression;
  members: Forwarded[];
}

export interface Defer extends Node<"Defer"> {
  body: Statement;
}

/** A way out that is a whole arm has no semicolon. */
export type ArmBody = Expression | Block | Throw | Return | Jump;

export interface Arm<Body = ArmBody> extends Node<"Arm"> {
  pattern: Pattern;
  guard: Expression | null;
  body: Body;
}

/** Arms with their braces. After `extenuate`, the span starts at that word. */
export interface Arms<Body = ArmBody> extends Span {
  list: Arm<Body>[];
}

export interface Match extends Node<"Match"> {
  subject: Expression;
  arms: Arms;
}

export interface Is extends Node<"Is"> {
  subject: Expression;
  negated: boolean;
  pattern: Pattern;
}

export interface Extenuate extends Node<"Extenuate"> {
  expression: Expression;
  handlers: Arms[];
}

export type Constant = string | number | bigint | boolean | null | undefined;

/** A template with no hole is one too. */
export interface LiteralPattern extends Node<"LiteralPattern"> {
  value: Constant;
}

export interface RangePattern extends Node<"RangePattern"> {
  from: LiteralPattern;
  inclusive: boolean;
  to: LiteralPattern;
}

export interface PatternText extends Span {
  /** With escapes decoded. */
  value: string;
}

/** Each hole has a text on either side, which may be empty. */
export interface TemplatePattern extends Node<"TemplatePattern"> {
  texts: PatternText[];
  holes: Pattern[];
}

/** `/…/`, and perhaps `{ … }` after it for its named groups. */
export interface RegexPattern extends Node<"RegexPattern"> {
  regex: Literal;
  groups: ObjectPattern | null;
}

/** `Name` or `a.b.c`, and perhaps `{ … }` or `[ … ]` after it. */
export interface NamedPattern extends Node<"NamedPattern"> {
  name: Expression;
  shape: ObjectPattern | ArrayPattern | null;
}

/** `name`, or `pattern as name`. */
export interface BindingPattern extends Node<"BindingPattern"> {
  pattern: Pattern | null;
  name: Identifier;
}

export interface RestPattern extends Node<"RestPattern"> {
  name: Identifier | null;
}

export interface ArrayPattern extends Node<"ArrayPattern"> {
  elements: (Pattern | RestPattern)[];
}

export interface KeyPattern extends Node<"KeyPattern"> {
  key: string | ComputedKey;
  pattern: Pattern;
}

export interface ObjectPattern extends Node<"ObjectPattern"> {
  properties: (KeyPattern | RestPattern)[];
}

export interface EitherPattern extends Node<"EitherPattern"> {
  alternatives: Pattern[];
}

export type Pattern =
  | Node<"AnyPattern">
  | Node<"NilPattern">
  | LiteralPattern
  | RangePattern
  | TemplatePattern
  | RegexPattern
  | NamedPattern
  | BindingPattern
  | ArrayPattern
  | ObjectPattern
  | EitherPattern;

export interface Range extends Node<"Range"> {
  from: Expression;
  inclusive: boolean;
  to: Expression;
  step: Expression | null;
}

export interface ForClause extends Node<"ForClause"> {
  await: Token | null;
  target: BindingTarget;
  annotation: Span | null;
  index: Identifier | null;
  /** `of`, or the `in` that is refused. */
  word: Token;
  source: Expression | Range;
}

export interface IfClause extends Node<"IfClause"> {
  test: Expression;
}

export interface Comprehension extends Node<"Comprehension"> {
  /** "argument" is the lazy kind, in the parentheses of a call. Its span leaves them out. */
  kind: "array" | "object" | "lazy" | "argument";
  /** Of an object, whose values are the element. */
  key: ComputedKey | null;
  element: Expression;
  clauses: (ForClause | IfClause)[];
}
