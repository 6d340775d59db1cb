// A form that is an operand has no statement to stand before, so its statements go in a function that is called at once.
import type { FormSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { deliver, type Destination } from "./destinations.ts";
import type { Lowering } from "./lowering.ts";
import { lowerMatchOn } from "./patterns/match.ts";
import { callGenerator } from "./surroundings.ts";
import { hoistVars } from "./vars.ts";

/** How an output gets the value out of that function. */
export interface Calling {
  /** The destination in a function that neither awaits nor yields. */
  plainResult: Destination;
  /** Takes the value out of the array that an async function returned it in. */
  unbox: (box: ir.Expression) => ir.Expression;
  generatorBody: (lower: (to: Destination) => ir.Statement[], destination: Destination) => ir.Statement[];
}

/** `f(match (a) { … })` → `f(((subject$) => { … })(a))` */
export function matchInFunction(
  lx: Lowering,
  site: FormSite,
  node: Ast.Match,
  calling: Calling,
  lowerSubject: () => ir.Expression,
): ir.Expression {
  if (site.hosted) lx.hoist(hoistVars(lx, site.vars));
  const [subject, value] = [lx.fresh("subject"), lowerSubject()];
  if (site.yields)
    return inGenerator(lx, site, calling, [subject], [value], (to) => lowerMatchOn(lx, node, subject, to));
  lx.openTemporaries();
  const body = lowerMatchOn(lx, node, subject, site.awaits ? "box" : calling.plainResult);
  return inArrow(site, calling, [subject], [value], lx.closeTemporaries(body));
}

/** `f(a extenuate { … })` → `f((() => { try { return a; } catch … })())` */
export function formInFunction(lx: Lowering, site: FormSite, calling: Calling): ir.Expression {
  if (site.hosted) lx.hoist(hoistVars(lx, site.vars));
  if (site.yields) return inGenerator(lx, site, calling, [], [], (to) => deliver(lx, site.node, to));
  lx.openTemporaries();
  const body = deliver(lx, site.node, site.awaits ? "box" : calling.plainResult);
  return inArrow(site, calling, [], [], lx.closeTemporaries(body));
}

function inArrow(
  { awaits }: FormSite,
  { unbox }: Calling,
  params: ir.Identifier[],
  args: ir.Expression[],
  body: ir.Statement[],
): ir.Expression {
  const result = ir.call(ir.arrow(params, ir.block(body), awaits), ...args);
  return awaits ? unbox(ir.awaited(result)) : result;
}

function inGenerator(
  lx: Lowering,
  { frame }: FormSite,
  { unbox, generatorBody }: Calling,
  params: ir.Identifier[],
  args: ir.Expression[],
  lower: (destination: Destination) => ir.Statement[],
): ir.Expression {
  const body = (destination: Destination): ir.Statement[] => lx.withTemporaries(() => lower(destination));
  const destination = frame.async ? "box" : "return";
  const steps = callGenerator(lx, frame.receiver, frame.async, params, args, () => generatorBody(body, destination));
  return frame.async ? unbox(ir.yielded(steps, true)) : ir.yielded(steps, true);
}
