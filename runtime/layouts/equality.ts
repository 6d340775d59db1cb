import { classOf } from "./cursor.ts";
import { isList } from "./output.ts";

type Fields = Record<string, unknown>;

/** Tells whether a property is the same in both without reading it, or returns false to have it read. */
export type Shortcut = (given: object, read: object, key: string) => boolean;

export function sameBytes(one: Uint8Array, other: Uint8Array): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}

const isPlain = (value: object): boolean =>
  Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;

/**
 * Compares a value that was given with one that was read. An instance of a class may hide its state, so with a
 * `shortcut`, where the caller has another way to tell, it equals only itself.
 */
export function equal(given: unknown, read: unknown, shortcut?: Shortcut): boolean {
  if (Object.is(given, read)) return true;
  if (typeof given !== "object" || typeof read !== "object" || !given || !read) return false;
  if (classOf(given) === "Uint8Array" && classOf(read) === "Uint8Array")
    return sameBytes(given as Uint8Array, read as Uint8Array);
  if (isList(given) || isList(read)) {
    if (!isList(given) || !isList(read) || given.length !== read.length) return false;
    for (let index = 0; index < read.length; index++) if (!equal(given[index], read[index], shortcut)) return false;
    return true;
  }
  if (!isPlain(given) || !isPlain(read)) {
    if (shortcut || given.constructor !== read.constructor) return false;
    if (given instanceof Date) return Object.is(+given, +(read as Date));
    if (given instanceof Map || given instanceof Set) return equal([...given], [...(read as typeof given)]);
  }
  return [...new Set([...Object.keys(given), ...Object.keys(read)])].every(
    (key) => shortcut?.(given, read, key) || equal((given as Fields)[key], (read as Fields)[key], shortcut),
  );
}
