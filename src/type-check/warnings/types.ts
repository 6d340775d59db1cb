// A type as the sets of values in it, which is all that patterns can tell apart. `read-types.ts` makes these.
import type { Constant } from "../../compiler/ast/index.ts";

export interface Type {
  /** Read on demand, because types can be recursive and patterns look only a little way in. */
  variants(): Variant[];
  text(): string;
  /** Whether it can hold `undefined` without saying so, as `items[0]` can. */
  hidesNil?: boolean;
}

export type Variant = Unknown | Single | Primitive | ObjectVariant | Absent;

export interface Unknown {
  kind: "unknown";
  /** `any`, about which nothing is reported. */
  unchecked: boolean;
}

/** One value. A unique symbol or a computed enum member is known only by the identity of its declaration. */
export interface Single {
  kind: "single";
  value: Constant | object;
  /** How a pattern would name it, if not by a literal. */
  name?: string;
  /** Whether the type leaves it out, though the value may occur. */
  hidden?: boolean;
  /** Set where `value` is such an identity. */
  typeof?: "symbol" | "number";
}

export interface Primitive {
  kind: "primitive";
  of: "string" | "number" | "bigint" | "symbol";
  /** For a template literal type, the text that its strings start and end with. */
  ends?: [string, string];
}

/** What a key holds when the object does not have it. */
export interface Absent {
  kind: "absent";
}

export interface ObjectVariant {
  kind: "object";
  /** Its own class or interface, and then those that it extends. */
  lineage: Declaration[];
  /** Whether its values may well have keys that it does not declare: a class, a type parameter's bound, `object`. */
  open: boolean;
  callable: boolean;
  /** Set for an array or a tuple. */
  array: Items | undefined;
  /** Set for anything that can be indexed by a number. */
  items(): Items | undefined;
  keys(): Key[];
  /** An index signature gives an optional property. */
  property(key: string): { type: Type; optional: boolean } | undefined;
  isAssignableTo(other: ObjectVariant): boolean;
}

export interface Declaration {
  identity: object;
  name: string;
  /** Whether the name is also a value, which a pattern could test for. */
  isClass: boolean;
}

export interface Key {
  name: string;
  optional: boolean;
  isSymbol: boolean;
}

/** `[...first, ...rest[], ...last]`, of which `least` must be there. */
export interface Items {
  first: Type[];
  rest: Type | undefined;
  last: Type[];
  least: number;
}

export const ABSENT: Absent = { kind: "absent" };
export const UNDEFINED: Single = { kind: "single", value: undefined };

export function typeOfVariants(variants: Variant[], text = ""): Type {
  return { variants: () => variants, text: () => text };
}

export const UNKNOWN = typeOfVariants([{ kind: "unknown", unchecked: false }]);
export const UNCHECKED = typeOfVariants([{ kind: "unknown", unchecked: true }]);

export function tupleOf(first: Type[]): Type {
  const array: Items = { first, rest: undefined, last: [], least: first.length };
  const variant: ObjectVariant = {
    kind: "object",
    lineage: [],
    open: true,
    callable: false,
    array,
    items: () => array,
    keys: () => [],
    property: () => ({ type: UNCHECKED, optional: false }),
    isAssignableTo: () => false,
  };
  return { variants: () => [variant], text: () => `[${first.map((type) => type.text()).join(", ")}]` };
}

/** The type of the item at `index` in a list of `length`. */
export function itemAt({ first, rest, last }: Items, index: number, length: number): Type {
  const fromEnd = length - index;
  return (fromEnd <= last.length ? last.at(-fromEnd) : (first[index] ?? rest)) ?? UNKNOWN;
}

/** Whether values like `sample` fit an object type, as strings and arrays fit `{ length: number }`. */
export function admits(variant: ObjectVariant, sample: unknown): boolean {
  const required = variant.keys().filter(({ optional }) => !optional);
  if (variant.callable || variant.array || variant.lineage[0]?.isClass) return false;
  // Only `object` and its like have no keys at all. A type whose keys are all optional refuses a list.
  if (required.length === 0) return variant.open && typeof sample === "object";
  return required.every(({ name, isSymbol }) => (isSymbol ? Symbol.iterator : name) in Object(sample));
}

export const inherits = (variant: ObjectVariant, { identity }: Declaration): boolean =>
  variant.lineage.some((each) => each.identity === identity);

export const isNamed = (variant: Variant, names: RegExp): variant is ObjectVariant =>
  variant.kind === "object" && variant.lineage.some(({ name }) => names.test(name));
