// `deference` in classes and objects.
import { keyName } from "../../1-parse/literals.ts";
import { isSteadyKey } from "../../2-analyse/dialect/members.ts";
import { hasModifier } from "../../2-analyse/javascript/classes.ts";
import type { Role } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { thunk } from "./deference.ts";
import type { Lowering } from "./lowering.ts";

/** `{ deference a: f() }` → `$lazyObject({ a: $lazyProperty($deference(() => f(), "a")) })` */
export function lowerLazyObject(lx: Lowering, node: Ast.ObjectLiteral, role: Role): ir.Expression {
  const object = ir.call(ir.helper("lazyObject"), lx.text(node));
  return role === "constructed" ? ir.parenthesized(object) : object;
}

export function lowerLazyProperty(lx: Lowering, { mark, key, value }: Ast.LazyProperty): ir.Property {
  const name = keyName(key) ?? null;
  const marked = ir.call(ir.helper("lazyProperty"), thunk(lx, mark.async, value, name));
  return name === "__proto__"
    ? ir.property(name, marked)
    : { type: "Property", key: lx.text(key), computed: false, value: marked };
}

/** The two members that a `deference` field becomes. A private field is hidden, and still works once its object is frozen. */
export function lazyFieldMembers(
  lx: Lowering,
  member: Ast.ClassMember,
  node: Ast.LazyField,
): { storage: ir.Field; getter: ir.Method } {
  const { mark, key, value } = node;
  const name = keyName(key) ?? null;
  const field = lx.fresh(`#${name?.replace("#", "") ?? "value"}`);
  const storage: ir.Field = {
    type: "PropertyDefinition",
    static: hasModifier(member, "static"),
    key: field,
    value: thunk(lx, mark.async, value, name),
  };

  const object = lx.fresh("object");
  const owns = ir.arrow([object], ir.binary(field, "in", object));
  const inherited = ir.call(ir.helper("fieldOwner"), ir.self(), owns, ir.literal(name ?? "(computed)"));
  const owner = ir.conditional(ir.binary(field, "in", ir.self()), ir.self(), inherited);
  const getter = ir.method(
    "get",
    lx.text(key),
    [],
    [ir.returns({ type: "Force", certain: true, argument: ir.dot(owner, field) })],
  );
  return { storage, getter };
}

/** A key as it is written the first time and after that, and the target's property under it. */
export function forwardedKey(
  lx: Lowering,
  key: Ast.Key,
  object: ir.Expression,
): Record<"first" | "again" | "property", ir.Expression> {
  if (key.type !== "ComputedKey")
    return { first: lx.text(key), again: lx.text(key), property: ir.member(object, keyName(key)) };
  const computed = lx.expression(key.expression);
  if (isSteadyKey(lx.analysis, key))
    return { first: ir.array(computed), again: ir.array(computed), property: ir.member(object, computed) };
  const kept = lx.fresh("key");
  lx.host([kept]);
  return { first: ir.array(ir.assign(kept, computed)), again: ir.array(kept), property: ir.member(object, kept) };
}
