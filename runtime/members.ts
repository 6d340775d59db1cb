import type { Deference } from "./deference.ts";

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

/** Turns the marked properties of a new object into getters, in their places. */
export function lazyObject<T extends object>(object: T): T {
  for (const key of Reflect.ownKeys(object)) {
    const held: unknown = Object.getOwnPropertyDescriptor(object, key)!.value;
    if (held instanceof Placeholder) Object.defineProperty(object, key, { get: () => held.deference.value });
  }
  return object;
}

/** The object that `receiver` inherits a `deference` field from, as a subclass does a static one. */
export function fieldOwner<T extends object>(receiver: T, owns: (object: T) => boolean, name: string): T {
  for (let object: T | null = receiver; object; object = Object.getPrototypeOf(object) as T | null) {
    if (owns(object)) return object;
  }
  throw new ReferenceError(`Cannot read deference "${name}" before its declaration has run, or through a Proxy`);
}
