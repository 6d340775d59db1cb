// `deference` in classes and objects.
import { keyName } from "../1-parse/literals.ts";
import { isSteadyKey } from "../2-analyse/dialect/members.ts";
import { hasModifier } from "../2-analyse/javascript/classes.ts";
import type { Role } from "../2-analyse/sites.ts";
import type * as Ast from "../ast/index.ts";
import * as ir from "../ir/index.ts";
import { thunk } from "./deference.ts";
import type { Lowering } from "./lowering.ts";
import { typedLazyField } from "./typed/members.ts";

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

/**
 * `deference a = f()` → `#a$ = $deference(() => f(), "a"); get a() { return this.#a$.value; }`
 * A private field is hidden, and still works once its object is frozen.
 */
export function lowerLazyField(lx: Lowering, member: Ast.ClassMember, node: Ast.LazyField): ir.Statement {
  const { start, mark, key, value } = node;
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
  if (lx.types) return typedLazyField(lx, member, node, storage, getter);
  return ir.statements([ir.text([storage]), ir.text([lx.text({ start: member.start, end: start }), getter])]);
}

/** `deference to this.a { f(), b }` → `f(...args$) { return this.a.f(...args$); } get b() { … } set b(value$) { … }` */
export function lowerForwarding(
  lx: Lowering,
  member: Ast.ClassMember,
  { target, members }: Ast.Forwarding,
): ir.Statement {
  const object = lx.expression(target);
  const isStatic = hasModifier(member, "static");
  const [args, value] = [lx.fresh("args"), lx.fresh("value")];

  const methods = members.flatMap(({ key, method, start }) => {
    const { first, again, property } = forwardedKey(lx, key, object);
    const define = (kind: ir.Method["kind"], name: ir.Expression, params: ir.Target[], body: ir.Statement): ir.Text =>
      ir.at(start, ir.text([{ ...ir.method(kind, name, params, [body]), static: isStatic }]));
    if (method) return [define("method", first, [ir.rest(args)], ir.returns(ir.call(property, ir.spread(args))))];
    return [
      define("get", first, [], ir.returns(property)),
      define("set", again, [value], ir.run(ir.assign(property, value))),
    ];
  });
  return ir.statements(methods);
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
