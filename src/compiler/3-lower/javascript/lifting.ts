// An operand that needs statements can do without a function, if nothing can tell that it ran before its statement.
// `return [f(x) for x of xs].join()` → `const items$ = []; for (…) { … } return items$.join()`
import { unwrap, withoutParentheses } from "../../2-analyse/javascript/operators.ts";
import type * as Ast from "../../ast/index.ts";
import type { Lowering } from "../shared/lowering.ts";
import { needsFunction } from "./operands.ts";

/** Past these, a form is too far from the start of its statement to be read ahead of it. */
const DEEPEST = 12;
const MOST_OPERANDS = 12;

/** The parts of `node` to evaluate ahead of it, in order: forms, and the operands before them that cannot wait. */
export function partsToLift(lx: Lowering, node: Ast.Expression, depth = 0): Ast.Expression[] {
  if (needsFunction(lx, node)) return [node];
  if (depth > DEEPEST) return [];
  const lifted: Ast.Expression[] = [];
  const operands = leadingOperands(node).slice(0, MOST_OPERANDS);
  for (const [index, operand] of operands.entries()) {
    const parts = partsToLift(lx, operand, depth + 1);
    if (parts.length === 0) continue;
    const pressing = operands
      .slice(0, index)
      .filter((each) => !lifted.includes(withoutParentheses(each)) && !canWait(lx, each, parts.at(-1)!));
    if (!pressing.every((each) => canKeep(node, each))) break;
    lifted.push(...pressing.map(withoutParentheses), ...parts);
  }
  return lifted;
}

/** The operands that are always evaluated, in order, before `node` itself does anything. */
function leadingOperands(node: Ast.Expression): Ast.Expression[] {
  switch (node.type) {
    case "Parenthesized":
    case "Typed":
      return [node.expression];
    case "Unary":
      return node.operator === "delete" ? [] : [node.argument];
    case "Await":
    case "Yield":
      return node.argument ? [node.argument] : [];
    case "Member":
      return [node.object];
    case "Index":
      return node.optional ? [node.object] : [node.object, node.index];
    case "Call":
      return node.optional ? [node.callee] : [node.callee, ...untilSpread(node.arguments)];
    case "New":
      return [node.callee, ...untilSpread(node.arguments)];
    case "Array":
      return untilSpread(node.elements.slice(0, MOST_OPERANDS).filter((element) => element !== null));
    case "Object":
      return leadingValues(node);
    case "Template":
      return node.expressions.slice(0, 1);
    case "Binary":
      return isLogical(node.operator) ? [node.left] : [node.left, node.right];
    case "Conditional":
      return [node.test];
    case "Assignment":
      return assignmentOperands(node);
    default:
      return [];
  }
}

const isLogical = (operator: string): boolean => /^(?:&&|\|\||\?\?)=?$/.test(operator);

function untilSpread(items: (Ast.Expression | Ast.Spread)[]): Ast.Expression[] {
  const end = items.findIndex(({ type }) => type === "Spread") + 1 || items.length;
  return items.slice(0, end).map((item) => (item.type === "Spread" ? item.argument : item));
}

function leadingValues({ properties }: Ast.ObjectLiteral): Ast.Expression[] {
  const values: Ast.Expression[] = [];
  for (const property of properties.slice(0, MOST_OPERANDS)) {
    if (property.type === "Spread") return [...values, property.argument];
    if (property.type === "Shorthand") values.push(property.name);
    else if (property.type === "Property" && property.key.type !== "ComputedKey") values.push(property.value);
    else break;
  }
  return values;
}

function assignmentOperands({ target: written, operator, value }: Ast.Assignment): Ast.Expression[] {
  const target = unwrap(written);
  if (operator !== "=") return target.type === "Identifier" && !isLogical(operator) ? [target, value] : [];
  return target.type === "Member" || target.type === "Index" ? [...leadingOperands(target), value] : [value];
}

/** Whether an operand has the same value, and still no effect, if it is evaluated after everything up to `last`. */
function canWait(lx: Lowering, operand: Ast.Expression, last: Ast.Expression): boolean {
  const node = unwrap(operand);
  if (node.type !== "Identifier") return node.type === "Literal" || node.type === "Function" || node.type === "This";
  const binding = lx.analysis.bindingOf(node);
  if (!binding || binding.lazy) return false;
  const { kind, scope, initialisedAt, assigned, captured } = binding;
  // Reading a variable too early throws, and in another function's the text does not show what is too early.
  const isReady =
    kind === "let" || kind === "const"
      ? scope.frame === lx.analysis.forms.get(last)!.frame && initialisedAt <= node.start
      : kind === "function" || kind === "parameter" || kind === "var" || kind === "catch";
  if (!isReady || !assigned) return isReady;
  const later = lx.analysis.referencesIn({ start: node.end, end: last.end });
  return !captured && later.every(({ name }) => name !== node.name && name !== "eval");
}

/** Whether a constant can stand for an operand. Among arguments and items, that would read worse than a function. */
function canKeep(parent: Ast.Expression, operand: Ast.Expression): boolean {
  if (["Super", "PrivateName", "Class"].includes(unwrap(operand).type)) return false;
  return parent.type === "Binary" || (parent.type === "Assignment" && parent.operator === "=");
}
