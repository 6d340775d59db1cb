// `encumber P { x: u8 }` → `const P: Layout<P, []> = $layout({ … }); type P = { x: number };`
import { isOpaque, shapesIn } from "../../../2-analyse/layouts/measures.ts";
import type { LayoutModel, Shape } from "../../../2-analyse/layouts/model.ts";
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import { contextOf, lowerLayout, type LayoutOptions } from "../../layouts/index.ts";
import type { TypedLowering } from "../lowering.ts";
import { mention } from "../pattern-parts.ts";
import { annotationType, joined, publicType, typed, valueOfType } from "../syntax.ts";
import { decodedType } from "./decoded.ts";
import { Probe } from "./probes.ts";
import { Types } from "./types.ts";
import { typingOf } from "./typing.ts";

export function lowerTypedLayout(lx: TypedLowering, node: Ast.Layout): ir.Statement {
  const { name } = node.name;
  const probes = new Map<Shape, ir.Identifier>();
  const types = new Types(lx, node, (shape) => probes.get(shape)!);
  const context = { ...contextOf(lx, node), typing: typingOf(types, name) };
  const { model } = context;
  const inferred = model.fields.flatMap((field) =>
    shapesIn(field.shape).flatMap((shape) => (shape.kind !== "window" && isOpaque(shape) ? [{ field, shape }] : [])),
  );
  for (const { field, shape } of inferred) probes.set(shape, lx.fresh(`${name}_${field.key}`));

  const exported = lx.analysis.module.body.some((each) => each.type === "Export" && each.declaration === node);
  return ir.statements([
    lowerLayout(context, typeOptions(lx, node, decodedType(lx, types, name, model))),
    ...inferred.map(({ field, shape }) => ir.constant(probes.get(shape)!, new Probe(context, types).of(field, shape))),
    typed`${exported ? "export " : ""}type ${lx.text(node.name)} = ${types.named(model)};`,
    ...mention(keysOf(lx, name, model), []).map(ir.run),
  ]);
}

/**
 * The layout's type is written out where its parameters allow. A declaration file would otherwise spell a decoded
 * value out afresh, with none of its fields' comments or places.
 */
function typeOptions(lx: TypedLowering, { name, parameters }: Ast.Layout, decoded: ir.Part | null): LayoutOptions {
  const list = parameters?.list ?? [];
  const stated = list.flatMap(({ target, marks, optional, annotation, initializer }) => {
    if (target.type !== "Identifier" || marks.length > 0 || optional || initializer || !annotation) return [];
    if (lx.analysis.typeTokens.namesWithin(annotation, "query").length > 0) return [];
    return typed`${target.name}: ${annotationType(lx, annotation)}`;
  });
  if (stated.length < list.length) return { members: decoded ? [ir.property("decoded", valueOfType(decoded))] : [] };
  const typeArguments = [ir.word(name.name), typed`[${joined(stated, ", ")}]`, ...(decoded ? [decoded] : [])];
  return { annotation: typed`: ${publicType(lx, "Layout")}<${joined(typeArguments, ", ")}>` };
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
