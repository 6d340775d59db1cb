// `const a = match (b) { … }` → `let a$; if (…) a$ = …; const a = a$`
import { assignsFormToName, statementForm } from "../../2-analyse/dialect/forms.ts";
import { unwrap } from "../../2-analyse/javascript/operators.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { loops } from "../shared/comprehensions.ts";
import { deliver, put, type Destination, type Evaluation } from "../shared/destinations.ts";
import type { Lowering } from "../shared/lowering.ts";
import { evaluateBefore, pinTarget } from "../shared/statements.ts";
import { partsToLift } from "./lifting.ts";

export function evaluate(lx: Lowering, node: Ast.Expression, hint: string): Evaluation {
  const form = statementForm(node);
  if (!form) return { statements: assignsFormToName(node) ? [] : liftOperands(lx, node), value: lx.expression(node) };
  const value = lx.fresh(hint);
  if (form.type === "Comprehension") return { statements: lowerEagerComprehension(lx, form, value), value };
  return { statements: [ir.at(form.start, ir.variable(value)), ...deliver(lx, form, value)], value };
}

/** `a.b + (c extenuate { … })` → `const operand$ = a.b; let value$; try { value$ = c; } …`, and then `operand$ + (value$)` */
export function liftOperands(lx: Lowering, node: Ast.Expression): ir.Statement[] {
  return partsToLift(lx, node).flatMap((part) => {
    const hint = part.type === "Comprehension" ? "items" : "value";
    const { statements, value } = statementForm(part) ? evaluate(lx, part, hint) : keep(lx, part);
    lx.replace(part, ir.at(part.start, value));
    return statements;
  });
}

function keep(lx: Lowering, node: Ast.Expression): Evaluation {
  const value = lx.fresh("operand");
  return { statements: [ir.at(node.start, ir.constant(value, lx.expression(node)))], value };
}

export function deliverValue(lx: Lowering, node: Ast.Expression, destination: Destination): ir.Statement[] {
  const { statements, value } = evaluate(lx, node, "items");
  if (statementForm(node) && destination === "discard") return statements;
  // Assigned as it is, a function would be named after the generated variable.
  const inner = unwrap(node);
  const unnamed =
    typeof destination === "object" && (inner.type === "Function" || inner.type === "Class") && !inner.name;
  const last = put(unnamed ? ir.sequence([ir.literal(0), value]) : value, destination);
  return ir.concat(statements, [ir.at(node.start, last)]);
}

/** `f().a = match …` → `const target$ = f(); let value$; …; target$.a = value$` */
export function assignForm(lx: Lowering, statement: Ast.Statement, { target, value }: Ast.Assignment): ir.Statement[] {
  return [...pinTarget(lx, unwrap(target)), ...evaluateBefore(lx, statement, value, "value")];
}

/** `[f(x) for x of xs]` → `const items$ = []; for (const x of xs) { items$.push(f(x)); }` */
function lowerEagerComprehension(lx: Lowering, node: Ast.Comprehension, items: ir.Identifier): ir.Statement[] {
  const add = (value: ir.Expression, key: ir.Expression | null): ir.Statement =>
    ir.run(key ? ir.call(ir.helper("define"), items, key, value) : ir.call(ir.member(items, "push"), value));
  return [ir.at(node.start, ir.constant(items, node.key ? ir.object([]) : ir.array())), ...loops(lx, node, add)];
}
