// `a is 1 | 2` → `a === 1 || a === 2`
import { namesOf } from "../../../2-analyse/dialect/pattern-tree.ts";
import type { FormSite } from "../../../2-analyse/sites.ts";
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import type { BoundTest, Store } from "../../shared/conditions.ts";
import type { Lowering } from "../../shared/lowering.ts";
import { Path, type Capture, type Test } from "../../shared/patterns/flatten.ts";
import { Reads } from "../../shared/patterns/reads.ts";
import { Tests } from "../../shared/patterns/tests.ts";
import { isSteady } from "../../shared/statements.ts";

export function lowerIs(lx: Lowering, { hosted, operator }: FormSite, node: Ast.Is): ir.Expression {
  const subject = lx.expression(node.subject);
  const steady = isSteady(lx, node.subject);
  // With nowhere to declare variables, they become the parameters of a function, and the subject its argument.
  const parameter = hosted || steady ? undefined : lx.fresh("subject");
  const reads = new Reads(lx, parameter ?? subject, steady || !hosted);
  const { first, passed } = writeTest(lx, node, reads, new Tests(lx, reads), parameter !== undefined);
  reads.finish();
  const test = ir.sequence([...reads.resets(), ...first, node.negated ? negate(passed) : passed]);

  if (hosted) lx.host(reads.variables);
  else if (parameter) return ir.call(ir.arrow([parameter, ...reads.variables], test), subject);
  else if (reads.variables.length > 0) return ir.call(ir.arrow(reads.variables, test));
  return fits(test, operator) ? test : ir.parenthesized(test);
}

/** `a is [b]` → `Array.isArray(a) && a.length === 1`, and then `const b = a[0]` */
export function testAndBind<Step>(lx: Lowering, node: Ast.Is, store: Store<Step>): BoundTest<Step> {
  const { subject, pattern } = node;
  // In `a is [a]`, the new name would hide the subject from its own initialiser.
  const hidden = subject.type === "Identifier" && namesOf(pattern).some(({ name }) => name === subject.name);
  const reads = new Reads(lx, lx.expression(subject), isSteady(lx, subject) && !hidden);
  const tests = new Tests(lx, reads);
  const { first, passed, captures } = writeTest(lx, node, reads, tests, false);
  const steps = captures.map((capture) => tests.store(capture, store));
  reads.finish();
  lx.host(reads.variables);
  return { test: ir.sequence([...reads.resets(), ...first, passed]), steps };
}

/** `first` evaluates the subject, where that is not `evaluated` already and the test would not do it first. */
function writeTest(
  lx: Lowering,
  { subject, pattern }: Ast.Is,
  reads: Reads,
  tests: Tests,
  evaluated: boolean,
): { first: ir.Expression[]; passed: ir.Expression; captures: Capture[] } {
  const root = new Path();
  const flat = tests.flatten(pattern, root);
  const hasKeys = flat.tests[0]?.keys?.some((key) => !reads.isWellKnown(key));
  const first = evaluated || (!hasKeys && readsSubject(lx, subject, flat.tests[0])) ? [] : [reads.read(root)];
  return { first, passed: ir.all(tests.all(flat.tests)), captures: flat.captures };
}

/** Whether a test is sure to evaluate the subject. `typeof` does not quite: it hides that a global is missing. */
function readsSubject(lx: Lowering, subject: Ast.Expression, test: Test | undefined): boolean {
  if (test?.kind === "either") return test.alternatives.every(({ tests }) => readsSubject(lx, subject, tests[0]));
  const global = subject.type === "Identifier" && !lx.analysis.bindingOf(subject);
  return test !== undefined && !(global && ["named", "string", "range"].includes(test.kind));
}

function negate(test: ir.Expression): ir.Expression {
  if (test.type !== "BinaryExpression" || (test.operator !== "==" && test.operator !== "==="))
    return ir.unary("!", test);
  return { ...test, operator: test.operator === "==" ? "!=" : "!==" };
}

/** Whether a test keeps its meaning without parentheses, next to the user's operator. */
function fits(test: ir.Expression, operator: string | null): boolean {
  if (test.type !== "BinaryExpression") return test.type !== "SequenceExpression" && operator !== "in";
  return operator === null || operator === "||" || (operator === "&&" && test.operator !== "||");
}
