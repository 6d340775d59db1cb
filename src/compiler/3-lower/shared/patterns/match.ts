// `match (a) { 1 => b }` → `const subject$ = a; if (subject$ === 1) { return b; } throw new $MatchError(subject$);`
import { declaredNames } from "../../../2-analyse/types.ts";
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import { insideOf } from "../defer.ts";
import { deliver, type Destination } from "../destinations.ts";
import type { Lowering } from "../lowering.ts";
import { lowerArms } from "./arms.ts";
import { flatten, Path } from "./flatten.ts";

export interface HeldSubject {
  statements: ir.Statement[];
  /** What the arms test. */
  held: ir.Expression;
  /** The user's subject, if it is to be narrowed along with that. */
  written?: Ast.Expression;
}

export function lowerMatch(lx: Lowering, node: Ast.Match, destination: Destination): ir.Statement[] {
  const { statements, held, written } = lx.holdSubject(node);
  return [...statements, ...lowerMatchOn(lx, node, held, destination, written)];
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
  for (const { pattern, body } of arms.list) {
    if (body.type === "Throw") bodies.push([ir.at(body.start, ir.throws(lx.expression(body.argument)))]);
    else if (body.type === "Return" || body.type === "Jump") bodies.push([lx.text(body)]);
    else bodies.push(body.type === "Block" ? blockArm(lx, pattern, body) : deliver(lx, body, destination));
  }
  return lowerArms(lx, subject, arms, bodies, [noMatch], written);
}

/** A block's statements go beside the arm's bindings, unless it declares one of their names again. */
function blockArm(lx: Lowering, pattern: Ast.Pattern, block: Ast.Block): ir.Statement[] {
  const statements = insideOf(lx, block);
  const last = statements.at(-1);
  if (last?.type === "Text") last.leaves = ["Return", "Throw", "Jump"].includes(block.body.at(-1)?.type ?? "");
  const bound = new Set(flatten(pattern, new Path()).captures.map(({ name }) => name.name));
  return block.body.flatMap(declaredNames).some(({ name }) => bound.has(name)) ? [ir.block(statements)] : statements;
}
