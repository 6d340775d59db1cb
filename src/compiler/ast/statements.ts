import type { Span } from "../../diagnostics/lines.ts";
import type { Defer, LazyDeclaration, Range } from "./dialect.ts";
import type { Expression, Identifier, Key, Literal, Node, Token } from "./expressions.ts";
import type { BindingTarget, Class, Decorator, Func } from "./functions.ts";
import type { Layout } from "./layouts.ts";
import type { Comment, TypeToken } from "./notes.ts";

export interface Module extends Node<"Module"> {
  body: Statement[];
  /** In order of position. A hashbang is not one. */
  comments: Comment[];
  /** In order of position. */
  typeTokens: TypeToken[];
}

export interface Block extends Node<"Block"> {
  body: Statement[];
}

export interface ExpressionStatement extends Node<"ExpressionStatement"> {
  expression: Expression;
}

export interface Declarator extends Node<"Declarator"> {
  target: BindingTarget;
  definite: Token | null;
  annotation: Span | null;
  initializer: Expression | null;
}

export interface Variables extends Node<"Variables"> {
  kind: "var" | "let" | "const" | "using" | "await using";
  declarators: Declarator[];
}

export interface Branch extends Span {
  test: Expression;
  body: Statement;
}

/** An `if` with all its `else if`s side by side, so that a long chain is not a deep tree. */
export interface If extends Node<"If"> {
  branches: Branch[];
  otherwise: Statement | null;
}

export interface While extends Node<"While"> {
  test: Expression;
  body: Statement;
}

export interface DoWhile extends Node<"DoWhile"> {
  body: Statement;
  test: Expression;
}

export interface For extends Node<"For"> {
  init: Variables | Expression | null;
  test: Expression | null;
  update: Expression | null;
  body: Statement;
}

export interface ForEach extends Node<"ForEach"> {
  await: Token | null;
  target: Variables | Expression;
  kind: "in" | "of";
  source: Expression | Range;
  body: Statement;
}

export interface Jump extends Node<"Jump"> {
  kind: "break" | "continue";
  label: Identifier | null;
}

export interface Return extends Node<"Return"> {
  argument: Expression | null;
}

export interface Throw extends Node<"Throw"> {
  argument: Expression;
}

export interface Case extends Node<"Case"> {
  test: Expression | null;
  body: Statement[];
}

export interface Switch extends Node<"Switch"> {
  subject: Expression;
  cases: Case[];
}

export interface Catch extends Node<"Catch"> {
  target: BindingTarget | null;
  annotation: Span | null;
  body: Block;
}

export interface Try extends Node<"Try"> {
  body: Block;
  handler: Catch | null;
  finalizer: Block | null;
}

export interface Labelled extends Node<"Labelled"> {
  label: Identifier;
  body: Statement;
}

export interface ModuleSpecifier extends Span {
  path: Literal;
  attributes: (Identifier | Literal)[];
}

/** `name`, `name as alias`, or either after `type` or `deference`. A default or namespace import has only a name. */
export interface Specifier extends Node<"Specifier"> {
  /** "namespace" is `* as name`, in an import or an export. */
  form: "named" | "default" | "namespace";
  mark: Token | null;
  name: Identifier | Literal;
  alias: Identifier | Literal | null;
}

export interface Import extends Node<"Import"> {
  phase: "value" | "type" | "defer";
  specifiers: Specifier[];
  from: ModuleSpecifier;
}

/** `export { … }` and `export * …`. */
export interface ExportNames extends Node<"ExportNames"> {
  typeOnly: boolean;
  /** Whether it is `export * from`, which has no specifiers. */
  all: boolean;
  specifiers: Specifier[];
  from: ModuleSpecifier | null;
}

export interface Export extends Node<"Export"> {
  decorators: Decorator[];
  default: boolean;
  /** After `default`, an expression stands as an expression statement. */
  declaration: Statement;
}

/** A statement that only TypeScript reads: an alias, an interface, or `export as namespace`. */
export interface TypeDeclaration extends Node<"TypeDeclaration"> {
  name: Identifier | null;
}

export interface Ambient extends Node<"Ambient"> {
  declaration: Statement;
}

export interface Namespace extends Node<"Namespace"> {
  name: Identifier | Literal;
  body: Statement[];
}

export interface EnumMember extends Node<"EnumMember"> {
  key: Key;
  initializer: Expression | null;
}

export interface Enum extends Node<"Enum"> {
  const: boolean;
  name: Identifier;
  members: EnumMember[];
}

/** TypeScript that is refused. It is parsed so that the error can say what to write. */
export interface Unerasable extends Node<"Unerasable"> {
  kind: "importAlias" | "exportAssignment";
  name: Identifier | null;
  value: Expression;
}

export type Statement =
  | Block
  | ExpressionStatement
  | Variables
  | Func
  | Class
  | If
  | While
  | DoWhile
  | For
  | ForEach
  | Jump
  | Return
  | Throw
  | Switch
  | Try
  | Labelled
  | Node<"Empty">
  | Node<"Debugger">
  | Import
  | ExportNames
  | Export
  | TypeDeclaration
  | Ambient
  | Namespace
  | Enum
  | Unerasable
  | LazyDeclaration
  | Defer
  | Layout;
