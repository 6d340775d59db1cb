// `match (a) { 1 => b }` → `const subject$ = a; if (subject$ === 1) { return b; } throw new $MatchError(subject$);`
import { namesOfCondition } from "../../../2-analyse/dialect/conditions.ts";
import { statementForm } from "../../../2-analyse/dialect/forms.ts";
import { namesOf } from "../../../2-analyse/dialect/pattern-tree.ts";
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import { besideBindings, sendValues } from "../blocks.ts";
import { deliver, type Destination } from "../destinations.ts";
import type { Lowering } from "../lowering.ts";
import { lowerArms } from "./arms.ts";

export interface HeldSubject {
  statements: ir.Statement[];
  /** What the arms test. */
  held: ir.Expression;
  /** The user's subject, if it is to be narrowed along with that. */
  written?: Ast.Expression;
}

export function lowerMatch(lx: Lowering, node: Ast.Match, destination: Destination): ir.Statement[] {
  const { statements, held, written } = lx.holdSubject(node);
  return ir.concat(statements, lowerMatchOn(lx, node, held, destination, written));
}

/** A match whose subject is in a variable already. */
export function lowerMatchOn(
  lx: Lowering,
  node: Ast.Match,
  subject: ir.Expression,
  destination: Destination,
  written?: Ast.Expression,
): ir.Statement[] {
  return deliverArms(lx, subject, node.arms, destination, ir.at(node.start, ir.throws(matchError(subject))), written);
}

export const matchError = (subject: ir.Expression): ir.Expression => ir.construct(ir.helper("MatchError"), subject);

export function deliverArms(
  lx: Lowering,
  subject: ir.Expression,
  arms: Ast.Arms,
  destination: Destination,
  noMatch: ir.Statement,
  written?: Ast.Expression,
): ir.Statement[] {
  const bodies: ir.Statement[][] = [];
  for (const arm of arms.list) bodies.push(deliverBody(lx, arm, destination));
  return lowerArms(lx, subject, arms, bodies, [noMatch], written);
}

function deliverBody(lx: Lowering, { pattern, guard, body }: Ast.Arm, destination: Destination): ir.Statement[] {
  switch (body.type) {
    case "Throw":
      return [ir.at(body.start, ir.throws(lx.expression(body.argument)))];
    case "Return":
      return lowerReturn(lx, body);
    case "Jump":
      return [ir.extended(ir.text([lx.text(body), ir.word(";")]), { origin: body.start, leaves: true })];
    case "Block": {
      const bound = [...namesOf(pattern), ...namesOfCondition(guard)];
      const head = { start: pattern.start, end: body.start };
      return besideBindings(lx, body, head, bound, sendValues(lx, body, destination));
    }
    default:
      return deliver(lx, body, destination);
  }
}

/** A `return` that is a whole arm. */
function lowerReturn(lx: Lowering, node: Ast.Return): ir.Statement[] {
  const { start, argument } = node;
  const awaits = lx.analysis.awaitingReturns.has(node);
  if (!argument) return [ir.at(start, ir.returns())];
  if (!awaits && statementForm(argument)) return deliver(lx, argument, "return");
  const { statements, value } = lx.evaluate(argument, "result");
  return [...statements, ir.at(start, ir.returns(awaits ? ir.awaited(value) : value))];
}
