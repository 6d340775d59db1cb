// The bodies of the arms of `match` and `extenuate`.
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { visitJump, visitReturn } from "../javascript/control.ts";
import { visitExpression } from "../javascript/expressions.ts";
import { visitBlock } from "../javascript/statements.ts";
import { findValues } from "./block-values.ts";
import { visitPlaced, type Placement } from "./forms.ts";
import { visitArms } from "./patterns.ts";

/** The two differ only after a def, which returns the value of an expression and not of a block. */
interface BodyPlacements {
  blocks: Placement;
  expressions: Placement;
}

export function visitArmsOf(
  cx: Context,
  arms: Ast.Arms,
  places: BodyPlacements,
  subject: Ast.Expression | null = null,
): void {
  visitArms(cx, arms, (body) => visitArmBody(cx, body, places), subject);
}

function visitArmBody(cx: Context, body: Ast.ArmBody, { blocks, expressions }: BodyPlacements): void {
  switch (body.type) {
    case "Throw":
      return visitExpression(cx, body.argument);
    case "Return":
      return visitReturn(cx, body);
    case "Jump":
      return visitJump(cx, body);
    case "Block":
      if (blocks !== "statement") findValues(cx, body);
      visitBlock(cx, body);
      return;
    default:
      return visitPlaced(cx, body, expressions);
  }
}
