// `(deference a = f())` → `(a = $deference(() => f(), "a"))`
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { functionBody } from "../shared/destinations.ts";
import type { Lowering } from "../shared/lowering.ts";

export function lowerLazyParameter(lx: Lowering, { target, initializer, end }: Ast.Parameter): ir.Text {
  const head = lx.text({ start: target.start, end: initializer?.start ?? end });
  if (!initializer) return head;
  // What binds `self` in a default wraps it as an expression, so such a default cannot become statements.
  const body = lx.analysis.referencesIn(initializer).some(({ name }) => name === "self")
    ? ir.block(lx.withTemporaries(() => [ir.returns(lx.expression(initializer))]))
    : functionBody(lx, initializer);
  return ir.text([head, { type: "Thunk", async: false, name: (target as Ast.Identifier).name, body }]);
}
