// Decisions → statements. An arm that has run must not fall into the next. The first of these that fits is used:
//   `if (a) { return b; } if (c) { return d; }`               where every arm returns or throws
//   `if (a) { x = b; } else if (c) { x = d; }`                where a test that passes always leads to an arm
//   `match$: { if (a) { if (g) { x = b; break match$; } } … }`
import * as ir from "../../../ir/index.ts";
import { inStages, type Stage } from "../conditions.ts";
import type { Lowering } from "../lowering.ts";
import type { Read } from "./reads.ts";

/** An engine parses each `else` as one more level of nesting, so a longer chain could exhaust its stack. */
const LONGEST_CHAIN = 64;

export type Decision = { origin: number; reads: Read[] } & (
  | { kind: "test"; test: ir.Expression; then: Decision[] }
  | { kind: "arm"; bindings: ir.Statement[]; guard: Stage[] | null; body: ir.Statement[]; declares: boolean }
);

export function assemble(lx: Lowering, decisions: Decision[], noMatch: ir.Statement[]): ir.Statement[] {
  const fallback = isTotal(decisions) ? [] : noMatch;
  if (everyArmLeaves(decisions)) return ir.concat(inSequence(decisions, [], false), fallback);
  if (formsChain(decisions)) return inChain(decisions, fallback, false);
  const label = lx.fresh("match");
  return [ir.labelled(label, ir.block([...inSequence(decisions, [ir.breaks(label)], false), ...fallback]))];
}

/** One statement after another. Each arm ends in `exit`. `own` says that they will have a block to themselves. */
function inSequence(decisions: Decision[], exit: ir.Statement[], own: boolean): ir.Statement[] {
  const [first] = decisions;
  // Most tests lead to one arm, and an array that has grown keeps room for sixteen more.
  if (decisions.length === 1 && first.kind === "arm")
    return ir.concat(leadingReads(first), armStatements(first, exit, own));
  const statements: ir.Statement[] = [];
  for (const decision of decisions) {
    for (const read of leadingReads(decision)) statements.push(read);
    if (decision.kind === "arm") {
      for (const statement of armStatements(decision, exit, false)) statements.push(statement);
    } else statements.push(ir.at(decision.origin, ir.when(decision.test, inSequence(decision.then, exit, true))));
  }
  return statements;
}

/** One `if … else` chain, of the decisions from `index` on. */
function inChain(decisions: Decision[], fallback: ir.Statement[], own: boolean, index = 0): ir.Statement[] {
  const decision = decisions[index];
  if (decision.kind === "arm") return ir.concat(leadingReads(decision), armStatements(decision, [], own));
  const otherwise = index + 1 < decisions.length ? inChain(decisions, fallback, true, index + 1) : fallback;
  const test = ir.when(decision.test, inChain(decision.then, [], true), otherwise);
  return ir.concat(leadingReads(decision), [ir.at(decision.origin, test)]);
}

function armStatements(arm: Decision & { kind: "arm" }, exit: ir.Statement[], own: boolean): ir.Statement[] {
  const { bindings, guard, body, declares, origin } = arm;
  const taken = exit.length === 0 || leaves(body) ? body : [...body, ...exit.map((each) => ir.at(origin, each))];
  const guarded = guard ? inStages(guard, taken).map((each) => ir.at(each.origin ?? origin, each)) : taken;
  const statements = ir.concat(bindings, guarded);
  return own || (bindings.length === 0 && (guard || !declares)) ? statements : [ir.block(statements)];
}

/** The constants that a decision's test, or its arm, reads from. */
function leadingReads({ reads, origin }: Decision): ir.Statement[] {
  const constants: ir.Statement[] = [];
  for (const { leading, variable, value } of reads) {
    if (leading) constants.push(ir.at(origin, ir.constant(variable!, value)));
  }
  return constants;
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

/** Once a test has passed, its `else` is out of reach. So in a chain, every test that passes must end in an arm. */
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
