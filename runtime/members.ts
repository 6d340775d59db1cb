import type { Deference } from "./deference.ts";

type Legacy = { __defineGetter__(key: PropertyKey, get: () => unknown): void };

/** Holds the place of a `deference` property while the rest of its object literal is evaluated. */
class Placeholder {
  readonly deference: Deference<unknown>;

  constructor(deference: Deference<unknown>) {
    this.deference = deference;
  }
}

/** Marks a property for `lazyObject`. The type is that of the getter it becomes. */
export function lazyProperty<T>(deference: Deference<T>): T {
  return new Placeholder(deference) as T;
}

/**
 * Turns the marked properties of a new object into getters, in their places. It is much faster when given the `keys` to
 * look under, none of which may hold a getter.
 */
export function lazyObject<T extends object>(object: T, keys?: string[]): T {
  for (const key of keys ?? Reflect.ownKeys(object)) {
    const held: unknown = keys ? object[key as keyof T] : Object.getOwnPropertyDescriptor(object, key)!.value;
    if (held instanceof Placeholder) defineGetter(object, key, held.deference);
  }
  return object;
}

/** The legacy method is the faster, since it reads no descriptor. Like a literal's getter, this one is enumerable. */
function defineGetter(object: object, key: PropertyKey, deference: Deference<unknown>): void {
  (Object.prototype as Legacy).__defineGetter__.call(object, key, () => deference.value);
}
