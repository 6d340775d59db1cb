// `f(match (a) { … })` → `f((() => { const subject$ = a; … })())`
import type { StatementForm } from "../../2-analyse/dialect/forms.ts";
import type { FormSite } from "../../2-analyse/sites.ts";
import * as ir from "../../ir/index.ts";
import { lowerInlineConditional, staysConditional } from "../shared/branches.ts";
import { formInFunction, matchInFunction, type Calling } from "../shared/operands.ts";
import { fitsConditional } from "../shared/patterns/conditional.ts";
import type { TypedLowering } from "./lowering.ts";
import { lowerTypedConditional } from "./match.ts";
import { typedSubject } from "./subjects.ts";
import { throughVariable } from "./values.ts";

export function lowerTypedOperand(lx: TypedLowering, site: FormSite, node: StatementForm): ir.Expression {
  const calling: Calling = {
    plainResult: "result",
    unbox: (box) => ir.call(ir.helper("unbox"), box),
    generatorBody: (lower, destination) => throughVariable(lx, lower, destination),
  };
  // A function keeps each name a constant with a type of its own, so it is avoided only where it would have to suspend.
  const suspends = site.awaits || site.yields;
  if (node.type === "Conditional" && suspends && staysConditional(lx, site, node))
    return lowerInlineConditional(lx, node);
  if (node.type !== "Match") return formInFunction(lx, site, calling);
  if (suspends && fitsConditional(lx, site, node)) return lowerTypedConditional(lx, node);
  // A parameter would widen the subject's literal types, so the subject goes inside, unless it suspends or would
  // there see a generator's own `this`.
  if (!site.yields && !site.subjectSuspends) return formInFunction(lx, site, calling);
  return matchInFunction(lx, site, node, calling, () => typedSubject(lx, node.subject));
}
