// The types of computed keys, of the items of something other than an array, and of `typeof`.
import type { Callable, Named, Unchecked } from "./pattern-types.ts";

/** The type of `Owner.key`. If there is none, the user's own code has the error. */
export type MemberOf<Owner, Key> = Key extends keyof Owner ? Owner[Key] : Unchecked;

/** A `T` in which any key may be looked up. Those that it declares are still its own. */
export type Keyed<T> = T & { [key: string]: unknown };

/** `Key`, if its type tells which key it is. */
export type OneKey<Key, Whole = Key> = Key extends PropertyKey
  ? [Whole] extends [Key]
    ? {} extends Record<Key, 0>
      ? never
      : Key
    : never
  : never;

/**
 * The pattern `P`, with an entry `[key, pattern]` for each computed key. Of a key that could be any of several, it is only
 * known that the pattern may fail, as with a name of unknown type.
 */
// prettier-ignore
export type WithKeys<P, Entries, Exact = true> =
  Entries extends [[infer Key, infer Value], ...infer Others] ? (
    [OneKey<Key>] extends [never] ? WithKeys<P, Others, false>
    : WithKeys<{ [K in keyof P | OneKey<Key>]: K extends keyof P ? P[K] : Value }, Others, Exact>
  )
  : Exact extends true ? P
  : Named<unknown, P>;

/** What reading a computed key gives, where the key is there. */
// prettier-ignore
export type ValueAt<T, Key> =
  0 extends 1 & T ? T
  : T extends unknown ? (Key extends keyof T ? T[Key] : unknown)
  : never;

export type ItemOf<T> = 0 extends 1 & T ? T : T extends ArrayLike<infer Item> ? Item : unknown;

/** What `...rest` binds in `Name [ … ]`. */
export type RestOf<T> = 0 extends 1 & T ? T : T extends { subarray(): infer View } ? View : ItemOf<T>[];

/** The results that `typeof` can give for a `T`. */
// prettier-ignore
export type KindOf<T> =
  unknown extends T ? keyof Kinds
  : T extends string ? "string"
  : T extends number ? "number"
  : T extends bigint ? "bigint"
  : T extends boolean ? "boolean"
  : T extends symbol ? "symbol"
  : T extends undefined | void ? "undefined"
  : T extends Callable | Function ? "function"
  : T extends null ? "object"
  : { [K in keyof Kinds]: [NonNullable<Kinds[K]>] extends [never] ? never : Kinds[K] extends T ? K : never }[keyof Kinds] | "object";

interface Kinds {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  symbol: symbol;
  undefined: undefined;
  object: object | null;
  function: Function;
}

/** What a `T` is, if `typeof` gives one of `Kind`. */
// prettier-ignore
export type OfKind<T, Kind extends keyof Kinds> =
  unknown extends T ? (0 extends 1 & T ? Unchecked : Kinds[Kind])
  : T extends unknown ? ([KindOf<T>] extends [Kind] ? T : [KindOf<T> & Kind] extends [never] ? never : T & Kinds[KindOf<T> & Kind])
  : never;
