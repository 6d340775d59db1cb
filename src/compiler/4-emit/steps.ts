// The dialect's steps as plain operations.
import * as ir from "../ir/index.ts";
import { expandLayoutExpression, expandLayoutStatement } from "./layouts/index.ts";

export function expandStep(step: ir.ExpressionStep | ir.StatementStep): ir.Expression | ir.Statement {
  switch (step.type) {
    case "Helper":
    case "Statements":
      return step;
    case "Thunk":
      return expandThunk(step);
    case "Force":
      return expandForce(step);
    case "Cleanup":
      return expandCleanup(step);
    case "CleanupStack":
      return expandCleanupStack(step);
    case "LoadScalar":
    case "Nested":
      return expandLayoutExpression(step);
    default:
      return ir.statements(expandLayoutStatement(step));
  }
}

/** `$deference(() => body, "name")` */
function expandThunk({ async, body, name }: ir.Thunk): ir.Expression {
  const make = ir.helper(async ? "asyncDeference" : "deference");
  return ir.call(make, ir.arrow([], body, async), ...(name === null ? [] : [ir.literal(name)]));
}

/** `a.value`, or `$force(a)` */
function expandForce({ certain, argument }: ir.Force): ir.Expression {
  return certain ? ir.member(argument, "value") : ir.call(ir.helper("force"), argument);
}

function expandCleanup({ body, cleanup, cleanupOrigin, failure, error }: ir.Cleanup): ir.Statement {
  const guarded = ir.attempt(cleanup, error, [ir.throws(ir.call(ir.helper("suppress"), error, failure))]);
  return ir.statements([
    ir.variable(failure),
    ir.attempt(body, error, noteFailure(failure, error), [ir.at(cleanupOrigin, guarded)]),
  ]);
}

function expandCleanupStack({ async, body, stack, failure, error }: ir.CleanupStack): ir.Statement {
  const unwind = ir.call(ir.helper(async ? "unwindAsync" : "unwind"), stack, failure);
  const guarded = ir.attempt(body, error, noteFailure(failure, error), [ir.run(async ? ir.awaited(unwind) : unwind)]);
  return ir.statements([ir.constant(stack, ir.array()), ir.variable(failure), guarded]);
}

function noteFailure(failure: ir.Identifier, error: ir.Identifier): ir.Statement[] {
  return [ir.run(ir.assign(failure, ir.object([ir.property("error", error)]))), ir.throws(error)];
}
