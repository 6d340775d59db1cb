// Decisions → statements. An arm that has run must not fall into the next, and there are three ways to see to
// that: every arm leaves by itself; the tests form one `if … else` chain; or arms `break` out of a labelled block.
import * as ir from "../../../ir/index.ts";
import { inStages, type Stage } from "../conditions.ts";
import type { Lowering } from "../lowering.ts";
import type { Read } from "./reads.ts";

/** Each `else` is one more level for an engine's parser. */
const LONGEST_CHAIN = 64;

export type Decision = { origin: number; reads: Read[] } & (
  | { kind: "test"; test: ir.Expression; then: Decision[] }
  | { kind: "arm"; bindings: ir.Statement[]; guard: Stage[] | null; body: ir.Statement[]; declares: boolean }
);

export function assemble(lx: Lowering, decisions: Decision[], noMatch: ir.Statement[]): ir.Statement[] {
  const fallback = isTotal(decisions) ? [] : noMatch;
  if (everyArmLeaves(decisions)) return [...inSequence(decisions, [], false), ...fallback];
  if (formsChain(decisions)) return inChain(decisions, fallback, false);
  const label = lx.fresh("match");
  return [ir.labelled(label, ir.block([...inSequence(decisions, [ir.breaks(label)], false), ...fallback]))];
}

/** `own` says that the statements will have a block to themselves. */
function inSequence(decisions: Decision[], exit: ir.Statement[], own: boolean): ir.Statement[] {
  const statements: ir.Statement[] = [];
  for (const decision of decisions) {
    statements.push(...leadingReads(decision));
    if (decision.kind === "arm") statements.push(...armStatements(decision, exit, own && decisions.length === 1));
    else statements.push(ir.at(decision.origin, ir.when(decision.test, inSequence(decision.then, exit, true))));
  }
  return statements;
}

function inChain([decision, ...others]: Decision[], fallback: ir.Statement[], own: boolean): ir.Statement[] {
  if (decision.kind === "arm") return [...leadingReads(decision), ...armStatements(decision, [], own)];
  const otherwise = others.length > 0 ? inChain(others, fallback, true) : fallback;
  return [
    ...leadingReads(decision),
    ir.at(decision.origin, ir.when(decision.test, inChain(decision.then, [], true), otherwise)),
  ];
}

function armStatements(arm: Decision & { kind: "arm" }, exit: ir.Statement[], own: boolean): ir.Statement[] {
  const { bindings, guard, body, declares, origin } = arm;
  const taken = leaves(body) ? body : [...body, ...exit.map((statement) => ir.at(origin, statement))];
  const statements = [
    ...bindings,
    ...inStages(guard ?? [], taken).map((each) => (guard && each.origin === undefined ? ir.at(origin, each) : each)),
  ];
  return own || (bindings.length === 0 && (guard || !declares)) ? statements : [ir.block(statements)];
}

function leadingReads({ reads, origin }: Decision): ir.Statement[] {
  return reads
    .filter(({ leading }) => leading)
    .map(({ variable, value }) => ir.at(origin, ir.constant(variable!, value)));
}

/** Whether some arm is sure to be taken. */
function isTotal(decisions: Decision[]): boolean {
  const last = decisions.at(-1);
  return last?.kind === "arm" && !last.guard;
}

function everyArmLeaves(decisions: Decision[]): boolean {
  return decisions.every((decision) =>
    decision.kind === "arm" ? leaves(decision.body) : everyArmLeaves(decision.then),
  );
}

/** A chain cannot come back from a test that passed, so each must lead to an arm for sure. */
function formsChain(decisions: Decision[]): boolean {
  return (
    decisions.length <= LONGEST_CHAIN &&
    decisions.every((decision) =>
      decision.kind === "arm" ? !decision.guard : isTotal(decision.then) && formsChain(decision.then),
    )
  );
}

/** Whether control is sure not to reach the end of these statements. */
export function leaves(statements: ir.Statement[]): boolean {
  const last = statements.at(-1);
  switch (last?.type) {
    case "ReturnStatement":
    case "ThrowStatement":
      return true;
    case "BlockStatement":
    case "Statements":
    case "Cleanup":
    case "CleanupStack":
      return leaves(last.body);
    case "IfStatement":
      return last.alternate !== null && leaves([last.consequent]) && leaves([last.alternate]);
    case "TryStatement":
      return leaves(last.block.body) && (!last.handler || leaves(last.handler.body.body));
    case "Text":
      return last.leaves === true;
    default:
      return false;
  }
}
