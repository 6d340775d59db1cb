// `deference` names, whose annotation is the type of a read.
import type { Binding } from "../../2-analyse/scope.ts";
import { firstFrom, type NameSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { insideOf } from "../shared/defer.ts";
import { lowerName, thunk } from "../shared/deference.ts";
import type { TypedLowering } from "./lowering.ts";
import { annotationType, cellOf, deferenceOf, runtimeType, typed } from "./syntax.ts";

/** `: T` → `: Deference<T>` */
export function lazyAnnotation(lx: TypedLowering, annotation: Ast.Span): ir.Text {
  return typed`: ${deferenceOf(lx, annotationType(lx, annotation))}`;
}

/** `deference a: T` → `a: T | Deference<T>` */
export function lowerTypedParameter(lx: TypedLowering, node: Ast.Parameter): ir.Text {
  const { target, optional, annotation, initializer } = node;
  const name = lx.text({ start: target.start, end: (optional ?? target).end });
  const deferred = initializer && thunk(lx, false, initializer, (target as Ast.Identifier).name);
  if (!annotation) return deferred ? typed`${name} = ${ir.call(ir.helper("deferrable"), deferred)}` : name;

  const type = annotationType(lx, annotation);
  const loose = lx.analysis.typeTokens.isLoose(annotation);
  const head = typed`${name}: ${loose ? typed`(${type})` : type} | ${deferenceOf(lx, type)}`;
  return deferred ? typed`${head} = ${deferred}` : head;
}

/** The declarations of the cells of a function's `deference` parameters, which start its body. */
export function parameterCells(lx: TypedLowering, { signature, body }: Ast.Func): ir.Statement[] {
  return signature.parameters.list.flatMap(({ target }) => {
    const binding = target.type === "Identifier" ? lx.analysis.bindingOf(target) : undefined;
    if (!binding?.lazy || !lx.analysis.referencesIn(body!).some((use) => lx.analysis.bindingOf(use) === binding))
      return [];
    const cell = lx.fresh(binding.node.name);
    lx.cells.set(binding, { name: cell, from: body!.start });
    forceTypeQueries(lx, body!, (found) => found === binding);
    return ir.at(target.start, ir.constant(cell, ir.call(ir.helper("cell"), ir.name(binding.node.name))));
  });
}

/** Gives a function that is not a def its cells. */
export function addCells(lx: TypedLowering, node: Ast.Func): void {
  // A layout lowers its expressions more than once, and the body stays replaced.
  if (
    node.signature.parameters.list.some(
      ({ target }) => target.type === "Identifier" && lx.cells.has(lx.analysis.bindingOf(target)!),
    )
  )
    return;
  const cells = parameterCells(lx, node);
  if (cells.length === 0) return;
  const body = node.body as Ast.Block | Ast.Expression;
  const lowered = body.type === "Block" ? undefined : (lx.expression(body) as ir.Block | ir.Expression);
  const statements = lowered
    ? [...cells, ...(lowered.type === "BlockStatement" ? lowered.body : [ir.at(body.start, ir.returns(lowered))])]
    : insideOf(lx, body as Ast.Block, cells);
  lx.replace(body, ir.text([ir.block(statements)]));
}

/** An import's cell is a function, because a module in a cycle may be called before it has run. */
export function importCell(lx: TypedLowering, binding: Binding): ir.Text {
  const cell = lx.fresh(binding.node.name);
  lx.cells.set(binding, { name: cell, from: 0 });
  const type = typed`${runtimeType("Forced")}<typeof ${binding.node.name}>`;
  return ir.at(
    binding.node.start,
    typed`\nfunction ${cell}() {}\ndeclare namespace ${cell} { const value: ${type}; }\n`,
  );
}

export function lowerTypedName(lx: TypedLowering, site: NameSite): ir.Expression {
  if (site.role !== "shorthand") return readThroughCell(lx, site) ?? lowerName(lx, site);
  // The key is a copy too, so that renaming the property finds it.
  const key: ir.Part = site.node.name === "__proto__" ? typed`["__proto__"]` : lx.text(site.node);
  return typed`${key}: ${lowerTypedName(lx, { ...site, role: "read" })}`;
}

/** `a` → `($load(a$, a), a$.value)`, or as in JavaScript for a name that has no cell. */
function readThroughCell(lx: TypedLowering, { node, binding }: NameSite): ir.Expression | undefined {
  const cell = binding && cellOf(lx, binding, node);
  if (!cell) return undefined;
  return ir.parenthesized(ir.sequence([ir.call(ir.helper("load"), cell, lx.text(node)), ir.member(cell, "value")]));
}

/** `typeof a` → `typeof a.value` */
export function forceTypeQueries(lx: TypedLowering, within: Ast.Span, wanted: (binding: Binding) => boolean): void {
  const { sites } = lx.analysis;
  for (const site of sites.slice(firstFrom(sites, within.start), firstFrom(sites, within.end))) {
    if (site.kind !== "type") continue;
    for (const { node, binding } of lx.analysis.typeTokens.queriesWithin(site, site.scope)) {
      if (!binding?.lazy || !wanted(binding)) continue;
      const span = { start: node.start, end: node.end };
      const holder = cellOf(lx, binding, span) ?? ir.text([{ type: "Copy", ...span }]);
      lx.replace(span, ir.at(span.start, ir.member(holder, "value")));
    }
  }
}
