// TypeScript's types → the variants that `types.ts` describes.
import type { Checker, CheckerSymbol, CheckerType, TypeFlag } from "./checker.ts";
import { UNCHECKED, UNDEFINED, UNKNOWN } from "./types.ts";
import type { Declaration, Items, ObjectVariant, Type, Variant } from "./types.ts";

const PRIMITIVES = { String: "string", Number: "number", BigInt: "bigint", ESSymbol: "symbol" } as const;

export class TypeReader {
  readonly #checker: Checker;
  readonly #types = new Map<CheckerType, Type>();
  readonly #origins = new Map<ObjectVariant, CheckerType>();
  /** Without `strictNullChecks`, no type says that it holds `null`. */
  readonly #hidesNil: boolean;

  constructor(checker: Checker) {
    this.#checker = checker;
    this.#hidesNil = checker.api.isTypeAssignableTo(checker.api.getNullType(), checker.api.getStringType());
  }

  read(type: CheckerType | undefined): Type {
    if (!type) return UNCHECKED;
    let variants: Variant[] | undefined;
    const read = this.#types.get(type) ?? {
      variants: () => (variants ??= this.#variantsOf(type, false)),
      text: () => this.#checker.api.typeToString(type),
      hidesNil: this.#hidesNil,
    };
    this.#types.set(type, read);
    return read;
  }

  /** What each signature of a function gives, when it is called or constructed. */
  results(variant: ObjectVariant, kind: "Call" | "Construct"): Type[] {
    const { api, enums } = this.#checker;
    const signatures = api.getSignaturesOfType(this.#origins.get(variant)!, enums.SignatureKind[kind]);
    return signatures.map((signature) => this.read(api.getReturnTypeOfSignature(signature)));
  }

  #is(type: CheckerType, ...flags: TypeFlag[]): boolean {
    return flags.some((flag) => (type.flags & this.#checker.enums.TypeFlags[flag]) !== 0);
  }

  #variantsOf(type: CheckerType, isBound: boolean): Variant[] {
    const { api, membersOf } = this.#checker;
    if (this.#is(type, "Any")) return UNCHECKED.variants();
    if (this.#is(type, "Unknown")) return UNKNOWN.variants();
    if (this.#is(type, "Never")) return [];
    if (this.#is(type, "Union")) return membersOf(type).flatMap((member) => this.#variantsOf(member, isBound));
    const primitive = this.#primitive(type);
    if (primitive) return [primitive];

    const parts = this.#is(type, "Intersection") ? membersOf(type) : [type];
    if (parts.some((part) => this.#is(part, "Instantiable") && !this.#primitive(part))) {
      const bound = api.getBaseConstraintOfType(type);
      return bound && bound !== type ? this.#variantsOf(bound, true) : UNKNOWN.variants();
    }
    // A brand, as in `string & { tag: "id" }`, is not there when the program runs.
    const branded = parts.map((part) => this.#primitive(part)).find(Boolean);
    if (branded) return [branded];
    // `{}` and `Object` take primitives too.
    const takesAll = api.isTypeAssignableTo(api.getStringType(), type);
    const isBare = api.getPropertiesOfType(type).length === 0 || type.getSymbol()?.name === "Object";
    return takesAll && isBare ? UNKNOWN.variants() : [this.#object(type, parts, isBound)];
  }

  #primitive(type: CheckerType): Variant | undefined {
    const { api, valueOf, textsOf } = this.#checker;
    if (this.#is(type, "Undefined", "Void")) return UNDEFINED;
    if (this.#is(type, "Null")) return { kind: "single", value: null };
    if (this.#is(type, "BooleanLiteral")) return { kind: "single", value: api.typeToString(type) === "true" };
    if (this.#is(type, "StringLiteral", "NumberLiteral", "BigIntLiteral")) {
      const name = this.#is(type, "EnumLiteral") ? api.typeToString(type) : undefined;
      // An enum with one member is printed as the enum alone.
      return { kind: "single", value: valueOf(type), name: name?.includes(".") ? name : undefined };
    }
    if (this.#is(type, "Enum", "UniqueESSymbol")) {
      const name = this.#is(type, "Enum") ? api.typeToString(type) : type.getSymbol()?.name;
      return {
        kind: "single",
        value: type.getSymbol() ?? type,
        name,
        typeof: this.#is(type, "Enum") ? "number" : "symbol",
      };
    }
    if (this.#is(type, "StringMapping")) return { kind: "primitive", of: "string", ends: ["", ""] };
    if (this.#is(type, "TemplateLiteral")) {
      return { kind: "primitive", of: "string", ends: [textsOf(type)[0], textsOf(type).at(-1)!] };
    }
    const flag = (Object.keys(PRIMITIVES) as (keyof typeof PRIMITIVES)[]).find((each) => this.#is(type, each));
    return flag && { kind: "primitive", of: PRIMITIVES[flag] };
  }

  #object(type: CheckerType, parts: readonly CheckerType[], isBound: boolean): ObjectVariant {
    const { api, enums } = this.#checker;
    const isOptional = (symbol: CheckerSymbol): boolean => (symbol.flags & enums.SymbolFlags.Optional) !== 0;
    const lineage = parts.flatMap((part) => this.#lineage(part));
    const variant: ObjectVariant = {
      kind: "object",
      lineage,
      open: isBound || this.#is(type, "NonPrimitive") || lineage.some(({ isClass }) => isClass),
      callable:
        lineage.some(({ name }) => name === "Function") ||
        (["Call", "Construct"] as const).some(
          (kind) => api.getSignaturesOfType(type, enums.SignatureKind[kind]).length > 0,
        ),
      array: undefined,
      items: () => variant.array ?? this.#indexed(type),
      keys: () =>
        api.getPropertiesOfType(type).map((symbol) => ({
          name: symbol.name,
          optional: isOptional(symbol),
          isSymbol: symbol.name.startsWith("__@"),
        })),
      property: (key) => {
        const symbol = api.getPropertyOfType(type, key);
        if (symbol) return { type: this.read(api.getTypeOfSymbol(symbol)), optional: isOptional(symbol) };
        const indexed = (String(Number(key)) === key && type.getNumberIndexType()) || type.getStringIndexType();
        return indexed && { type: this.read(indexed), optional: true };
      },
      isAssignableTo: (other) => this.#origins.has(other) && api.isTypeAssignableTo(type, this.#origins.get(other)!),
    };
    const tuple = parts.find((part) => api.isTupleType(part));
    if (tuple) variant.array = this.#tuple(tuple);
    else if (lineage.some(({ name }) => name === "Array" || name === "ReadonlyArray"))
      variant.array = this.#indexed(type);
    // A group that took no part is `undefined`, which the type of a regular expression's result leaves out.
    if (variant.array?.rest && /^RegExp(?:Exec|Match)Array$/.test(lineage[0]?.name ?? ""))
      variant.array.rest = { ...variant.array.rest, hidesNil: true };
    this.#origins.set(variant, type);
    return variant;
  }

  #lineage(type: CheckerType): Declaration[] {
    const { basesOf, membersOf, enums } = this.#checker;
    if (this.#is(type, "Intersection")) return membersOf(type).flatMap((part) => this.#lineage(part));
    const symbol = type.getSymbol();
    const { Class, Interface, Value } = enums.SymbolFlags;
    if (!symbol || !(symbol.flags & (Class | Interface))) return [];
    const own = { identity: symbol, name: symbol.name, isClass: (symbol.flags & Value) !== 0 };
    return [own, ...basesOf(type).flatMap((base) => this.#lineage(base))];
  }

  /** A list that declares its first items, as the result of a regular expression does, has at least those. */
  #indexed(type: CheckerType): Items | undefined {
    const { api, enums } = this.#checker;
    const rest = type.getNumberIndexType();
    const first: Type[] = [];
    for (
      let item;
      (item = api.getPropertyOfType(type, String(first.length))) && !(item.flags & enums.SymbolFlags.Optional);
    ) {
      first.push(this.read(api.getTypeOfSymbol(item)));
    }
    return rest && { first, rest: this.read(rest), last: [], least: first.length };
  }

  #tuple(type: CheckerType): Items {
    const { api, enums, elementFlagsOf } = this.#checker;
    const { Required, Optional, Rest } = enums.ElementFlags;
    const flags = elementFlagsOf(type);
    const types = api
      .getTypeArguments(type)
      .slice(0, flags.length)
      .map((item) => this.read(item));
    const least = flags.filter((flag) => flag & Required).length;
    const isSpread = (flag: number): boolean => !(flag & (Required | Optional));
    const [from, to] = [flags.findIndex(isSpread), flags.findLastIndex(isSpread)];
    if (from < 0) return { first: types, rest: undefined, last: [], least };
    // The argument for `...T` is the list's type, and for `...T[]` that of its items.
    const rest = from === to && flags[from] & Rest ? types[from] : UNCHECKED;
    return { first: types.slice(0, from), rest, last: types.slice(to + 1), least };
  }
}
