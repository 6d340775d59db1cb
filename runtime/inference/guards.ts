// In the TypeScript output, a pattern is tested as it is in JavaScript, and these tell the checker what that proved.
import type { KindOf, OfKind } from "./pattern-parts.ts";
import type { Callable, IsExact, Matched, Shown, SurelyTaken, Taken, Unchecked, Unmatched } from "./pattern-types.ts";

/** The result of a test, or the test itself, whose further parameters are its variables. */
type Test = boolean | ((...values: Unchecked[]) => boolean);

/** No arguments, unless `T` is or holds a bare type parameter: then nothing can be passed, and the next overload is taken. */
type IfKnown<T> = (T extends infer _ ? 0 : never) extends infer _ ? [] : never;

type Within<T, Narrowed> = Narrowed extends infer Same extends T ? Same : never;

interface Guard<P> {
  // A guard for `any` would leave nothing when it fails.
  <T>(value: T, ...unchecked: 0 extends 1 & Matched<T, P> ? [] : never): boolean;
  <T>(value: T, ...known: IfKnown<T>): value is Within<T, Matched<T, P>>;
  (value: unknown): value is Shown<P, unknown>;
}

interface Leftover<P> {
  <T>(value: T, ...known: IfKnown<T>): value is Within<T, Unmatched<T, P>>;
  (value: unknown): boolean;
}

const passes = (test: Test) => (value: unknown) => (typeof test === "function" ? test(value) : test);

/** For a pattern that takes every value of a type. */
export const is = passes as unknown as <Values>(test: Test) => (value: unknown, owner?: unknown) => value is Values;

export const fits = passes as unknown as <P>(test: Test) => Guard<P>;

/** As `fits`, where only the types of the pattern's names can tell whether it may narrow. */
export const tells = passes as <P>(test: Test) => IsExact<P> extends true ? Guard<P> : (value: unknown) => boolean;

/** Goes to the right of `instanceof`, which alone tells apart two classes that have the same members. */
export function instance<Class>(
  test: Test,
): [SurelyTaken<Class>] extends [never]
  ? { [Symbol.hasInstance](value: unknown): boolean }
  : { [Symbol.hasInstance](value: unknown): value is Taken<Class> };
export function instance(test: Test): object {
  return { [Symbol.hasInstance]: passes(test) };
}

/** Goes before `instance`, for a name that may hold a constant. It narrows for that, and leaves a class to the other. */
export const constant = passes as unknown as <Value>(
  test: Test,
) => (value: unknown) => value is Exclude<Value, Callable> & SurelyTaken<Value>;

/** After `&&`, keeps a failed guard from narrowing. */
export const perhaps: boolean = true;

/** Always passes, and narrows a value that has failed a pattern. */
export const missed = (() => () => true) as unknown as <P>() => Leftover<P>;

/**
 * Always fails, and drops from a variable the members of its declared type that `like` cannot be. Halfway through the
 * checker's work on a loop, this can leave nothing, where `refine` would leave an impossible type to complain of.
 */
export const apart = (() => false) as unknown as <T, Declared>(
  variable: unknown,
  like: T,
  declared: () => Declared,
) => variable is Declared extends unknown ? ([Declared & T] extends [never] ? Declared : never) : never;

// These are called as `refine?.(…)`, so the checker reads their arguments and nothing evaluates them.

/** Narrows a variable or a property path to the type of another value, and with a discriminant, its owner. */
export const refine: <T>(reference: unknown, like: T, owner?: unknown) => reference is T = undefined as never;

/** As `refine`, given the result of `typeof`. */
export const refineKind: <T, Kind extends KindOf<unknown>>(
  reference: T,
  kind: Kind,
) => reference is T & OfKind<T, Kind> = undefined as never;

/** Puts names and literals where the checker and the editor can see them. */
export const mention: <_Types>(...values: unknown[]) => void = undefined as never;
