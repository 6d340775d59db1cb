// Random layouts whose fields depend on each other through every form. Nothing here knows what the bytes should be: each
// piece can only make a value that may fit, and tell whether a decoded value is the one that was given.
import { isDeepStrictEqual } from "node:util";
import { RandomLayouts } from "./random-layouts.js";

export const PRELUDE = `import { named } from "deference/runtime"
/** A small number that depends on all of a value, its derived and rounded parts included. */
def weigh(x: unknown): number = match (x) {
  Number as n => Number.isFinite(n) ? Math.abs(Math.round(n * 1e9) % 7 + Math.trunc(n)) % 4 : 0,
  String as text => (text.length + (text.charCodeAt(0) >> 5)) % 4,
  nil => 0,
  Object as all => Object.values(all).reduce((sum: number, part) => sum + weigh(part) + 1, 0) % 4,
  other => Number(BigInt.asUintN(2, BigInt(other as bigint))),
}
const boxed = { decode: (inside: any) => ({ inside }), encode: (box: { inside: any }) => box.inside }
def shifted(by: number) = { decode: (n: number) => n - by, encode: (n: number) => n + by }
const digits = { decode: (text: string) => Number(BigInt("0o" + text)), encode: (n: number) => n.toString(8) }
`;

const exactly = (text, make) => ({ text, make, same: isDeepStrictEqual, edit: make });
const normalised = (text, make, normal) => ({
  ...exactly(text, make),
  same: (given, read) => isDeepStrictEqual(normal(given), read),
});

export class RandomTangles {
  declarations = [];
  #random;
  #layouts = [];

  constructor(seed) {
    this.#random = new RandomLayouts(seed);
  }

  below = (limit) => this.#random.below(limit);
  pick = (choices) => this.#random.pick(choices);
  #oneIn = (odds) => this.below(odds) === 0;
  #size = () => (this.#oneIn(25) ? 130 : this.pick([0, 1, 1, 1, 2, 2, 3]));
  #small = () => (this.#oneIn(20) ? 200 : this.below(4));

  /** Declares a few layouts, and returns the last, which may use the others. */
  all() {
    for (let left = this.below(3); left >= 0; left--)
      this.#layouts.push(this.#oneIn(6) ? this.#alias() : this.#record(left === 0));
    return this.#layouts.at(-1);
  }

  #head() {
    const name = `L${this.#layouts.length}`;
    const order = this.pick(["", "", " little", " big if (weigh(p) > 1)"]);
    return { name, head: `export encumber ${name}(p: unknown = 0)${order}` };
  }

  #alias() {
    const { name, head } = this.#head();
    const type = this.#type({ names: [], integers: [], derived: new Set() }, 2);
    this.declarations.push(`${head} = ${type.text}${this.#oneIn(4) ? " within u8" : ""}\n`);
    return { ...type, text: name };
  }

  #record(isOutermost) {
    const { name, head } = this.#head();
    const count = 2 + this.below(5);
    const scope = {
      names: [],
      integers: [],
      derived: new Set(),
      all: Array.from({ length: count }, (_, index) => `f${index}`),
    };
    const pool = this.#oneIn(isOutermost ? 2 : 6) ? this.pick([count - 1, count - 1, this.below(count)]) : -1;
    const fields = scope.all.map((key, index) => {
      const field = index === pool ? this.#pool(scope, key, index === count - 1) : this.#field(scope, key);
      scope.names.push(key);
      return { key, ...field };
    });
    this.declarations.push(`${head} {\n${fields.map(({ line }) => `  ${line},\n`).join("")}}\n`);
    return {
      text: name,
      make: () => Object.fromEntries(fields.map(({ key, make }) => [key, make()])),
      edit: (value) => {
        const { key, edit, make } = this.pick(fields);
        return { ...value, [key]: value?.[key] === undefined ? make() : edit(value[key]) };
      },
      same: (given, read) =>
        fields.every(
          ({ key, same, optional }) =>
            scope.derived.has(key) || (optional && read[key] === undefined) || same(given[key], read[key]),
        ),
    };
  }

  #operand({ names }) {
    if (names.length === 0) return "p";
    const name = this.pick(names);
    return this.#oneIn(6) ? this.pick([`raw(${name})`, `raw(${name}).length`, `raw(f0, ${name})`]) : name;
  }

  #weight = (scope) => `weigh(${this.#operand(scope)})`;

  /** An integer field, which its new use derives. */
  #count(scope, integers = scope.integers) {
    const key = this.pick(integers)?.key;
    if (key) scope.derived.add(key);
    return key;
  }

  #length(scope) {
    const count = this.#oneIn(2) && this.#count(scope);
    return count || this.pick(["u8", "u8", "varint", "svarint", "", "", "2", this.#weight(scope)]);
  }

  #pool(scope, key, isLast) {
    scope.derived.add(key);
    const length = isLast ? "" : (this.#count(scope) ?? "varint");
    const make = () => (this.#oneIn(2) ? undefined : Uint8Array.from({ length: this.#size() }, this.#small));
    return { ...exactly("", make), line: `pool${this.pick(["", "", "(4)"])} ${key}: bytes[${length}]` };
  }

  #field(scope, key) {
    const condition = this.#oneIn(5) ? ` if ${this.#weight(scope)} > 0` : "";
    const where = this.#oneIn(10) ? ` where weigh(${key}) + ${this.#weight(scope)} < 6` : "";
    const optional = condition !== "";
    const roll = scope.names.length === 0 ? this.below(6) : this.below(16);
    if (roll < 5) return { ...this.#integer(scope, key, condition, where), optional };
    if (roll === 5) {
      const peek = this.pick(["rest.length % 2", "(rest[0] ?? 0) % 2", "rest.length"]);
      scope.integers.push({ key });
      return { ...exactly("", () => this.below(2)), optional, line: `${key}: peek rest => (${peek})${condition}` };
    }
    if (roll === 6) {
      scope.derived.add(key);
      return {
        ...exactly("", () => "stale"),
        line: `${key} = ${this.#weight(scope)}${this.pick(["", `, _: bytes[${key}]`])}`,
      };
    }

    const type = this.#type(scope, 2);
    const within = this.#oneIn(4) ? ` within ${this.pick([this.#count(scope) ?? "u8", "u8", "varint", "3"])}` : "";
    const offset =
      this.#oneIn(3) &&
      this.#count(
        scope,
        scope.integers.filter(({ fixed }) => fixed),
      );
    const at = offset ? ` at ${this.pick(["", "", "1 + "])}${offset}` : "";
    const guard = offset && this.#oneIn(4) ? ` if ${offset} !== 0` : condition;
    const lazy = (within || at) && this.#oneIn(4) ? "deference " : "";
    return { ...type, optional: guard !== "", line: `${lazy}${key}: ${type.text}${within}${at}${guard}${where}` };
  }

  #integer(scope, key, condition, where) {
    const type = this.pick([
      "u8",
      "u8",
      "u8",
      "i16",
      "varint",
      "u48",
      "u8 via shifted(1)",
      "ascii[3] via digits",
      "ascii[until 32] via digits",
    ]);
    const later = () =>
      this.pick([this.pick(scope.all), `raw(${this.pick(scope.all)})`, `raw(f0, ${this.pick(scope.all)})`]);
    const value = this.#oneIn(5)
      ? ` = weigh(${this.#oneIn(2) ? later() : this.#operand(scope)}) * ${this.pick([1, 1, 64])}`
      : "";
    if (value) scope.derived.add(key);
    const offset =
      this.#oneIn(6) &&
      this.#count(
        scope,
        scope.integers.filter(({ fixed }) => fixed),
      );
    scope.integers.push({ key, fixed: !/varint|until/.test(type) && !condition });
    return {
      ...exactly(type, this.#small),
      line: `${key}: ${type}${offset ? ` at ${offset}` : ""}${condition}${value}${where}`,
    };
  }

  #type(scope, depth) {
    const deep = [
      () => this.#array(scope, depth),
      () => this.#variant(scope, depth),
      () => this.#converted(scope, depth),
    ];
    const nested = () => {
      const layout = this.pick(this.#layouts);
      return { ...layout, text: layout.text + (this.#oneIn(3) ? `(${this.#operand(scope)})` : "") };
    };
    const blob = () => this.#blob(scope);
    return this.pick([
      () => this.#number(),
      blob,
      blob,
      ...(depth > 0 ? deep : []),
      ...(this.#layouts.length > 0 ? [nested, nested] : []),
    ])();
  }

  #number() {
    return this.pick([
      exactly("u8", this.#small),
      exactly("svarint", () => 0 - this.#small()),
      exactly("b64", () => BigInt(this.#small())),
      normalised("b4[2]", () => [this.below(16), this.below(16)], Array.from),
      exactly("(u8 via named({ one: 1 }))", () => this.pick([0, 1, "one", "two"])),
      normalised("f32", () => this.pick([0.1, 1.1, 2]), Math.fround),
    ]);
  }

  #blob(scope) {
    const length = this.#oneIn(6) ? "until 0" : this.#oneIn(12) ? "3" : this.#length(scope);
    const encoding = this.pick(["bytes", "bytes", "utf8", "utf16", "hex"]);
    const text = `${encoding}[${length}]`;
    const items = (make) => Array.from({ length: this.#size() }, make);
    if (encoding === "bytes") return exactly(text, () => Uint8Array.from(items(this.#small)));
    if (encoding === "hex")
      return normalised(
        text,
        () => items(() => this.pick(["0A", "0b"])).join(""),
        (given) => given.toLowerCase(),
      );
    const trim = (given) => (/^\d$/.test(length) ? given.replace(/\0+$/, "") : given);
    return normalised(text, () => items(() => this.pick(["a", "a", "é", "\0"])).join(""), trim);
  }

  #array(scope, depth) {
    const seesBefore = this.#oneIn(5);
    const element = seesBefore ? this.#variant(scope, depth, "weigh(before)") : this.#type(scope, depth - 1);
    const ends = [
      "until item => weigh(item) < 2",
      "while rest => rest[0] !== 0",
      `while rest => rest.length > ${this.#weight(scope)}`,
    ];
    const length = this.#oneIn(3) ? this.pick(ends) : this.#length(scope);
    const make = () => Array.from({ length: Math.min(this.#size(), 4) }, element.make);
    return {
      text: `(${seesBefore ? "before => " : ""}${element.text})[${length}]`,
      make,
      edit: (list) =>
        Array.isArray(list) && list.length > 0 && this.#oneIn(2) ? list.with(0, element.edit(list[0])) : make(),
      same: (given, read) =>
        given.length === read.length && read.every((item, index) => element.same(given[index], item)),
    };
  }

  #variant(scope, depth, chooser) {
    // A count that chooses the variant is what the arms are likely to use.
    const count = !chooser && this.#oneIn(3) && this.pick(scope.integers);
    const inner = count ? { ...scope, integers: [count] } : scope;
    const arms = [this.#type(inner, depth - 1), this.#type(inner, depth - 1)];
    const fits = (arm, given, read) => {
      try {
        return arm.same(given, read);
      } catch {
        return false;
      }
    };
    const make = () => this.pick(arms).make();
    return {
      text: `match (${chooser ?? (count ? count.key : this.#weight(scope))}) { 0 | 3 => ${arms[0].text}, _ => ${arms[1].text} }`,
      make,
      edit: make,
      same: (given, read) => arms.some((arm) => fits(arm, given, read)),
    };
  }

  #converted(scope, depth) {
    if (this.#layouts.length > 0 && this.#oneIn(2)) {
      const layout = this.pick(this.#layouts);
      return { ...layout, text: `(bytes[${this.#length(scope)}] via ${layout.text})` };
    }
    const inner = this.#type(scope, depth - 1);
    return {
      text: `(${inner.text} via boxed)`,
      make: () => ({ inside: inner.make() }),
      edit: (box) => ({ inside: box?.inside === undefined ? inner.make() : inner.edit(box.inside) }),
      same: (given, read) => inner.same(given.inside, read.inside),
    };
  }
}
