// What patterns do to types. The TypeScript output spells each pattern as a type:
//   `_`, `x`       → unknown          `"a" | 1`, `nil`, `String` → "a" | 1, null | undefined, string
//   `1 to 9`       → Some<number>     `Name { a }`               → Named<typeof Name, { a: unknown }>
//   `{ a: p }`     → { a: P }         `[p, ...rest]`             → [P, ...unknown[]]

/** For the variables of generated tests, and for the parts of a value that the user has typed as `any`. */
export type Unchecked = ReturnType<typeof JSON.parse>;

export interface Some<Values> {
  "deference.some": Values;
}

export interface Named<Value, Rest = unknown> {
  "deference.named": [Value, Rest];
}

type Primitive = string | number | boolean | bigint | symbol | null | undefined | void;
type List = readonly unknown[];
export type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);
type IsNever<T> = [T] extends [never] ? true : false;
type Plain<T> = { [K in keyof T]: T[K] } & {};

// prettier-ignore
export type InstanceOf<Class> =
  Class extends StringConstructor ? string
  : Class extends NumberConstructor ? number
  : Class extends BooleanConstructor ? boolean
  : Class extends ObjectConstructor ? object
  : Class extends { prototype: infer Prototype } ? (
    unknown extends Prototype ? (Class extends abstract new (...args: never) => infer Made ? Made : object) : Prototype
  )
  : object;

/** The values that the pattern `Name` may take, given the type of the name. */
export type Taken<Value> = Value extends Callable ? InstanceOf<Value> : Value;

/** The values that it is sure to take: none, unless the name's type tells which class or constant it holds. */
// prettier-ignore
export type SurelyTaken<Value, Whole = Value> =
  unknown extends Value ? never
  : Value extends unknown ? (
    [Whole] extends [Value] ? (
      Value extends ObjectConstructor ? object
      : Value extends Callable ? (object extends InstanceOf<Value> ? never : InstanceOf<Value>)
      : Value extends PropertyKey ? ({} extends Record<Value, 0> ? never : Value)
      : Value extends boolean | null | undefined ? Value
      : never
    ) : never
  ) : never;

/** All that a pattern shows of a value of which nothing was known. */
// prettier-ignore
export type Shown<P, Part> =
  unknown extends P ? Part
  : P extends Primitive ? P
  : P extends Some<infer Values> ? Values
  : P extends Named<infer Value, infer Rest> ? (unknown extends Value ? Shown<Rest, Part> : Matched<Taken<Value>, Rest, Part>)
  : { [K in keyof P]: Shown<P[K], Part> };

/** The values that a pattern is sure to take. */
// prettier-ignore
type Sure<P> =
  unknown extends P ? unknown
  : P extends Primitive ? P
  : P extends Some<unknown> ? never
  : P extends Named<infer Value, infer Rest> ? SurelyTaken<Value> & Sure<Rest>
  : P extends List ? { readonly [K in keyof P]: Sure<P[K]> }
  : object & { [K in keyof P]: Sure<P[K]> };

/** Whether a value that fails the pattern is sure not to be one of the types that the pattern narrows to. */
export type IsExact<P> = [Shown<P, unknown>] extends [Sure<P>] ? true : false;

/**
 * What a `T` is once it has matched `P`. As with the `in` operator, the members of a union that declare the pattern's
 * keys are preferred; if there are none, any member may have them, with the type `Part`.
 */
// prettier-ignore
export type Matched<T, P, Part = unknown> =
  unknown extends P ? T
  : P extends unknown ? (IsNever<Members<T, P, never>> extends true ? Members<T, P, Part> : Members<T, P, never>)
  : never;

// prettier-ignore
type Members<T, P, Part> =
  T extends unknown ? (
    unknown extends T ? (0 extends 1 & T ? OfUnchecked<P> : Shown<P, unknown>)
    : P extends Primitive ? Common<T, P, Part>
    : P extends Some<infer Values> ? Common<T, Values, Part>
    : P extends Named<infer Value, infer Rest> ? (
      unknown extends Value ? (unknown extends Rest ? T : Members<T, Rest, Part>)
      : unknown extends Rest ? Common<T, Taken<Value>, Part>
      : Members<Common<T, Taken<Value>, Part>, Rest, Part>
    )
    : T extends Primitive ? never
    : P extends List ? AsArray<T, P>
    : AsObject<T, P, Part>
  ) : never;

/** As in TypeScript's own tests, `any` gives way to a primitive or a class, and to nothing else. */
type OfUnchecked<P> = P extends Primitive | Some<unknown> | Named<unknown> ? Shown<P, Unchecked> : Unchecked;

/** What `p as name` binds in a part of a value, which has no type of its own if the value is `any`. */
export type Bound<T, P> = 0 extends 1 & T ? Matched<T, P> : T;

// prettier-ignore
type Common<T, U, Part> =
  T extends U ? T
  : U extends T ? U
  : [T, U] extends [object, object] ? (IsNever<Part> extends true ? never : T & U)
  : T extends Primitive ? (U extends Primitive ? T & U : never)
  : never;

/** Names and `_` are left out, because nothing can be decided of a type parameter that they stand for. */
type Tested<P> = { [K in keyof P]: unknown extends P[K] ? never : K }[keyof P];

type Fields<T, P, Part> = {
  [K in keyof P]: K extends keyof T
    ? unknown extends P[K]
      ? string extends keyof T
        ? T[K]
        : unknown
      : Matched<T[K], P[K]>
    : IsNever<Part> extends false
      ? Shown<P[K], Part>
      : K extends Tested<P>
        ? Extract<P[K], undefined>
        : never;
};

type Impossible<T, P, F> = {
  [K in keyof F]: K extends Exclude<keyof T & keyof P, Tested<P>> ? never : IsNever<F[K]> extends true ? K : never;
}[keyof F];
type Changed<T, F> = { [K in keyof F as T extends Record<K, F[K]> ? never : K]: F[K] };

// prettier-ignore
type AsObject<T, P, Part, F = Fields<T, P, Part>> =
  T extends F ? T
  : IsNever<Impossible<T, P, F>> extends false ? never
  : true extends ChoosesList<T, P> ? Replaced<T, Plain<Changed<T, F>>>
  : T & Plain<Changed<T, F>>;

/**
 * Whether a pattern picks one of several iterable types in some part. An intersection would keep the others there, as
 * `string & Item[]`, whose items and methods are not those of the list.
 */
// prettier-ignore
type ChoosesList<T, P, Iterables = Extract<T, Iterable<unknown>>> =
  P extends Primitive | Some<Primitive> ? false
  : P extends List | Named<unknown> | Some<unknown> ? ([Iterables] extends [string] ? false : IsUnion<Iterables>)
  : T extends object ? { [K in keyof P & keyof T]: ChoosesList<T[K], P[K]> }[keyof P & keyof T]
  : false;

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** A class with private members cannot be written out key by key, so it is only added to. */
type Replaced<T, Parts, Rest = { [K in keyof T as K extends keyof Parts ? never : K]: T[K] }> = Rest & Parts extends T
  ? Rest & Parts
  : T & Parts;

// A plain array stays one, so that it can still be added to.
// prettier-ignore
type AsArray<T, P> =
  T extends List ? (
    unknown[] extends P ? T
    : T[number][] extends T ? T & Elements<T, P>
    : T extends Elements<T, P> ? T
    : Elements<T, P>
  )
  : unknown[] extends T ? Shown<P, unknown>
  : T extends Iterable<infer Element> ? (Element[] extends T ? AsArray<Element[], P> : never)
  : never;

// prettier-ignore
type Elements<T extends List, P> =
  P extends [] ? ([] extends T ? [] : never)
  : unknown[] extends P ? [...T]
  : T extends readonly [] ? never
  : P extends [infer First, ...infer Rest] ? (
    CanMatch<T[0], First> extends true ? [Matched<T[0], First>, ...Elements<Tail<T>, Rest>] : never
  )
  : P extends [...infer Rest, infer Final] ? (
    CanMatch<Last<T>, Final> extends true ? [...Elements<Init<T>, Rest>, Matched<Last<T>, Final>] : never
  )
  : never;

type CanMatch<T, P> = unknown extends P ? true : IsNever<Matched<T, P>> extends true ? false : true;

/** Inference cannot take apart an intersection of arrays, which shows as elements that are not the array's. */
type Part<T extends List, Rest extends List> = [Rest[number]] extends [T[number]] ? Rest : T[number][];

export type Tail<T extends List> = T extends readonly [unknown?, ...infer Rest] ? Part<T, Rest> : T[number][];
export type Init<T extends List> = T extends readonly [...infer Rest, unknown] ? Part<T, Rest> : T[number][];
export type Last<T extends List> = T extends readonly [...unknown[], infer Final]
  ? unknown extends Final
    ? T[number]
    : Final
  : T[number];

/** What `...rest` binds in an object pattern. */
export type Others<T, Keys extends PropertyKey> = T extends unknown
  ? 0 extends 1 & T
    ? T
    : { [K in keyof T as K extends Keys ? never : K]: T[K] }
  : never;

/** What a `T` is once it has failed `P`. An object that could fail in only one of its parts is narrowed in that part. */
// prettier-ignore
export type Unmatched<T, P, Whole = P> =
  T extends Sure<P> ? (0 extends 1 & T ? T : never)
  : T extends Primitive ? T
  : [P] extends [Primitive | Some<unknown> | Named<unknown>] ? T
  : P extends unknown ? (
    [Whole] extends [P] ? (IsNever<Members<T, P, never>> extends true ? T : FailedPart<T, P>) : T
  ) : never;

// prettier-ignore
type Unsure<T, P> = {
  [K in keyof P]:
    K extends keyof T ? (T extends Record<K, Sure<P[K]>> ? never : K)
    : K extends Tested<P> ? (undefined extends P[K] ? never : K)
    : K;
}[P extends List ? keyof P & `${number}` : keyof P];

type SameLength<T, P> = P extends List ? (T extends Sure<{ [K in keyof P]: unknown }> ? true : false) : true;

// prettier-ignore
type FailedPart<T, P, Keys = Unsure<T, P>, K = Keys> =
  SameLength<T, P> extends false ? T
  : IsNever<Keys> extends true ? never
  : K extends keyof T & Tested<P> ? (
    [Keys] extends [K] ? (T[K] extends Unmatched<T[K], P[K]> ? T : With<T, K, Unmatched<T[K], P[K]>>)
    : [T, P] extends [List, List] ? FailedItems<T, P>
    : T
  )
  : T;

/** A tuple fails in its first item, or passes there and fails later. The cases do not overlap, so they stay few. */
// prettier-ignore
type FailedItems<T, P> =
  [T, P] extends [readonly [infer Item, ...infer Items], [infer First, ...infer Rest]]
    ? Prepend<Unmatched<Item, First>, Items> | Prepend<Matched<Item, First>, FailedItems<Items, Rest>>
  : unknown[] extends P ? never
  : [T, P] extends [readonly [], []] ? never
  : T;

type Prepend<Item, Items> = IsNever<Item> extends true ? never : Items extends List ? [Item, ...Items] : never;

// prettier-ignore
type With<T, Key extends keyof T, Value> =
  IsNever<Value> extends true ? never
  : T extends List ? { [K in keyof T]: K extends Key ? Value : T[K] }
  : T & { [K in Key]: Value };

/** The strings that may stand at a path in a `T`. It is `string` unless they are a choice of several. */
export type Spellings<T, Path extends List, Found = Extract<At<T, Path>, string>> =
  IsNever<Found> extends true ? string : Choice<Found>;

type Choice<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? string : T) : never;

// prettier-ignore
type At<T, Path> =
  unknown extends T ? string
  : Path extends [infer Key, ...infer Rest] ? (T extends object ? (Key extends keyof T ? At<T[Key], Rest> : never) : never)
  : T;
