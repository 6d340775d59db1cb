// Where only an expression can stand, a form's statements go in a function that is called at once.
// `f(match (a) { … })` → `f(((subject$) => { … })(a))`
import type { StatementForm } from "../2-analyse/dialect/forms.ts";
import type { FormSite } from "../2-analyse/sites.ts";
import * as ir from "../ir/index.ts";
import { deliver, type Destination } from "./destinations.ts";
import type { Lowering } from "./lowering.ts";
import { fitsConditional, lowerMatchToConditional } from "./patterns/conditional.ts";
import { lowerMatchOn } from "./patterns/match.ts";
import { callGenerator } from "./surroundings.ts";
import { lowerTypedConditional } from "./typed/match.ts";
import { typedSubject } from "./typed/subjects.ts";
import { throughVariable } from "./typed/values.ts";

export function lowerOperand(lx: Lowering, site: FormSite, node: StatementForm): ir.Expression {
  if (node.type !== "Match") return inFunction(lx, site, [], [], (destination) => deliver(lx, node, destination));
  if (fitsConditional(lx, site, node)) return (lx.types ? lowerTypedConditional : lowerMatchToConditional)(lx, node);
  // A parameter would widen the subject's literal types, so the subject goes inside, unless it suspends or would
  // there see a generator's own `this`.
  if (lx.types && !site.yields && !/\b(?:await|yield)\b/.test(lx.source.slice(node.subject.start, node.subject.end))) {
    return inFunction(lx, site, [], [], (destination) => deliver(lx, node, destination));
  }
  const subject = lx.fresh("subject");
  const value = lx.types ? typedSubject(lx, node.subject) : lx.expression(node.subject);
  return inFunction(lx, site, [subject], [value], (to) => lowerMatchOn(lx, node, subject, to));
}

function inFunction(
  lx: Lowering,
  { awaits, yields, frame }: FormSite,
  params: ir.Identifier[],
  args: ir.Expression[],
  lower: (destination: Destination) => ir.Statement[],
): ir.Expression {
  const body = (destination: Destination): ir.Statement[] => lx.withTemporaries(() => lower(destination));
  const unbox = (box: ir.Expression): ir.Expression =>
    lx.types ? ir.call(ir.helper("unbox"), box) : ir.member(box, ir.literal(0));
  if (yields) {
    const destination = frame.async ? "box" : "return";
    const steps = callGenerator(lx, frame.receiver, frame.async, params, args, () =>
      lx.types ? throughVariable(lx, body, destination) : body(destination),
    );
    return frame.async ? unbox(ir.yielded(steps, true)) : ir.yielded(steps, true);
  }
  const result = ir.call(
    ir.arrow(params, ir.block(body(awaits ? "box" : lx.types ? "result" : "return")), awaits),
    ...args,
  );
  return awaits ? unbox(ir.awaited(result)) : result;
}
