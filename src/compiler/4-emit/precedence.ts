// Recast drops parentheses that matter, and cannot see into a hole anyway, so they are decided here.
import type * as ir from "../ir/index.ts";

export const SEQUENCE = 0;
export const ASSIGNMENT = 1;
/** The user's text with some binary operator at its top. */
const SOME_OPERATOR = 2;
export const UNARY = 20;
export const CALL = 21;
const PRIMARY = 22;
/** Tighter than any expression, so a child that needs it always gets parentheses. */
const PARENTHESES = 23;

type Binary = Extract<ir.Expression, { type: "BinaryExpression" }>;

// prettier-ignore
const LEVELS = [
  ["??"], ["||"], ["&&"], ["|"], ["^"], ["&"], ["===", "!==", "==", "!="], ["<", "<=", ">", ">=", "in", "instanceof"],
  ["<<", ">>", ">>>"], ["+", "-"], ["*", "/", "%"],
];

export const OPERATORS = new Map(
  LEVELS.flatMap((level, index) => level.map((operator) => [operator, SOME_OPERATOR + 1 + index] as const)),
);

const BITWISE_OR = OPERATORS.get("|")!;

const TIGHTNESS = new Map<ir.Tightness, number>([
  ["sequence", SEQUENCE],
  ["assignment", ASSIGNMENT],
  ["operator", SOME_OPERATOR],
  ["unary", UNARY],
  ["call", CALL],
  ["primary", PRIMARY],
]);

const isNumeric = (value: unknown): boolean => typeof value === "number" || typeof value === "bigint";

/** `type` is that of the node, which the caller has already read. */
export function precedenceOf(node: ir.Part, type: ir.Part["type"]): number {
  switch (type) {
    case "Identifier":
      return PRIMARY;
    case "Text":
      return TIGHTNESS.get((node as ir.Text).tightness)!;
    case "BinaryExpression":
      return OPERATORS.get((node as Binary).operator)!;
    case "LoadScalar":
      return SOME_OPERATOR;
    case "SequenceExpression":
      return SEQUENCE;
    case "AssignmentExpression":
    case "ConditionalExpression":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "YieldExpression":
      return ASSIGNMENT;
    case "UnaryExpression":
    case "UpdateExpression":
    case "AwaitExpression":
      return UNARY;
    case "Literal":
      return isNumeric((node as ir.Literal).value) ? UNARY : PRIMARY;
    default:
      return PRIMARY;
  }
}

/** The precedence that `child` needs in a field of `parent`. Most fields always need what their shape says. */
export function neededIn(
  parent: ir.Part,
  type: string,
  { field, needs }: { field: string; needs: number },
  child: ir.Part,
  source: string,
): number {
  switch (type) {
    case "BinaryExpression":
      return operandNeeds((parent as Binary).operator, field, child);
    case "NewExpression":
      return holdsCall(child) ? PARENTHESES : needs;
    case "ExpressionStatement":
    case "ArrowFunctionExpression":
      return startsAmbiguously(child, source) ? PARENTHESES : needs;
    default:
      return needs;
  }
}

/** What the operands of an operator must bind as tightly as. */
function operandNeeds(operator: string, side: string, operand: ir.Part): number {
  if (operator === "??") return BITWISE_OR;
  // `a && (b && c)` means the same without parentheses. `a || b && c` is right without them, but harder to read.
  if (operator === "&&" || operator === "||") {
    return operand.type === "BinaryExpression" && operand.operator === operator ? SEQUENCE : BITWISE_OR;
  }
  return OPERATORS.get(operator)! + (side === "left" ? 0 : 1);
}

/** Whether `new` would take a call inside `node` for its own arguments. */
function holdsCall(node: ir.Part): boolean {
  if (node.type === "MemberExpression") return holdsCall(node.object);
  return node.type === "CallExpression" || node.type === "Force" || (node.type === "Text" && node.tightness === "call");
}

/** Whether an expression starts with what, at the start of a statement or an arrow's body, would be something else. */
function startsAmbiguously(node: ir.Part, source: string): boolean {
  for (let inner = firstPart(node); inner; inner = firstPart(inner)) node = inner;
  if (node.type !== "Copy") return node.type === "ObjectExpression" || node.type === "FunctionExpression";
  return /^(?:[{@]|(?:async|function|class)\b)/.test(source.slice(node.start, node.start + "function ".length));
}

function firstPart(node: ir.Part): ir.Part | undefined {
  switch (node.type) {
    case "Text":
      return node.parts[0];
    case "MemberExpression":
      return node.object;
    case "BinaryExpression":
    case "AssignmentExpression":
      return node.left;
    case "CallExpression":
      return node.callee.type === "FunctionExpression" ? undefined : node.callee;
    case "ConditionalExpression":
      return node.test;
    case "SequenceExpression":
      return node.expressions[0];
    default:
      return undefined;
  }
}
