// `f(match (a) { 1 => await b })` → `f((subject$ = a, subject$ === 1 ? await b : $raise(new $MatchError(subject$))))`
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import type { Lowering } from "../../shared/lowering.ts";
import { rename } from "../../shared/patterns/conditional.ts";
import { flatten, Path } from "../../shared/patterns/flatten.ts";
import { matchError } from "../../shared/patterns/match.ts";
import { Reads } from "../../shared/patterns/reads.ts";
import { Tests } from "../../shared/patterns/tests.ts";

export function lowerMatchToConditional(lx: Lowering, node: Ast.Match): ir.Expression {
  const subject = lx.fresh("subject");
  const start = ir.assign(subject, lx.expression(node.subject));
  const reads = new Reads(lx, subject, true);
  const tests = new Tests(lx, reads);
  const root = new Path();
  const raise = (error: ir.Expression): ir.Expression => ir.call(ir.helper("raise"), error);

  const arms = node.arms.list.map((arm) =>
    reads.maybe(() => {
      const { tests: own, captures } = flatten(arm.pattern, root);
      const passed = tests.all(tests.needed(own));
      reads.last = !arm.guard;
      const stores = captures.map((capture) => ir.assign(rename(lx, arm, capture.name, reads), tests.value(capture)));
      const body = arm.body as Ast.Expression | Ast.Throw;
      const value = body.type === "Throw" ? raise(lx.expression(body.argument)) : lx.expression(body);
      if (!arm.guard) return { origin: arm.start, test: ir.all(passed), value: ir.sequence([...stores, value]) };
      return {
        origin: arm.start,
        test: ir.all([...passed, ir.sequence([...stores, lx.expression(arm.guard)])]),
        value,
      };
    }),
  );
  reads.finish();
  lx.host([subject, ...reads.variables]);

  const chain = arms.reduceRight(
    (otherwise, { origin, test, value }) =>
      test.type === "Literal" && test.value === true ? value : ir.at(origin, ir.conditional(test, value, otherwise)),
    ir.at(node.start, raise(matchError(subject))),
  );
  return ir.sequence([start, ...reads.flags.map((flag) => ir.assign(flag, ir.literal(false))), chain]);
}
