import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { lowerLayout } from "../layouts/index.ts";
import type { TypedLowering } from "./lowering.ts";
import { mention } from "./pattern-parts.ts";
import { typed } from "./syntax.ts";

/** A layout, and each use of a field inside it as a key of its type, so that the editor can follow and rename it. */
export function lowerTypedLayout(lx: TypedLowering, node: Ast.Layout): ir.Statement {
  const { references, fields } = lx.analysis.layouts.get(node)!;
  const inRaw = fields.flatMap(({ raws }) => raws.flatMap((raw) => lx.analysis.referencesIn(raw.node)));
  const names = new Set(
    fields.filter(({ padding }) => !padding).map(({ node: { name } }) => lx.source.slice(name.start, name.end)),
  );
  const keys = [...references.keys(), ...inRaw]
    .filter((use) => names.has(lx.source.slice(use.start, use.end)) && !lx.analysis.shorthands.has(use))
    .map(({ start, end }) => typed`${node.name.name}["${{ type: "Copy", start, end }}"]`);
  return ir.statements([lowerLayout(lx, node), ...mention(keys, []).map(ir.run)]);
}
