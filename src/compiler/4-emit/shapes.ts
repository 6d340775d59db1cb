// The shapes of ESTree that generated code uses. A shape is a node with holes for its children, and there is one for
// each combination of a node's choices. Recast prints each of them once, when the package is built
// (src/packaging/templates.ts): it manages about 1 MB a second and is slow to load, and a filled-in template is neither.
import { ASSIGNMENT, CALL, OPERATORS, SEQUENCE, UNARY } from "./precedence.ts";

/** A child. As an expression, it gets parentheses if it binds more loosely than `needs`. */
export interface Hole {
  kind: "hole";
  holds: "expression" | "declaration" | "statement" | "block";
  needs: number;
  optional: boolean;
  list: boolean;
}

/** A choice is one of a few values, each of which makes another shape. */
export type Field = Hole | { kind: "choice"; values: readonly (string | boolean)[] };

const choice = (...values: (string | boolean)[]): Field => ({ kind: "choice", values });
const hole = (holds: Hole["holds"], needs = SEQUENCE): Hole => ({
  kind: "hole",
  holds,
  needs,
  optional: false,
  list: false,
});
const optional = (field: Hole): Field => ({ ...field, optional: true });
/** An empty list is a shape of its own. */
const list = (field: Hole): Field => ({ ...field, optional: true, list: true });

const flag = choice(false, true);
const anything = hole("expression");
const value = hole("expression", ASSIGNMENT);
const block = hole("block");
const statements = list(hole("statement"));

export const SHAPES: Record<string, Record<string, Field>> = {
  ThisExpression: {},
  ArrayExpression: { elements: list(value) },
  ObjectExpression: { properties: list(anything) },
  Property: { computed: flag, key: value, value },
  SpreadElement: { argument: value },
  RestElement: { argument: anything },
  MemberExpression: { computed: flag, object: hole("expression", CALL), property: anything },
  CallExpression: { callee: hole("expression", CALL), arguments: list(value) },
  NewExpression: { callee: hole("expression", CALL), arguments: list(value) },
  UnaryExpression: { operator: choice("!", "-", "+", "~", "typeof", "void"), argument: hole("expression", UNARY) },
  UpdateExpression: { operator: choice("++", "--"), argument: anything },
  BinaryExpression: { operator: choice(...OPERATORS.keys()), left: anything, right: anything },
  AssignmentExpression: { operator: choice("=", "+=", "-=", "??="), left: anything, right: value },
  ConditionalExpression: { test: hole("expression", ASSIGNMENT + 1), consequent: value, alternate: value },
  SequenceExpression: { expressions: list(value) },
  ParenthesizedExpression: { expression: anything },
  AwaitExpression: { argument: hole("expression", UNARY) },
  YieldExpression: { delegate: flag, argument: value },
  ArrowFunctionExpression: { async: flag, params: list(anything), body: value },
  FunctionExpression: { async: flag, generator: flag, params: list(anything), body: block },
  MethodDefinition: {
    kind: choice("method", "get", "set"),
    static: flag,
    computed: flag,
    key: value,
    params: list(anything),
    body: block,
  },
  PropertyDefinition: { static: flag, key: anything, value },

  BlockStatement: { body: statements },
  ExpressionStatement: { expression: anything },
  VariableDeclaration: { kind: choice("const", "let", "var", "using", "await using"), declarations: list(anything) },
  VariableDeclarator: { id: anything, init: optional(value) },
  ReturnStatement: { argument: optional(anything) },
  ThrowStatement: { argument: anything },
  BreakStatement: { label: optional(anything) },
  ContinueStatement: { label: optional(anything) },
  LabeledStatement: { label: anything, body: block },
  IfStatement: { test: anything, consequent: block, alternate: optional(block) },
  WhileStatement: { test: anything, body: block },
  ForStatement: {
    init: optional(hole("declaration")),
    test: optional(anything),
    update: optional(anything),
    body: block,
  },
  ForOfStatement: { await: flag, left: hole("declaration"), right: value, body: block },
  TryStatement: { block, handler: optional(anything), finalizer: optional(block) },
  CatchClause: { param: optional(anything), body: block },
  ImportDeclaration: { specifiers: list(anything), source: anything },
  ImportSpecifier: { imported: anything, local: anything },
};

/** How many ways a field can be. */
export const countOf = (field: Field): number =>
  field.kind === "choice" ? field.values.length : field.optional ? 2 : 1;

/** Which of those ways a value is. For a hole, 0 is filled and 1 is empty. */
export function indexOf(field: Field, content: unknown): number {
  if (field.kind === "choice") return field.values.indexOf(content as string | boolean);
  return field.optional && (field.list ? (content as unknown[]).length === 0 : content === null) ? 1 : 0;
}
