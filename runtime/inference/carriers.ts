// In the TypeScript output, these carry types to where the JavaScript output would lose them.
import { define } from "../comprehensions.ts";
import { force, type Deference, type Forced } from "../deference.ts";
import { lazyObject } from "../members.ts";

/**
 * The elements of a comprehension. Each round returns `add(element)`, so that the element is checked against the type
 * that the whole is expected to have, and then takes the return back if `added()`.
 */
export function collector(): { all: never; add<T>(element: T): T[]; added(): boolean } {
  const all: unknown[] = [];
  let seen = 0;
  return {
    all: all as never,
    add: <T>(element: T) => (all.push(element), all as T[]),
    added: () => seen < (seen = all.length),
  };
}

/** As `collector`, for an object comprehension. Any of the keys may be missing, so their type says only what kind they are. */
export function entryCollector(): {
  all: never;
  add<Key extends PropertyKey, T>(key: Key, value: T): Record<Key extends symbol ? symbol : string, T>;
  added(): boolean;
} {
  const all = {};
  let [count, seen] = [0, 0];
  return {
    all: all as never,
    add: (key, value) => (define(all, key, value), count++, all as never),
    added: () => seen < (seen = count),
  };
}

export function unbox<T>(box: [T]): T;
export function unbox<Box extends [unknown]>(box: Box): Box[0];
export function unbox<T>(box: T[]): T;
export function unbox(box: unknown[]): unknown {
  return box[0];
}

/** Gives `value` the type of an expression that is never evaluated. */
export function like<T>(_example: () => T, value?: unknown): T {
  return value as T;
}

/**
 * `lazyObject`, with read-only `keys`. A member of an intersection is read-only only if it is so in every part. The
 * branch that is plain `T` lets the type that is expected of the result reach the object.
 */
export function lazyObjectWith<Key extends string, T extends object>(
  _keys: Key[],
  object: T,
): [Key] extends [never] ? T : { [Name in keyof (Readonly<T> & Without<T, Key>)]: T[Name & keyof T] } {
  return lazyObject(object) as never;
}

type Without<T, Key> = {
  [Name in keyof T as (Name extends number ? `${Name}` : Name) extends Key ? never : Name]: T[Name];
};

/** Gives back `value`. The function never runs: it lets types be written of a value that has no name. */
export function looked<T>(value: T, _look: (value: T) => void): T {
  return value;
}

/** Reads a variable that is assigned elsewhere, with the type that it was declared with. */
export function unnarrowed<T>(read: () => T): T {
  return read();
}

/** The default of a `deference` parameter that has no annotation. */
export function deferrable<T>(value: Deference<T>): T | Deference<T> {
  return value;
}

/** Holds the value of a `deference` parameter, because the checker narrows a property and not a call. */
export function cell<T>(source: T | Deference<T>): { readonly value: T };
export function cell<T>(source: T): { readonly value: Forced<T> };
export function cell(): object {
  return {};
}

export function load(into: object, source: unknown): void {
  (into as { value: unknown }).value = force(source);
}
