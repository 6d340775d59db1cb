// `a extenuate { E => b }` → `try { return a; } catch (error$) { if (error$ instanceof E) { return b; } throw error$; }`
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import { deliver, type Destination } from "../destinations.ts";
import type { Lowering } from "../lowering.ts";
import { deliverArms } from "./match.ts";

export function lowerExtenuate(lx: Lowering, node: Ast.Extenuate, destination: Destination): ir.Statement[] {
  return recover(lx, deliver(lx, node.expression, destination), node.handlers, destination);
}

/** Each handler covers `body` and the handlers before it. */
export function recover(
  lx: Lowering,
  body: ir.Statement[],
  handlers: Ast.Arms[],
  destination: Destination,
): ir.Statement[] {
  let covered = body;
  for (const arms of handlers) {
    const error = lx.fresh("error");
    const recovery = deliverArms(lx, error, arms, destination, ir.throws(error));
    covered = [ir.at(arms.start, ir.attempt(covered, error, recovery))];
  }
  return covered;
}
