// `def f(self, a) { … }` → `f(a) { const self = this; … }`
import type { DefSite } from "../../2-analyse/sites.ts";
import { withComma } from "../../2-analyse/types.ts";
import { propertiesOf } from "../../2-analyse/typescript/parameter-properties.ts";
import * as ir from "../../ir/index.ts";
import { bindSelf, lowerDef } from "../shared/def.ts";
import type { Lowering } from "../shared/lowering.ts";
import { assignProperties } from "./parameter-properties.ts";

export function lowerPlainDef(lx: Lowering, site: DefSite): ir.Text {
  const { node, self } = site;
  return lowerDef(lx, site, {
    head({ start, end }) {
      if (!self) return [lx.text({ start, end })];
      const hidden = withComma(lx.source, node.signature.parameters.list[0]);
      // Its line breaks stay, so that no line moves. A blank would also swallow its comments.
      const blank: ir.Part[] = lx.analysis.commentsIn(hidden).length > 0 ? [] : [{ type: "Blank", ...hidden }];
      return [lx.text({ start, end: hidden.start }), ...blank, lx.text({ start: hidden.end, end })];
    },
    prologue() {
      if (lx.analysis.assignsFirst.has(node)) return assignProperties(propertiesOf(node));
      return self ? bindSelf(self, ir.name("self")) : [];
    },
  });
}
