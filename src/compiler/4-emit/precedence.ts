// Recast drops parentheses that matter, and cannot see into a hole anyway, so they are decided here.
import type * as ir from "../ir/index.ts";

export const SEQUENCE = 0;
export const ASSIGNMENT = 1;
/** The user's text with some binary operator at its top. */
const SOME_OPERATOR = 2;
export const UNARY = 20;
export const CALL = 21;
const PRIMARY = 22;

// prettier-ignore
const LEVELS = [
  ["??"], ["||"], ["&&"], ["|"], ["^"], ["&"], ["===", "!==", "==", "!="], ["<", "<=", ">", ">=", "in", "instanceof"],
  ["<<", ">>", ">>>"], ["+", "-"], ["*", "/", "%"],
];

export const OPERATORS = new Map(
  LEVELS.flatMap((level, index) => level.map((operator) => [operator, SOME_OPERATOR + 1 + index] as const)),
);

const TIGHTNESS: Record<ir.Tightness, number> = {
  sequence: SEQUENCE,
  assignment: ASSIGNMENT,
  operator: SOME_OPERATOR,
  unary: UNARY,
  call: CALL,
  primary: PRIMARY,
};

export function precedenceOf(node: ir.Part): number {
  switch (node.type) {
    case "Text":
      return TIGHTNESS[node.tightness];
    case "BinaryExpression":
      return OPERATORS.get(node.operator)!;
    case "Load":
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
      return typeof node.value === "number" || typeof node.value === "bigint" ? UNARY : PRIMARY;
    default:
      return PRIMARY;
  }
}

/** Whether the `child` in a parent's field needs parentheses, where the field `needs` a precedence. */
export function needsParentheses(
  parent: ir.Part,
  field: string,
  child: ir.Part,
  needs: number,
  source: string,
): boolean {
  switch (parent.type) {
    case "BinaryExpression":
      return precedenceOf(child) < operandNeeds(parent.operator, field, child);
    case "NewExpression":
      return precedenceOf(child) < needs || holdsCall(child);
    case "ExpressionStatement":
    case "ArrowFunctionExpression":
      return precedenceOf(child) < needs || startsAmbiguously(child, source);
    default:
      return precedenceOf(child) < needs;
  }
}

/** What the operands of an operator must bind as tightly as. */
function operandNeeds(operator: string, side: string, operand: ir.Part): number {
  const own = OPERATORS.get(operator)!;
  if (operator === "??") return OPERATORS.get("|")!;
  // `a && (b && c)` means the same without them; `a || b && c` is right without them, but harder to read.
  if (operator === "&&" || operator === "||") {
    return operand.type === "BinaryExpression" && operand.operator === operator ? own : OPERATORS.get("|")!;
  }
  return side === "left" ? own : own + 1;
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
