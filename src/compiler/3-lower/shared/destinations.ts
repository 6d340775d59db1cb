// A form that needs statements is lowered with its destination in hand, so that its value goes straight there.
import { statementForm, type StatementForm } from "../../2-analyse/dialect/forms.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { deliverConditional } from "./branches.ts";
import type { Lowering } from "./lowering.ts";
import { lowerExtenuate } from "./patterns/extenuate.ts";
import { lowerMatch } from "./patterns/match.ts";

/**
 * "box" returns the value in an array, where an async function would otherwise wait for it.
 * "result" returns it from a generated function that is known not to wait, whatever function that is inside.
 */
export type Destination = "return" | "result" | "box" | "discard" | ir.Identifier | ir.Text;

export const returnsValue = (destination: Destination): boolean =>
  typeof destination === "string" && destination !== "discard";

export function put(value: ir.Expression, destination: Destination): ir.Statement {
  if (destination === "return" || destination === "result") return ir.returns(value);
  if (destination === "box") return ir.returns(ir.array(value));
  return ir.run(destination === "discard" ? value : ir.assign(destination, value));
}

/** Statements that evaluate `node` and send its value to `destination`. */
export function deliver(lx: Lowering, node: Ast.Expression, destination: Destination): ir.Statement[] {
  const form = statementForm(node);
  if (form && destination === "return" && seesReturnWait(lx, form)) {
    const result = lx.fresh("result");
    return [ir.at(form.start, ir.variable(result)), ...deliver(lx, form, result), put(result, destination)];
  }
  if (form?.type === "Conditional") return deliverConditional(lx, form, destination);
  if (form?.type === "Match") return lowerMatch(lx, form, destination);
  if (form?.type === "Extenuate") return lowerExtenuate(lx, form, destination);
  return lx.deliverValue(node, destination);
}

/** An async generator awaits what it returns. Neither an `extenuate` nor a block's `defer` may cover that wait. */
function seesReturnWait(lx: Lowering, form: StatementForm): boolean {
  const { frame } = lx.analysis.forms.get(form)!;
  const covers =
    form.type === "Extenuate" || (form.type === "Match" && form.arms.list.some(({ body }) => body.type === "Block"));
  return covers && frame.async && frame.generator;
}

export interface Evaluation {
  statements: ir.Statement[];
  /** Stands for the node once the statements have run. */
  value: ir.Expression;
}

/** The declaration that a value is evaluated for. */
export interface Declared {
  statement: Ast.Span;
  annotation: Ast.Span | null;
}

/** The body of a generated function that returns `node`: an expression, if one will do. */
export function functionBody(lx: Lowering, node: Ast.Expression): ir.Block | ir.Expression {
  const body = lx.withTemporaries(() => deliver(lx, node, "return"));
  const [first] = body;
  return body.length === 1 && first.type === "ReturnStatement" && first.argument
    ? first.argument
    : ir.block(body, node.end - 1);
}
