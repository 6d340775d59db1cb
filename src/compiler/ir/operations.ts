// Plain operations. They have ESTree's shapes, so that emitting them is printing them.
import type { Span } from "../../diagnostics/lines.ts";
import type { ExpressionStep, StatementStep } from "./steps.ts";
import type { Copy, Text } from "./text.ts";

export interface Located {
  /** The offset of the form that caused this node. Without one, it shares its parent's. */
  origin?: number;
  /** The user's expression that this is the lowering of, for tools that ask the checker for its type. */
  standsFor?: Span;
  /** Comments of the source that go after this node, because they had no place inside it. */
  comments?: Comment[];
  /** A stretch of the source whose comments are all known to be in this node. */
  accountsFor?: { start: number; end: number };
}

/** With `endsLine`, it is a `//` comment, so what follows needs a new line. */
export type Comment = Copy & { endsLine: boolean };

type Operation<Type extends string, Fields = unknown> = { type: Type } & Located & Fields;

export type Identifier = Operation<"Identifier", { name: string }>;
export type Literal = Operation<"Literal", { value: string | number | bigint | boolean | null }>;
export type Spread = Operation<"SpreadElement", { argument: Expression }>;
export type Rest = Operation<"RestElement", { argument: Target }>;
/**
 * With `asWritten`, its body is the user's text from brace to brace, line breaks included. Its closing brace maps to
 * `closedAt`, by which a coverage tool tells how much of the source a function covers.
 */
export type Block = Operation<"BlockStatement", { body: Statement[]; asWritten?: true; closedAt?: number }>;

/** What a parameter or a declaration binds. An object or array stands for the pattern that looks the same. */
export type Target = Expression | Rest;

export type Property = Operation<"Property", { key: Expression; computed: boolean; value: Expression }>;

/** A method or accessor, of an object or a class. */
export type Method = Operation<
  "MethodDefinition",
  { kind: "method" | "get" | "set"; static: boolean; key: Expression; computed: boolean; params: Target[]; body: Block }
>;

export type Field = Operation<"PropertyDefinition", { static: boolean; key: Expression; value: Expression }>;

export type Member = Property | Method | Field | Spread | Rest;

export type Expression =
  | Text
  | ExpressionStep
  | Identifier
  | Literal
  | Operation<"ThisExpression">
  | Operation<"ArrayExpression", { elements: (Expression | Spread)[] }>
  | Operation<"ObjectExpression", { properties: Member[] }>
  | Operation<"MemberExpression", { object: Expression; property: Expression; computed: boolean }>
  | Operation<"CallExpression" | "NewExpression", { callee: Expression; arguments: (Expression | Spread)[] }>
  | Operation<"UnaryExpression", { operator: UnaryOperator; argument: Expression }>
  | Operation<"UpdateExpression", { operator: "++" | "--"; argument: Expression }>
  | Operation<"BinaryExpression", { operator: BinaryOperator; left: Expression; right: Expression }>
  | Operation<"AssignmentExpression", { operator: AssignmentOperator; left: Expression; right: Expression }>
  | Operation<"ConditionalExpression", { test: Expression; consequent: Expression; alternate: Expression }>
  | Operation<"SequenceExpression", { expressions: Expression[] }>
  | Operation<"ParenthesizedExpression", { expression: Expression }>
  | Operation<"AwaitExpression", { argument: Expression }>
  | Operation<"YieldExpression", { delegate: boolean; argument: Expression }>
  | Operation<"ArrowFunctionExpression", { async: boolean; params: Target[]; body: Block | Expression }>
  | Operation<"FunctionExpression", { async: boolean; generator: boolean; params: Target[]; body: Block }>;

export type Declarator = Operation<"VariableDeclarator", { id: Target; init: Expression | null }>;

export type Declaration = Operation<
  "VariableDeclaration",
  { kind: "const" | "let" | "var" | "using" | "await using"; declarations: Declarator[] }
>;

export type Catch = Operation<"CatchClause", { param: Identifier | null; body: Block }>;

export type Statement =
  | Text
  | StatementStep
  | Block
  | Declaration
  | Operation<"ExpressionStatement", { expression: Expression }>
  | Operation<"ReturnStatement", { argument: Expression | null }>
  | Operation<"ThrowStatement", { argument: Expression }>
  | Operation<"BreakStatement" | "ContinueStatement", { label: Identifier | null }>
  | Operation<"LabeledStatement", { label: Identifier; body: Statement }>
  | Operation<"IfStatement", { test: Expression; consequent: Statement; alternate: Statement | null }>
  | Operation<"WhileStatement", { test: Expression; body: Statement }>
  | Operation<
      "ForStatement",
      { init: Declaration | null; test: Expression | null; update: Expression | null; body: Statement }
    >
  | Operation<"ForOfStatement", { await: boolean; left: Declaration; right: Expression; body: Statement }>
  | Operation<"TryStatement", { block: Block; handler: Catch | null; finalizer: Block | null }>;

export type UnaryOperator = "!" | "-" | "+" | "~" | "typeof" | "void";

// prettier-ignore
export type BinaryOperator =
  | "??" | "||" | "&&" | "|" | "^" | "&" | "===" | "!==" | "==" | "!=" | "<" | "<=" | ">" | ">=" | "in" | "instanceof"
  | "<<" | ">>" | ">>>" | "+" | "-" | "*" | "/" | "%";

export type AssignmentOperator = "=" | "+=" | "-=" | "??=";
