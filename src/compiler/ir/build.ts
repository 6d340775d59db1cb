// Short ways to write IR.
import type * as Ir from "./operations.ts";
import type { Helper, Statements } from "./steps.ts";
import type { Part, Text, Tightness, Word } from "./text.ts";

type Expression = Ir.Expression;
type Statement = Ir.Statement;

const LONGEST_CHAIN = 16;

/** Maps `node` to the form at `origin`. A name may stand in many places, so it is copied, as is a node that has an origin. */
export function at<N extends Ir.Located & { type: string }>(origin: number, node: N): N {
  if (node.type === "Identifier" || node.origin !== undefined) return extended<Ir.Located>(node, { origin }) as N;
  node.origin = origin;
  return node;
}

/** A copy with more fields. A spread that adds any gets a hidden class of its own in Node 20, which slows all readers. */
export function extended<N extends object>(node: N, more: Partial<N>): N {
  return Object.assign({}, node, more);
}

/** Joins two lists. One of them is empty as a rule, and then the other is returned as it is, with no copy. */
export function concat<A, B>(first: A[], second: B[]): (A | B)[] {
  return second.length === 0 ? first : first.length === 0 ? second : (first as (A | B)[]).concat(second);
}

export const text = (parts: Part[], tightness: Tightness = "primary"): Text => ({ type: "Text", parts, tightness });
export const word = (text: string, origin?: number): Word => ({ type: "Word", text, origin });
export const helper = (name: string): Helper => ({ type: "Helper", name });
export const name = (name: string): Ir.Identifier => ({ type: "Identifier", name });
export const literal = (value: Ir.Literal["value"]): Ir.Literal => ({ type: "Literal", value });
export const self = (): Expression => ({ type: "ThisExpression" });
/** `undefined`, whatever that name means in the user's file. */
export const nothing = (): Expression => unary("void", literal(0));
export const spread = (argument: Expression): Ir.Spread => ({ type: "SpreadElement", argument });
export const rest = (argument: Ir.Target): Ir.Rest => ({ type: "RestElement", argument });
export const parenthesized = (expression: Expression): Expression => ({ type: "ParenthesizedExpression", expression });
export const awaited = (argument: Expression): Expression => ({ type: "AwaitExpression", argument });

export function array(...elements: (Expression | Ir.Spread)[]): Expression {
  return { type: "ArrayExpression", elements };
}

export function object(properties: Ir.Member[]): Expression {
  return { type: "ObjectExpression", properties };
}

/** ASCII is tried first, because an engine is slow to build Unicode's classes. */
const isPlain = (key: string): boolean =>
  /^[A-Za-z$_][\w$]*$/.test(key) || /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key);

/** An own property under any key, `__proto__` included. */
export function property(key: string, value: Expression): Ir.Property {
  const computed = key === "__proto__";
  return { type: "Property", key: isPlain(key) && !computed ? name(key) : literal(key), computed, value };
}

/** `object.key`, or `object[key]` for an expression or a key that is not a plain name. */
export function member(object: Expression, key: string | Expression): Expression {
  if (typeof key !== "string") return { type: "MemberExpression", object, property: key, computed: true };
  return isPlain(key) ? dot(object, name(key)) : member(object, literal(key));
}

/** `object.property`, where the property may be private. */
export function dot(object: Expression, property: Expression): Expression {
  return { type: "MemberExpression", object, property, computed: false };
}

export function call(callee: Expression, ...args: (Expression | Ir.Spread)[]): Expression {
  return { type: "CallExpression", callee, arguments: args };
}

export function construct(callee: Expression, ...args: (Expression | Ir.Spread)[]): Expression {
  return { type: "NewExpression", callee, arguments: args };
}

export function unary(operator: Ir.UnaryOperator, argument: Expression): Expression {
  return { type: "UnaryExpression", operator, argument };
}

/** `argument++` or `argument--`. */
export function update(argument: Expression, operator: "++" | "--" = "++"): Expression {
  return { type: "UpdateExpression", operator, argument };
}

export function binary(left: Expression, operator: Ir.BinaryOperator, right: Expression): Expression {
  return { type: "BinaryExpression", operator, left, right };
}

export function all(tests: Expression[]): Expression {
  return tests.length === 0 ? literal(true) : chain(tests, "&&");
}

export function any(tests: Expression[]): Expression {
  return tests.length === 0 ? literal(false) : chain(tests, "||");
}

/** A long chain is built as a balanced tree. It prints the same, and takes the printer little stack. */
function chain(tests: Expression[], operator: "&&" | "||"): Expression {
  if (tests.length <= LONGEST_CHAIN) return tests.reduce((left, right) => binary(left, operator, right));
  const half = tests.length >> 1;
  return binary(chain(tests.slice(0, half), operator), operator, chain(tests.slice(half), operator));
}

export function assign(left: Expression, right: Expression, operator: Ir.AssignmentOperator = "="): Expression {
  return { type: "AssignmentExpression", operator, left, right };
}

export function conditional(test: Expression, consequent: Expression, alternate: Expression): Expression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function sequence(expressions: Expression[]): Expression {
  return expressions.length === 1 ? expressions[0] : { type: "SequenceExpression", expressions };
}

export function yielded(argument: Expression, delegate = false): Expression {
  return { type: "YieldExpression", delegate, argument };
}

export function arrow(params: Ir.Target[], body: Ir.Block | Expression, async = false): Expression {
  return { type: "ArrowFunctionExpression", async, params, body };
}

export function method(kind: Ir.Method["kind"], key: Expression, params: Ir.Target[], body: Statement[]): Ir.Method {
  return { type: "MethodDefinition", kind, static: false, key, computed: false, params, body: block(body) };
}

export const block = (body: Statement[], closedAt?: number): Ir.Block => ({ type: "BlockStatement", body, closedAt });
export const statements = (body: Statement[]): Statements => ({ type: "Statements", body });
export const run = (expression: Expression): Statement => ({ type: "ExpressionStatement", expression });
export const returns = (argument: Expression | null = null): Statement => ({ type: "ReturnStatement", argument });
export const throws = (argument: Expression): Statement => ({ type: "ThrowStatement", argument });
export const breaks = (label: Ir.Identifier | null = null): Statement => ({ type: "BreakStatement", label });

export function labelled(label: Ir.Identifier, body: Statement): Statement {
  return { type: "LabeledStatement", label, body };
}

export function declarator(id: Ir.Target, init: Expression | null = null): Ir.Declarator {
  return { type: "VariableDeclarator", id, init };
}

export function declare(kind: Ir.Declaration["kind"], declarations: Ir.Declarator[]): Ir.Declaration {
  return { type: "VariableDeclaration", kind, declarations };
}

export function constant(id: Ir.Target, init: Expression): Ir.Declaration {
  return declare("const", [declarator(id, init)]);
}

export function variable(id: Ir.Target, init: Expression | null = null): Ir.Declaration {
  return declare("let", [declarator(id, init)]);
}

/** An `otherwise` that is a single `if` becomes `else if`. */
export function when(test: Expression, then: Statement[], otherwise: Statement[] = []): Statement {
  const chained = otherwise.length === 1 && otherwise[0].type === "IfStatement";
  const alternate = otherwise.length === 0 ? null : chained ? otherwise[0] : asBlock(otherwise);
  return { type: "IfStatement", test, consequent: asBlock(then), alternate };
}

/** A block around statements, unless they are one block already. */
function asBlock(body: Statement[]): Ir.Block {
  return body.length === 1 && body[0].type === "BlockStatement" ? body[0] : block(body);
}

export function attempt(body: Statement[], error: Ir.Identifier, handler: Statement[], last?: Statement[]): Statement {
  return {
    type: "TryStatement",
    block: block(body),
    handler: { type: "CatchClause", param: error, body: block(handler) },
    finalizer: last ? block(last) : null,
  };
}
