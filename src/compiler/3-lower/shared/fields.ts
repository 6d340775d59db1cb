// A `deference` field becomes a getter and a private field, which is hidden and still works once its object is frozen.
import { keyName } from "../../1-parse/literals.ts";
import { hasModifier } from "../../2-analyse/javascript/classes.ts";
import type { LazyFieldSite } from "../../2-analyse/sites.ts";
import * as ir from "../../ir/index.ts";
import { thunk } from "./deference.ts";
import type { Lowering } from "./lowering.ts";
import { repeatedKey } from "./members.ts";

export interface FieldParts {
  /** The private field's name. */
  field: ir.Identifier;
  key: ReturnType<typeof repeatedKey>;
  computation: ir.Thunk;
  /** In the getter, the object that has the private field: `this`, or one that it inherits from. */
  owner: ir.Expression;
  /** The private field, starting as `initial`. */
  storage: (initial: ir.Expression) => ir.Field;
  /** The body of the setter that lets a base class's constructor assign the key, until this field takes it over. */
  setterBody: (assignInBase: ir.Expression) => ir.Statement[];
}

export function fieldParts(lx: Lowering, { member, node, overrides }: LazyFieldSite): FieldParts {
  const name = keyName(node.key) ?? null;
  const field = lx.fresh(`#${name?.replace("#", "") ?? "value"}`);
  const written = overrides ? null : lx.text(node.key);
  const key = written ? { first: written, again: written, value: ir.literal(name) } : repeatedKey(lx, node.key);
  const isOwn = ir.binary(field, "in", ir.self());
  const object = lx.fresh("object");
  const owns = ir.arrow([object], ir.binary(field, "in", object));
  const inherited = ir.call(ir.helper("fieldOwner"), ir.self(), owns, ir.literal(name ?? "(computed)"));
  return {
    field,
    key,
    computation: thunk(lx, node.mark.async, node.value, name),
    owner: ir.conditional(isOwn, ir.self(), inherited),
    storage: (initial) => ({
      type: "PropertyDefinition",
      static: hasModifier(member, "static"),
      key: field,
      value: overrides ? ir.call(ir.helper("overrideField"), ir.self(), key.value, initial) : initial,
    }),
    setterBody: (assignInBase) => [
      ir.when(isOwn, [ir.run(ir.call(ir.helper("refuseAssignment"), key.value))]),
      ir.run(assignInBase),
    ],
  };
}

/** `#a$ = $deference(() => f(), "a")`, which a getter reads as `this.#a$.value`. */
export function heldInDeference({ field, computation, owner, storage }: FieldParts): {
  storage: ir.Field;
  read: ir.Expression;
} {
  return { storage: storage(computation), read: { type: "Force", certain: true, argument: ir.dot(owner, field) } };
}
