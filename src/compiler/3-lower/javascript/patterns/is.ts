// `a is 1 | 2` → `a === 1 || a === 2`
import type { FormSite } from "../../../2-analyse/sites.ts";
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import type { Lowering } from "../../shared/lowering.ts";
import { flatten, Path, type Test } from "../../shared/patterns/flatten.ts";
import { Reads } from "../../shared/patterns/reads.ts";
import { Tests } from "../../shared/patterns/tests.ts";
import { isSteady } from "../../shared/statements.ts";

export function lowerIs(lx: Lowering, { hosted, operator }: FormSite, node: Ast.Is): ir.Expression {
  const subject = lx.expression(node.subject);
  const steady = isSteady(lx, node.subject);
  // With nowhere to declare variables, they become the parameters of a function, and the subject its argument.
  const parameter = hosted || steady ? undefined : lx.fresh("subject");
  const reads = new Reads(lx, parameter ?? subject, steady || !hosted);
  const tests = new Tests(lx, reads);
  const root = new Path();
  const flat = tests.needed(flatten(node.pattern, root).tests);

  const first = !parameter && !readsSubject(lx, node.subject, flat[0]) ? [reads.read(root)] : [];
  let test = ir.all(tests.all(flat));
  reads.finish();
  if (node.negated) test = negate(test);
  test = ir.sequence([...reads.flags.map((flag) => ir.assign(flag, ir.literal(false))), ...first, test]);

  if (hosted) lx.host(reads.variables);
  else if (parameter) return ir.call(ir.arrow([parameter, ...reads.variables], test), subject);
  else if (reads.variables.length > 0) return ir.call(ir.arrow(reads.variables, test));
  return fits(test, operator) ? test : ir.parenthesized(test);
}

/** Whether a test is sure to evaluate the subject. `typeof` does not quite: it hides that a global is missing. */
function readsSubject(lx: Lowering, subject: Ast.Expression, test: Test | undefined): boolean {
  if (test?.kind === "either") return test.alternatives.every(({ tests }) => readsSubject(lx, subject, tests[0]));
  const global = subject.type === "Identifier" && !lx.analysis.bindingOf(subject);
  return test !== undefined && !(global && test.kind === "named");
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
