// What takes the place of each site in TypeScript.
import type { FormSite, Site, TypeScriptSite } from "../../2-analyse/sites.ts";
import * as ir from "../../ir/index.ts";
import { lowerLazyDeclaration } from "../shared/deference.ts";
import { keepComments } from "../shared/lost-comments.ts";
import type { Lowered } from "../shared/rewriter.ts";
import { lowerForm, lowerSharedSite } from "../shared/sites.ts";
import { lowerSurrounding } from "../shared/surroundings.ts";
import { lowerTypedDef } from "./def.ts";
import { lowerTypedIs } from "./is.ts";
import { lowerTypedLayout } from "./layouts/index.ts";
import { addCells, lazyAnnotation, lowerTypedName, lowerTypedParameter } from "./lazy-names.ts";
import type { TypedLowering } from "./lowering.ts";
import { lowerTypedForwarding, lowerTypedLazyField, lowerTypedLazyObject, typedSuper } from "./members.ts";
import { lowerTypedOperand } from "./operands.ts";

export function lowerTypedSite(lx: TypedLowering, site: Exclude<Site, TypeScriptSite>): Lowered {
  switch (site.kind) {
    case "name":
      return lowerTypedName(lx, site);
    case "surrounding":
      return lowerSurrounding(lx, site, (original) => typedSuper(lx, site, original));
    case "form":
      if (site.node.type === "Is") return lowerTypedIs(lx, site, site.node);
      return withCommentsInside(
        lx,
        site,
        lowerForm(lx, site, site.node, (form) => lowerTypedOperand(lx, site, form)),
      );
    case "def":
      return lowerTypedDef(lx, site);
    case "lazyDeclaration":
      return lowerLazyDeclaration(lx, site.node, (annotation) => lazyAnnotation(lx, annotation));
    case "lazyParameter": {
      const { node, owner } = site;
      const parameter = lowerTypedParameter(lx, node);
      const last = owner?.signature.parameters.list.findLast(({ marks }) => marks[0]?.text === "deference");
      if (owner && !owner.def && node === last) addCells(lx, owner);
      return parameter;
    }
    case "lazyObject":
      return lowerTypedLazyObject(lx, site.node, site.role);
    case "lazyField":
      return lowerTypedLazyField(lx, site);
    case "forwarding":
      return lowerTypedForwarding(lx, site.member, site.node);
    case "layout":
      return lowerTypedLayout(lx, site.node);
    default:
      return lowerSharedSite(lx, site);
  }
}

/** A comment that is put back after a form may end its line, and no line may start with the `as` or `!` that follows. */
function withCommentsInside(lx: TypedLowering, site: FormSite, lowered: Lowered): Lowered {
  if (site.node.type !== "Comprehension") return lowered;
  const kept = keepComments(lx, site, lowered);
  return kept.comments?.length ? ir.parenthesized(kept as ir.Expression) : kept;
}
