// What takes the place of each site in JavaScript.
import type { Site, TypeSite } from "../../2-analyse/sites.ts";
import * as ir from "../../ir/index.ts";
import { contextOf, lowerLayout } from "../layouts/index.ts";
import { withPrologue } from "../shared/def.ts";
import { lowerLazyDeclaration, lowerName } from "../shared/deference.ts";
import type { Lowering } from "../shared/lowering.ts";
import type { Lowered } from "../shared/rewriter.ts";
import { lowerForm, lowerSharedSite } from "../shared/sites.ts";
import { lowerSurrounding } from "../shared/surroundings.ts";
import { lowerPlainDef } from "./def.ts";
import { lowerEnum } from "./enums.ts";
import { lowerLazyField } from "./fields.ts";
import { lowerForwarding, superProxy } from "./members.ts";
import { lowerLazyObject } from "./objects.ts";
import { lowerOperand } from "./operands.ts";
import { assignAfter, assignProperties, declareFields } from "./parameter-properties.ts";
import { lowerLazyParameter } from "./parameters.ts";
import { lowerIs } from "./patterns/is.ts";

export function lowerSite(lx: Lowering, site: Site, traceLayouts: boolean): Lowered | ir.Blank {
  switch (site.kind) {
    case "type":
      return erase(site);
    case "parentheses":
      return ir.text([ir.word("("), ...lx.text(site).parts, ir.word(")")]);
    case "enum":
      return lowerEnum(lx, site);
    case "firstMember":
      return declareFields(lx, site, site.names);
    case "constructorBody":
      return withPrologue(lx, site.node, assignProperties(site.names));
    case "superCall":
      return assignAfter(lx, site, site.names);
    case "name":
      return lowerName(lx, site);
    case "surrounding":
      return lowerSurrounding(lx, site, (original) => superProxy(lx, site, original));
    case "form":
      if (site.node.type === "Is") return lowerIs(lx, site, site.node);
      return lowerForm(lx, site, site.node, (form) => lowerOperand(lx, site, form));
    case "def":
      return lowerPlainDef(lx, site);
    case "lazyDeclaration":
      return lowerLazyDeclaration(lx, site.node, ({ start, end }) => ({ type: "Blank", start, end }));
    case "lazyParameter":
      return lowerLazyParameter(lx, site.node);
    case "lazyObject":
      return lowerLazyObject(lx, site);
    case "lazyField":
      return lowerLazyField(lx, site);
    case "forwarding":
      return lowerForwarding(lx, site.member, site.node);
    case "layout":
      return lowerLayout(contextOf(lx, site.node), { traced: traceLayouts });
    default:
      return lowerSharedSite(lx, site);
  }
}

/** `a: T` → `a` */
function erase({ start, end, keep }: TypeSite): ir.Text | ir.Blank {
  const blank: ir.Blank = { type: "Blank", start, end };
  if (keep === null) return blank;
  return ir.text(keep === "(" ? [ir.word(keep, end - 1), blank] : [blank, ir.word(keep, start)]);
}
