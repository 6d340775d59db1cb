// The way into the pattern compiler, for `match`, `extenuate` and the variants of a layout.
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import { commentsOfArms } from "../comments.ts";
import type { Lowering } from "../lowering.ts";

export interface Choice {
  subject: ir.Expression;
  arms: Ast.Arms<Ast.Span>;
  /** One for each arm. They come lowered, so that forms nested in them do not pile the pattern compiler up on the stack. */
  bodies: ir.Statement[][];
  noMatch: ir.Statement[];
  /** The subject as the user wrote it, if the checker is to narrow that too. */
  written?: Ast.Expression;
}

export function lowerArms(
  lx: Lowering,
  subject: ir.Expression,
  arms: Ast.Arms<Ast.Span>,
  bodies: ir.Statement[][],
  noMatch: ir.Statement[],
  written?: Ast.Expression,
): ir.Statement[] {
  const commented = commentsOfArms(lx, arms).map((comments, index) => ir.concat(comments, bodies[index]));
  return lx.withTemporaries(() => lx.chooseArm({ subject, arms, bodies: commented, noMatch, written }));
}
