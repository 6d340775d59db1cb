// A match that is an operand and holds `await` or `yield` becomes a chain of `? :`. Inside a function of its own it
// would have to suspend even on the arms that do not.
import type { FormSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../lowering.ts";
import { flatten, Place } from "./flatten.ts";
import { matchError } from "./match.ts";
import { Reads } from "./reads.ts";
import { Tests } from "./tests.ts";

const MOST_ARMS = 200;

/** Its bindings become temporary variables, which are neither constant nor fresh for each closure. */
export function fitsConditional(lx: Lowering, { hosted }: FormSite, { arms }: Ast.Match): boolean {
  if (!hosted || arms.list.length > MOST_ARMS) return false;
  const names = arms.list.flatMap(({ pattern }) => flatten(pattern, new Place()).captures);
  return names
    .map(({ name }) => lx.analysis.bindingOf(name)!)
    .every(({ captured, assigned }) => !captured && !assigned);
}

export function lowerMatchToConditional(lx: Lowering, node: Ast.Match): ir.Expression {
  const subject = lx.fresh("subject");
  const start = ir.assign(subject, lx.expression(node.subject));
  const reads = new Reads(lx, subject, true);
  const tests = new Tests(lx, reads);
  const root = new Place();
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

export function rename(lx: Lowering, arm: Ast.Span, name: Ast.Identifier, reads: Reads): ir.Identifier {
  const variable = reads.declare(name.name);
  const binding = lx.analysis.bindingOf(name);
  for (const use of lx.analysis.referencesIn(arm)) {
    if (lx.analysis.bindingOf(use) !== binding) continue;
    const read = ir.at(use.start, variable);
    lx.replace(use, lx.analysis.shorthands.has(use) ? ir.text([ir.property(use.name, read)]) : read);
  }
  return variable;
}
