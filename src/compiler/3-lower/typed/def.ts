// `def f(self: T, a) { … }` → `f(this: T, a) { const self = this; … }`
import type { DefSite } from "../../2-analyse/sites.ts";
import * as ir from "../../ir/index.ts";
import { bindSelf, lowerDef } from "../shared/def.ts";
import { parameterCells } from "./lazy-names.ts";
import type { TypedLowering } from "./lowering.ts";
import { rewriteSelf } from "./signatures.ts";

export function lowerTypedDef(lx: TypedLowering, site: DefSite): ir.Text {
  const { node, self } = site;
  if (self) rewriteSelf(lx, node.signature);
  // As expressions of their own, they have places in the output at which `check` can ask whether they are promises.
  if (node.body?.type === "DefRecovery")
    for (const call of lx.analysis.returnedCalls.get(node.body) ?? []) lx.replace(call, lx.expression(call));
  return lowerDef(lx, site, {
    head: (span) => [lx.text(span)],
    prologue: () => [
      ...parameterCells(lx, node),
      // The name is a copy of the parameter, so that the editor finds its declaration.
      ...(self ? bindSelf(self, ir.text([{ type: "Copy", start: self.node.start, end: self.node.end }])) : []),
    ],
  });
}
