// Deference values and names.
import type { NameSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { blockOf } from "./defer.ts";
import { functionBody } from "./destinations.ts";
import type { Lowering } from "./lowering.ts";

/** `deference to f()` → `$deference(() => f())` */
export function thunk(lx: Lowering, async: boolean, node: Ast.Expression | Ast.Block, name: string | null): ir.Thunk {
  return { type: "Thunk", async, name, body: node.type === "Block" ? blockOf(lx, node) : functionBody(lx, node) };
}

/** `deference a = f()` → `const a = $deference(() => f(), "a");` */
export function lowerLazyDeclaration(
  lx: Lowering,
  { mark, name, annotation, value }: Ast.LazyDeclaration,
  lowerAnnotation: (annotation: Ast.Span) => ir.Part,
): ir.Statement {
  const type = annotation ? [lowerAnnotation(annotation)] : [];
  const equals = lx.text({ start: (annotation ?? name).end, end: value.start });
  const deferred = thunk(lx, mark.async, value, name.name);
  return ir.text([ir.word("const "), lx.text(name), ...type, equals, deferred, ir.word(";")]);
}

/** `a` → `a.value` or `$force(a)`; `nil` → `null` */
export function lowerName(lx: Lowering, { node, role, binding }: NameSite): ir.Expression {
  const certain = binding?.lazy === "certain";
  const value: ir.Expression = binding ? { type: "Force", certain, argument: lx.text(node) } : ir.literal(null);
  if (role === "shorthand") return ir.text([ir.property(node.name, value)]);
  // `a.value()` would pass the deference as `this`, and `new $force(a)` would construct the wrong thing.
  if (role === "callee" && certain) return ir.parenthesized(ir.sequence([ir.literal(0), value]));
  return role === "constructed" && !certain ? ir.parenthesized(value) : value;
}
