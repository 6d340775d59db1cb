// A `deference` field is a private field and a getter. No code can get hold of it, so it needs no Deference object.
import { follow, isDeference, refuse } from "./deference.ts";

/** What the private field holds until its value is known. */
export const unread = /* @__PURE__ */ Symbol("unread");
const running = /* @__PURE__ */ Symbol("running");

/** The value of a field that now holds `held`. The first read computes it, and hands it to `store`. */
export function readField(
  held: unknown,
  store: (held: unknown) => void,
  compute: () => unknown,
  name?: string,
): unknown {
  // Comparing a value of any type with a symbol is slow, and asking for its type is not.
  if (typeof held !== "symbol" || (held !== unread && held !== running)) return held;
  if (held === running) refuse(name);
  let result: unknown = unread;
  store(running);
  try {
    const computed = compute();
    return (result = isDeference(computed) ? followInto(store, computed) : computed);
  } finally {
    store(result);
  }
}

/** A chain may end in a promise, which the field must forget if it rejects. */
function followInto(store: (held: unknown) => void, chain: unknown): unknown {
  return follow(chain, [(failed) => failed && store(unread)]);
}

/** The object that `receiver` inherits a `deference` field from, as a subclass does a static one. */
export function fieldOwner<T extends object>(receiver: T, owns: (object: T) => boolean, name: string): T {
  for (let object: T | null = receiver; object; object = Object.getPrototypeOf(object) as T | null) {
    if (owns(object)) return object;
  }
  throw new ReferenceError(`Cannot read deference "${name}" before its declaration has run, or through a Proxy`);
}

/** Removes what a base class put under the key of a `deference` field, which would hide its getter. Gives `held` back. */
export function overrideField<T>(object: object, key: PropertyKey, held: T): T {
  // This is most of what such a field costs, and `Object.hasOwn` takes half as long again.
  if (Object.prototype.hasOwnProperty.call(object, key)) delete (object as Record<PropertyKey, unknown>)[key];
  return held;
}

export function refuseAssignment(key: PropertyKey): never {
  throw new TypeError(`Cannot assign to "${String(key)}", which is a deference`);
}
