// `f(match (a) { 1 => await b })` → `f((subject$ = a, subject$ === 1 ? await b : $raise(new $MatchError(subject$))))`
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import { assigning, conditionAsExpression } from "../../shared/conditions.ts";
import type { Lowering } from "../../shared/lowering.ts";
import { armValue, raise } from "../../shared/patterns/conditional.ts";
import { Path } from "../../shared/patterns/flatten.ts";
import { matchError } from "../../shared/patterns/match.ts";
import { Reads } from "../../shared/patterns/reads.ts";
import { Tests } from "../../shared/patterns/tests.ts";

export function lowerMatchToConditional(lx: Lowering, node: Ast.Match): ir.Expression {
  const subject = lx.fresh("subject");
  const start = ir.assign(subject, lx.expression(node.subject));
  const reads = new Reads(lx, subject, true);
  const tests = new Tests(lx, reads);
  const root = new Path();

  const arms = node.arms.list.map((arm) =>
    reads.maybe(() => {
      const { tests: own, captures } = tests.flatten(arm.pattern, root);
      const passed = tests.all(own);
      reads.last = !arm.guard;
      const stores = captures.map((capture) => tests.store(capture, assigning(lx, arm)));
      if (!arm.guard)
        return { origin: arm.start, test: ir.all(passed), value: ir.sequence([...stores, armValue(lx, arm)]) };
      const guard = ir.sequence([...stores, conditionAsExpression(lx, arm.guard, arm)]);
      return { origin: arm.start, test: ir.all([...passed, guard]), value: armValue(lx, arm) };
    }),
  );
  reads.finish();
  lx.host([subject, ...reads.variables]);

  const chain = arms.reduceRight(
    (otherwise, { origin, test, value }) =>
      test.type === "Literal" && test.value === true ? value : ir.at(origin, ir.conditional(test, value, otherwise)),
    ir.at(node.start, raise(matchError(subject))),
  );
  return ir.sequence([start, ...reads.resets(), chain]);
}
