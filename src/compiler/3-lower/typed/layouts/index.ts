// `encumber P { x: u8 }` → `const P = $layout({ … }); type P = { x: number };`
import { isOpaque, shapesIn } from "../../../2-analyse/layouts/measures.ts";
import type { LayoutModel, Shape } from "../../../2-analyse/layouts/model.ts";
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import { contextOf, lowerLayout } from "../../layouts/index.ts";
import type { TypedLowering } from "../lowering.ts";
import { mention } from "../pattern-parts.ts";
import { typed, valueOfType } from "../syntax.ts";
import { decodedType } from "./decoded.ts";
import { Probe } from "./probes.ts";
import { Types } from "./types.ts";
import { typingOf } from "./typing.ts";

export function lowerTypedLayout(lx: TypedLowering, node: Ast.Layout): ir.Statement {
  const { name } = node.name;
  const probes = new Map<Shape, ir.Identifier>();
  const types = new Types(lx, (shape) => probes.get(shape)!);
  const context = { ...contextOf(lx, node), typing: typingOf(types, name) };
  const { model } = context;
  const inferred = model.fields.flatMap((field) =>
    shapesIn(field.shape).flatMap((shape) => (shape.kind !== "window" && isOpaque(shape) ? [{ field, shape }] : [])),
  );
  for (const { field, shape } of inferred) probes.set(shape, lx.fresh(`${name}_${field.key}`));

  const decoded = decodedType(lx, types, name, model);
  const exported = lx.analysis.module.body.some((each) => each.type === "Export" && each.declaration === node);
  return ir.statements([
    lowerLayout(context, { members: decoded ? [ir.property("decoded", valueOfType(decoded))] : [] }),
    ...inferred.map(({ field, shape }) => ir.constant(probes.get(shape)!, new Probe(context, types).of(field, shape))),
    typed`${exported ? "export " : ""}type ${lx.text(node.name)} = ${types.named(model)};`,
    ...mention(keysOf(lx, name, model), []).map(ir.run),
  ]);
}

/** Each use of a field as a key of the layout's type, so that the editor can follow and rename it. */
function keysOf(lx: TypedLowering, layout: string, { references, fields }: LayoutModel): ir.Part[] {
  const inRaw = fields.flatMap(({ raws }) => raws.flatMap((raw) => lx.analysis.referencesIn(raw.node)));
  const names = new Set(
    fields.filter(({ padding }) => !padding).map(({ node: { name } }) => lx.source.slice(name.start, name.end)),
  );
  return [...references.keys(), ...inRaw]
    .filter((use) => names.has(lx.source.slice(use.start, use.end)) && !lx.analysis.shorthands.has(use))
    .map(({ start, end }) => typed`${layout}["${{ type: "Copy", start, end }}"]`);
}
