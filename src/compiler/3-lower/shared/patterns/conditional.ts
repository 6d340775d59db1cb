// A match that is an operand can become a chain of `? :`. That is faster than a function of its own, which would also
// have to suspend on every arm if one of them awaits or yields.
import { namesOfCondition } from "../../../2-analyse/dialect/conditions.ts";
import { namesOf } from "../../../2-analyse/dialect/pattern-tree.ts";
import type { FormSite } from "../../../2-analyse/sites.ts";
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import { canRename } from "../conditions.ts";
import type { Lowering } from "../lowering.ts";

const MOST_ARMS = 200;

export function fitsConditional(lx: Lowering, { hosted }: FormSite, { arms }: Ast.Match): boolean {
  if (!hosted || arms.list.length > MOST_ARMS || arms.list.some(({ body }) => body.type === "Block")) return false;
  return canRename(
    lx,
    arms.list.flatMap(({ pattern, guard }) => [...namesOf(pattern), ...namesOfCondition(guard)]),
  );
}

export const raise = (error: ir.Expression): ir.Expression => ir.call(ir.helper("raise"), error);

/** The body of an arm of such a match, which is an expression or a `throw`. */
export function armValue(lx: Lowering, { body }: Ast.Arm): ir.Expression {
  return body.type === "Throw" ? raise(lx.expression(body.argument)) : lx.expression(body as Ast.Expression);
}
