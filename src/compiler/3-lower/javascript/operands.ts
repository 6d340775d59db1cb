// `f(match (a) { … })` → `f(((subject$) => { … })(a))`
import { statementForm, type StatementForm } from "../../2-analyse/dialect/forms.ts";
import type { FormSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { lowerInlineConditional, staysConditional } from "../shared/branches.ts";
import type { Lowering } from "../shared/lowering.ts";
import { formInFunction, matchInFunction, type Calling } from "../shared/operands.ts";
import { fitsConditional } from "../shared/patterns/conditional.ts";
import { lowerMatchToConditional } from "./patterns/conditional.ts";

const CALLING: Calling = {
  plainResult: "return",
  unbox: (box) => ir.member(box, ir.literal(0)),
  generatorBody: (lower, destination) => lower(destination),
};

/** Whether `node` is a form that no expression but a call can stand for. */
export function needsFunction(lx: Lowering, node: Ast.Expression): boolean {
  if (statementForm(node) !== node) return false;
  const site = lx.analysis.forms.get(node)!;
  if (node.type === "Conditional") return !staysConditional(lx, site, node);
  return node.type !== "Match" || !fitsConditional(lx, site, node);
}

export function lowerOperand(lx: Lowering, site: FormSite, node: StatementForm): ir.Expression {
  if (node.type === "Conditional" && staysConditional(lx, site, node)) return lowerInlineConditional(lx, node);
  if (node.type !== "Match") return formInFunction(lx, site, CALLING);
  if (fitsConditional(lx, site, node)) return lowerMatchToConditional(lx, node);
  return matchInFunction(lx, site, node, CALLING, () => lx.expression(node.subject));
}
