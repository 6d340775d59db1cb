// The sites that both outputs lower in the same way.
import { isEager } from "../../2-analyse/dialect/comprehensions.ts";
import type { StatementForm } from "../../2-analyse/dialect/forms.ts";
import type { Form, FormSite, Site, TypeScriptSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { lowerBindingIf, lowerBindingWhile } from "./branches.ts";
import { lowerLazyComprehension } from "./comprehensions.ts";
import { lowerSelfInParameter } from "./def.ts";
import { insideOf } from "./defer.ts";
import { thunk } from "./deference.ts";
import { functionBody } from "./destinations.ts";
import type { Lowering } from "./lowering.ts";
import { lowerLazyProperty } from "./members.ts";
import { lowerRangeLoop } from "./ranges.ts";
import { lowerTag } from "./jsx.ts";
import type { Lowered } from "./rewriter.ts";
import { lowerStatement } from "./statements.ts";
import { lowerInnerVar } from "./vars.ts";

/** The kinds of site that each output lowers for itself. */
type OwnKind =
  | TypeScriptSite["kind"]
  | "name"
  | "surrounding"
  | "form"
  | "def"
  | "lazyDeclaration"
  | "lazyParameter"
  | "lazyObject"
  | "lazyField"
  | "forwarding"
  | "layout";

export function lowerSharedSite(lx: Lowering, site: Exclude<Site, { kind: OwnKind }>): Lowered {
  switch (site.kind) {
    case "statement":
      return lowerStatement(lx, site);
    case "arrowBody":
      return functionBody(lx, site.node);
    case "block":
      return ir.block(insideOf(lx, site.node));
    case "selfInParameter":
      return lowerSelfInParameter(lx, site.node);
    case "lazyImport":
      return lx.text({ start: site.node.name.start, end: site.end });
    case "lazyProperty":
      return lowerLazyProperty(lx, site.node);
    case "innerVar":
      return lowerInnerVar(lx, site);
    case "bindingIf":
      return lowerBindingIf(lx, site.node);
    case "bindingWhile":
      return lowerBindingWhile(lx, site.node);
    case "rangeLoop":
      return lowerRangeLoop(lx, site.node, site.range);
    case "tag":
      return lowerTag(lx, site);
    case "decorator":
      return ir.text([ir.word("@"), ir.parenthesized(lx.expression(site.node.expression))]);
  }
}

/** A form other than `is`, where only an expression can stand. */
export function lowerForm(
  lx: Lowering,
  site: FormSite,
  node: Exclude<Form, Ast.Is>,
  asOperand: (form: StatementForm) => ir.Expression,
): ir.Expression {
  const { role } = site;
  if (node.type === "LazyValue") return thunk(lx, node.mark.async, node.body, site.name);
  const lazy = node.type === "Comprehension" && !isEager(node);
  const value = lazy ? lowerLazyComprehension(lx, site, node) : asOperand(node);
  if (role === "callee" && value.type === "MemberExpression") return ir.sequence([ir.literal(0), value]);
  const loose = node.type === "Comprehension" ? value.type === "YieldExpression" : site.operator !== null;
  return loose || role === "constructed" ? ir.parenthesized(value) : value;
}
