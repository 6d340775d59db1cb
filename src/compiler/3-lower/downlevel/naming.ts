// A function or class with no name takes that of what it is assigned to. Lowering must neither lose nor change it.
import { keyName } from "../../1-parse/literals.ts";
import { unwrap } from "../../2-analyse/javascript/operators.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Downlevelling, Visited } from "./downlevelling.ts";

/** `() => {}` → `({ a: () => {} }).a`, for a value that is no longer assigned straight to `a`. */
export function named(dx: Downlevelling, node: Ast.Expression, name: string | ir.Expression): ir.Expression {
  const inner = unwrap(node);
  const anonymous = (inner.type === "Function" || inner.type === "Class") && !inner.name;
  return anonymous ? withName(dx.expression(node), name) : dx.expression(node);
}

export function withName(value: ir.Expression, name: string | ir.Expression): ir.Expression {
  const property: ir.Property =
    typeof name === "string" ? ir.property(name, value) : { type: "Property", key: name, computed: true, value };
  return ir.member(ir.object([property]), name);
}

/** `[k]: class …` → `...((name$) => ({ [name$]: … }))(k)` */
export function passComputedName(dx: Downlevelling, node: Ast.Property): void {
  const name = dx.computedNames.get(node);
  if (!name || node.key.type !== "ComputedKey") return;
  const object = ir.object([{ type: "Property", key: name, computed: true, value: dx.expression(node.value) }]);
  dx.rewrite(node, [ir.text([ir.spread(ir.call(ir.arrow([name], object), dx.expression(node.key.expression)))])]);
}

/** The name that JavaScript gives a class. Call it once for each. */
export function nameOfClass(dx: Downlevelling, node: Ast.Class, suspends: boolean): string | ir.Identifier {
  if (node.name) return node.name.name;
  let value: Visited = node;
  while (dx.parentOf(value).type === "Parenthesized") value = dx.parentOf(value);
  const parent = dx.parentOf(value);
  switch (parent.type) {
    case "Declarator":
    case "BindingElement":
    case "Parameter":
      return parent.target.type === "Identifier" ? parent.target.name : "";
    case "Assignment":
      return parent.target.type === "Identifier" && ["=", "&&=", "||=", "??="].includes(parent.operator)
        ? parent.target.name
        : "";
    case "Shorthand":
      return parent.name.name;
    case "Property":
    case "Field":
      // `__proto__: value` sets the prototype, and names nothing.
      if (parent.type === "Property" && keyName(parent.key) === "__proto__") return "";
      // A computed key reaches the class through an arrow function, inside which the class could not await or yield.
      if (parent.key.type !== "ComputedKey" || suspends) return keyName(parent.key) ?? "";
      return dx.computedNames.set(parent, dx.fresh("name")).get(parent)!;
    case "ExpressionStatement":
      return dx.parentOf(parent).type === "Export" ? "default" : "";
    default:
      return parent.type === "Export" ? "default" : "";
  }
}
