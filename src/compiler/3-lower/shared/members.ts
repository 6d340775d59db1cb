// `deference` in classes and objects.
import { keyName } from "../../1-parse/literals.ts";
import { isSteadyKey } from "../../2-analyse/dialect/members.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { thunk } from "./deference.ts";
import type { Lowering } from "./lowering.ts";

/** `deference a: f()` → `a: $lazyProperty($deference(() => f(), "a"))`, which `$lazyObject` turns into a getter. */
export function lowerLazyProperty(lx: Lowering, { mark, key, value }: Ast.LazyProperty): ir.Property {
  const name = keyName(key) ?? null;
  const marked = ir.call(ir.helper("lazyProperty"), thunk(lx, mark.async, value, name));
  return name === "__proto__"
    ? ir.property(name, marked)
    : { type: "Property", key: lx.text(key), computed: false, value: marked };
}

/** A member's key as it is written the first time and after that, and as a value. */
export function repeatedKey(lx: Lowering, key: Ast.Key): Record<"first" | "again" | "value", ir.Expression> {
  if (key.type !== "ComputedKey") return { first: lx.text(key), again: lx.text(key), value: ir.literal(keyName(key)) };
  const computed = lx.expression(key.expression);
  if (isSteadyKey(lx.analysis, key)) return { first: ir.array(computed), again: ir.array(computed), value: computed };
  const kept = lx.fresh("key");
  lx.host([kept]);
  return { first: ir.array(ir.assign(kept, computed)), again: ir.array(kept), value: kept };
}

/** The key of a forwarded member, and the target's property under it. */
export function forwardedKey(
  lx: Lowering,
  key: Ast.Key,
  object: ir.Expression,
): Record<"first" | "again" | "property", ir.Expression> {
  const { first, again, value } = repeatedKey(lx, key);
  return { first, again, property: ir.member(object, key.type === "ComputedKey" ? value : keyName(key)) };
}
