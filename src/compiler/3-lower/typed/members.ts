// `deference` in classes, for the checker.
import { keyName } from "../../1-parse/literals.ts";
import { hasModifier } from "../../2-analyse/javascript/classes.ts";
import type { LazyFieldSite, Role, SurroundingSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { fieldParts, heldInDeference, type FieldParts } from "../shared/fields.ts";
import { forwardedKey } from "../shared/members.ts";
import type { StandIn } from "../shared/surroundings.ts";
import { lazyAnnotation } from "./lazy-names.ts";
import type { TypedLowering } from "./lowering.ts";
import { cast, typed, unchecked } from "./syntax.ts";

/** `{ deference a: f() }` → `$lazyObjectWith(["a"], { a: $lazyProperty(…) })`, where `a` is read-only. */
export function lowerTypedLazyObject(lx: TypedLowering, node: Ast.ObjectLiteral, role: Role): ir.Expression {
  const { properties } = node;
  const accessors = (kind: "get" | "set"): Ast.Signature[] =>
    properties.flatMap((each) => (each.type === "Method" && each.kind === kind ? each.value.signature : []));
  const mayWriteOtherType =
    accessors("get").some(({ returnType }) => returnType) &&
    accessors("set").some(({ parameters }) => parameters.list.at(-1)?.annotation);
  // A mapped type would lose a setter's own type, and is not worked out for the spread of a type parameter.
  const canMap = !mayWriteOtherType && !properties.some(({ type }) => type === "Spread");
  const keys = properties.flatMap((each) => (each.type === "LazyProperty" ? (keyName(each.key) ?? []) : []));
  const made = (object: ir.Expression): ir.Expression =>
    canMap
      ? ir.call(ir.helper("lazyObjectWith"), ir.array(...keys.map((key) => ir.literal(key))), object)
      : ir.call(ir.helper("lazyObject"), object);

  // In the argument of a generic function, a getter that reads `this` has no type.
  const object = accessors("get").length > 0 ? lx.fresh("object") : undefined;
  const value = object ? ir.call(ir.arrow([object], made(object)), lx.text(node)) : made(lx.text(node));
  return object || role === "constructed" ? ir.parenthesized(value) : value;
}

/** The getter comes first, to keep the field's doc comment, and is read-only without saying so. */
export function lowerTypedLazyField(lx: TypedLowering, site: LazyFieldSite): ir.Statement {
  const { member, node, overrides } = site;
  const { start, annotation } = node;
  const parts = fieldParts(lx, site);
  const { storage, read } = heldInDeference(parts);
  const readonly = member.modifiers.find(({ text }) => text === "readonly");
  const modifiers = readonly
    ? [lx.text({ start: member.start, end: readonly.start }), lx.text({ start: readonly.end, end: start })]
    : [lx.text({ start: member.start, end: start })];
  const head = typed`${ir.text(modifiers)}get ${parts.key.first}()${annotation ? lx.text(annotation) : ""} `;
  const name = annotation ? ir.text([storage.key, lazyAnnotation(lx, annotation)]) : storage.key;
  return ir.statements([
    ir.text([head, ir.block([ir.returns(read)])]),
    ir.text([{ ...storage, key: name }]),
    ...(overrides ? [ir.text([hiddenSetter(lx, parts)])] : []),
  ]);
}

/** Its key is one that the checker cannot read, so the field stays read-only. */
function hiddenSetter(lx: TypedLowering, { key, setterBody }: FieldParts): ir.Method {
  const value = lx.fresh("value");
  const inBase = ir.assign(ir.member(ir.name("super"), cast(key.value, "never")), value);
  return ir.method("set", ir.array(cast(key.value, unchecked())), [typed`${value}: never`], setterBody(inBase));
}

/**
 * Only a getter can take its type from a private target, with a method's overloads and type parameters. The method
 * that runs comes after it and replaces it, under a key that the checker cannot read.
 */
export function lowerTypedForwarding(lx: TypedLowering, member: Ast.ClassMember, node: Ast.Forwarding): ir.Statement {
  const target = lx.expression(node.target);
  const isStatic = hasModifier(member, "static");
  const words = member.modifiers.map(({ text }) => text).filter((text) => text !== "readonly");
  const modifiers = words.map((text) => `${text} `).join("");
  const args = lx.fresh("args");
  // The setter's parameter shows in declarations.
  const value = lx.analysis.referencesIn(node).some(({ name }) => name === "value")
    ? lx.fresh("value")
    : ir.name("value");

  const members = node.members.flatMap(({ key, method, start }) => {
    const { first, again, property } = forwardedKey(lx, key, target);
    const typedProperty = key.type === "Identifier" ? ir.dot(target, lx.text(key)) : property;
    const keyValue =
      property.type === "MemberExpression" && property.computed
        ? property.property
        : ir.literal((key as Ast.Identifier).name);
    const hidden = cast(keyValue, unchecked());
    const untyped = ir.member(cast(target, unchecked()), keyValue);
    const getter = ir.method("get", first, [], [ir.returns(typedProperty)]);
    const other = method
      ? typed`${isStatic ? "static " : ""}${ir.method("method", ir.array(hidden), [typed`...${args}: unknown[]`], [ir.returns(ir.call(untyped, ir.spread(args)))])}`
      : typed`${modifiers}${ir.method("set", again, [value], [ir.run(ir.assign(untyped, value))])}`;
    return [ir.at(start, typed`${modifiers}${getter}`), ir.at(start, other)];
  });
  return ir.statements(members);
}

/** `super` has no type that can be written, so each use gets its own stand-in, typed as the member that it reads. */
export const typedSuper = (lx: TypedLowering, site: SurroundingSite, original: ir.Expression): StandIn => ({
  hint: `super${site.start}`,
  make: () => typedSuperProxy(lx, site, original),
});

function typedSuperProxy(
  lx: TypedLowering,
  { member: name, role }: SurroundingSite,
  original: ir.Expression,
): ir.Expression {
  const [key, value] = [lx.fresh("key"), lx.fresh("value")];
  const property = ir.member(original, cast(key, "never"));
  const accessors = [ir.arrow([key], property), ir.arrow([key, value], ir.assign(property, cast(value, "never")))];
  const proxy = ir.call(ir.helper("superProxy"), ...accessors, ...(role === "callee" ? [ir.arrow([], ir.self())] : []));
  if (!name) return cast(proxy, unchecked());
  return ir.call(ir.helper("like"), ir.arrow([], ir.object([ir.property(name, ir.member(original, name))])), proxy);
}
