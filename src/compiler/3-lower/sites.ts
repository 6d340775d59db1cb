import type { FormSite, Site, TypeSite } from "../2-analyse/sites.ts";
import * as ir from "../ir/index.ts";
import { lowerLazyComprehension } from "./comprehensions.ts";
import { lowerDef, lowerSelfInParameter } from "./def.ts";
import { insideOf } from "./defer.ts";
import { lowerLazyDeclaration, lowerLazyParameter, lowerName, thunk } from "./deference.ts";
import { functionBody } from "./destinations.ts";
import { lowerLayout } from "./layouts/index.ts";
import type { Lowering } from "./lowering.ts";
import { lowerForwarding, lowerLazyField, lowerLazyObject, lowerLazyProperty } from "./members.ts";
import { lowerOperand } from "./operands.ts";
import { lowerIs } from "./patterns/is.ts";
import { lowerRangeLoop } from "./ranges.ts";
import { lowerStatement } from "./statements.ts";
import { lowerSurrounding } from "./surroundings.ts";
import { lowerTypedSite } from "./typed/index.ts";

/** What takes the place of a site. Whatever it generates maps to the site, unless it says otherwise. */
export function lowerSite(lx: Lowering, site: Site): ir.Part {
  if (site.kind === "type") return erase(site);
  const part = (lx.types ? lowerTypedSite(lx, site) : undefined) ?? dispatch(lx, site);
  return part.origin === undefined ? ir.at(site.start, part) : part;
}

function dispatch(lx: Lowering, site: Exclude<Site, TypeSite>): ir.Expression | ir.Statement | ir.Member {
  switch (site.kind) {
    case "name":
      return lowerName(lx, site);
    case "surrounding":
      return lowerSurrounding(lx, site);
    case "form":
      return lowerForm(lx, site);
    case "statement":
      return lowerStatement(lx, site);
    case "arrowBody":
      return functionBody(lx, site.node);
    case "block":
      return ir.block(insideOf(lx, site.node));
    case "def":
      return lowerDef(lx, site);
    case "selfInParameter":
      return lowerSelfInParameter(lx, site.node);
    case "lazyDeclaration":
      return lowerLazyDeclaration(lx, site.node);
    case "lazyParameter":
      return lowerLazyParameter(lx, site.node);
    case "lazyImport":
      return lx.text({ start: site.node.name.start, end: site.end });
    case "lazyObject":
      return lowerLazyObject(lx, site.node, site.role);
    case "lazyProperty":
      return lowerLazyProperty(lx, site.node);
    case "lazyField":
      return lowerLazyField(lx, site.member, site.node);
    case "forwarding":
      return lowerForwarding(lx, site.member, site.node);
    case "rangeLoop":
      return lowerRangeLoop(lx, site.node, site.range);
    case "layout":
      return lowerLayout(lx, site.node);
    case "decorator":
      return ir.text([ir.word("@"), ir.parenthesized(lx.expression(site.node.expression))]);
  }
}

function lowerForm(lx: Lowering, site: FormSite): ir.Expression {
  const { node, role } = site;
  if (node.type === "LazyValue") return thunk(lx, node.mark.async, node.body, site.name);
  if (node.type === "Is") return lowerIs(lx, site, node);
  const lazy = node.type === "Comprehension" && node.kind !== "array";
  const value = lazy ? lowerLazyComprehension(lx, site, node) : lowerOperand(lx, site, node);
  if (role === "callee" && value.type === "MemberExpression") return ir.sequence([ir.literal(0), value]);
  const loose = node.type === "Comprehension" ? value.type === "YieldExpression" : site.operator !== null;
  return loose || role === "constructed" ? ir.parenthesized(value) : value;
}

function erase({ start, end, keep }: TypeSite): ir.Part {
  const blank: ir.Blank = { type: "Blank", start, end };
  if (keep === null) return blank;
  return ir.text(keep === "(" ? [ir.word(keep, end - 1), blank] : [blank, ir.word(keep, start)]);
}
