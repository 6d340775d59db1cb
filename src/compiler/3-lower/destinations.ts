// A form that needs statements is lowered with its destination in hand, so that its value goes straight there.
import { statementForm } from "../2-analyse/dialect/forms.ts";
import { unwrap } from "../2-analyse/javascript/operators.ts";
import type * as Ast from "../ast/index.ts";
import * as ir from "../ir/index.ts";
import { lowerArrayComprehension } from "./comprehensions.ts";
import type { Lowering } from "./lowering.ts";
import { lowerExtenuate } from "./patterns/extenuate.ts";
import { lowerMatch } from "./patterns/match.ts";
import { deliverTypedComprehension, evaluateTyped, putTyped } from "./typed/values.ts";

/**
 * "box" returns the value in an array, where an async function would otherwise wait for it.
 * "result" returns it from a generated function that is known not to wait, whatever function that is inside.
 */
export type Destination = "return" | "result" | "box" | "discard" | ir.Identifier | ir.Text;

export function put(value: ir.Expression, destination: Destination): ir.Statement {
  if (destination === "return" || destination === "result") return ir.returns(value);
  if (destination === "box") return ir.returns(ir.array(value));
  return ir.run(destination === "discard" ? value : ir.assign(destination, value));
}

/** Statements that evaluate `node` and send its value to `destination`. */
export function deliver(lx: Lowering, node: Ast.Expression, destination: Destination): ir.Statement[] {
  const form = statementForm(node);
  if (form?.type === "Match") return lowerMatch(lx, form, destination);
  if (form?.type === "Extenuate") return lowerExtenuate(lx, form, destination);
  if (lx.types) return form ? deliverTypedComprehension(lx, form, destination) : [putTyped(lx, node, destination)];
  const { statements, value } = evaluate(lx, node, "items");
  if (form && destination === "discard") return statements;
  // Assigned as it is, a function would be named after the generated variable.
  const inner = unwrap(node);
  const unnamed =
    typeof destination === "object" && (inner.type === "Function" || inner.type === "Class") && !inner.name;
  return [...statements, ir.at(node.start, put(unnamed ? ir.sequence([ir.literal(0), value]) : value, destination))];
}

export interface Evaluation {
  statements: ir.Statement[];
  /** Stands for the node once the statements have run. */
  value: ir.Expression;
}

export function evaluate(lx: Lowering, node: Ast.Expression, hint: string, annotation?: Ast.Span | null): Evaluation {
  if (lx.types) return evaluateTyped(lx, node, hint, annotation);
  const form = statementForm(node);
  if (!form) return { statements: [], value: lx.expression(node) };
  const value = lx.fresh(hint);
  if (form.type === "Comprehension") return { statements: lowerArrayComprehension(lx, form, value), value };
  return { statements: [ir.at(form.start, ir.variable(value)), ...deliver(lx, form, value)], value };
}

/** The body of a generated function that returns `node`: an expression, if one will do. */
export function functionBody(lx: Lowering, node: Ast.Expression): ir.Block | ir.Expression {
  const body = lx.withTemporaries(() => deliver(lx, node, "return"));
  const [first] = body;
  return body.length === 1 && first.type === "ReturnStatement" && first.argument ? first.argument : ir.block(body);
}
