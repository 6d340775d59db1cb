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

/** What the operands of an operator must bind as tightly as. */
export function operandNeeds(operator: string, side: "left" | "right", operand: ir.Part): number {
  const own = OPERATORS.get(operator)!;
  if (operator === "??") return OPERATORS.get("|")!;
  // `a && (b && c)` means the same without them; `a || b && c` is right without them, but harder to read.
  if (operator === "&&" || operator === "||") {
    return operand.type === "BinaryExpression" && operand.operator === operator ? own : OPERATORS.get("|")!;
  }
  return side === "left" ? own : own + 1;
}

/** Whether `new` would take a call inside `node` for its own arguments. */
export function holdsCall(node: ir.Part): boolean {
  if (node.type === "MemberExpression") return holdsCall(node.object);
  return node.type === "CallExpression" || node.type === "Force" || (node.type === "Text" && node.tightness === "call");
}

/** Whether an expression starts with what, at the start of a statement or an arrow's body, would be something else. */
export function startsAmbiguously(node: ir.Part, source: string): boolean {
  switch (node.type) {
    case "Copy":
      return /^(?:[{@]|(?:async\s+)?function\b|class\b)/.test(source.slice(node.start, node.start + 40));
    case "Text":
      return node.parts.length > 0 && startsAmbiguously(node.parts[0], source);
    case "MemberExpression":
      return startsAmbiguously(node.object, source);
    case "BinaryExpression":
    case "AssignmentExpression":
      return startsAmbiguously(node.left, source);
    case "CallExpression":
      return node.callee.type !== "FunctionExpression" && startsAmbiguously(node.callee, source);
    case "ConditionalExpression":
      return startsAmbiguously(node.test, source);
    case "SequenceExpression":
      return startsAmbiguously(node.expressions[0], source);
    default:
      return node.type === "ObjectExpression" || node.type === "FunctionExpression";
  }
}
