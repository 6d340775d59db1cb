// Random layouts. Each piece can make a value together with its bytes, which are put together here by other means
// than the compiler's: arrays of numbers, bigint arithmetic and Node's Buffer.
import { crc32 } from "node:zlib";

function integerBytes(value, bits, little) {
  const bytes = [
    ...Buffer.from(
      BigInt.asUintN(bits, BigInt(value))
        .toString(16)
        .padStart(bits / 4, "0"),
      "hex",
    ),
  ];
  return little ? bytes.reverse() : bytes;
}

function varintBytes(value) {
  return value < 128 ? [Number(value)] : [Number(BigInt(value) % 128n) + 128, ...varintBytes(BigInt(value) / 128n)];
}

const textBytes = (text, encoding, little) => {
  const bytes = Buffer.from(text, encoding === "utf16" ? "utf16le" : encoding);
  return [...(encoding === "utf16" && !little ? bytes.swap16() : bytes)];
};

const ALPHABETS = { utf8: [..."aé€😀\ufeff"], utf16: [..."aĀ😀"], ascii: [..."ab~"], latin1: [..."a\x80ÿ"] };

/** A sample is `{ given, decoded, bytes }`: what encode gets, what decode returns, and the bytes between. */
const plain = (value, bytes) => ({ given: value, decoded: value, bytes });
const framed = (sample, before, after = []) => ({ ...sample, bytes: [...before, ...sample.bytes, ...after] });
const named = (name, { given, decoded, bytes }) => ({ given: { [name]: given }, decoded: { [name]: decoded }, bytes });
const derived = (name, value, bytes) => ({ given: { [name]: "stale" }, decoded: { [name]: value }, bytes });
const absent = (name) => named(name, plain(undefined, []));
const listed = (samples) => ({
  given: samples.map((s) => s.given),
  decoded: samples.map((s) => s.decoded),
  bytes: samples.flatMap((s) => s.bytes),
});

function joined(...samples) {
  const { given, decoded, bytes } = listed(samples);
  return { given: Object.assign({}, ...given), decoded: Object.assign({}, ...decoded), bytes };
}

export class RandomLayouts {
  declarations = [];
  #state;
  #names = 0;

  constructor(seed) {
    this.#state = seed + 1;
  }

  below(limit) {
    this.#state = (this.#state * 48271) % 2147483647;
    return (this.#state >> 4) % limit;
  }

  pick = (options) => options[this.below(options.length)];
  times = (count, make) => Array.from({ length: count }, () => make());
  name = (prefix) => prefix + this.#names++;
  bits = (count) =>
    BigInt(
      `0b${this.pick([() => "1".repeat(count), () => "0", () => this.times(count, () => this.below(2)).join("")])()}`,
    );

  /** Declares a layout of one byte or more, and returns it as a type. */
  layout(depth) {
    const little = this.below(2) === 0;
    const name = this.name("L");
    const parts = [this.field(depth, little), ...this.times(this.below(3), () => this.fields(depth, little))];
    this.declarations.push(
      `export encumber ${name} ${little ? "little" : "big"} {\n${parts.map((part) => part.text).join("")}}\n`,
    );
    return { text: name, make: () => joined(...parts.map((part) => part.make())) };
  }

  /** A type for lengths. */
  counter(little) {
    const text = this.pick(["u24", "i32", "u64", "varint", "varint"]);
    const bytes = (count) =>
      text === "varint" ? varintBytes(count) : integerBytes(count, Number(text.slice(1)), little);
    return { text, bytes, value: text === "u64" ? BigInt : Number };
  }

  /** Something with a length: `text` lacks the brackets, and each sample has a `length`. */
  sized(depth, little) {
    if (depth > 0 && this.below(2)) {
      const element = this.type(depth - 1, little);
      return {
        text: element.text,
        make: (length = this.below(3)) => ({ ...listed(this.times(length, element.make)), length }),
      };
    }
    const text = this.pick(["bytes", "hex", "base64", ...Object.keys(ALPHABETS)]);
    const make = () => {
      const count = this.pick([0, 1, 3, 3, 130]);
      const data = Uint8Array.from(this.times(count, () => 1 + this.below(255)));
      if (text === "bytes") return { ...plain(data, [...data]), length: count };
      const value = ALPHABETS[text]
        ? this.times(count, () => this.pick(ALPHABETS[text])).join("")
        : Buffer.from(data).toString(text);
      const bytes = textBytes(value, text, little);
      return { ...plain(value, bytes), length: bytes.length };
    };
    return { text, make, blob: true };
  }

  /** A type that says where it ends, and takes a byte or more. */
  type(depth, little) {
    const choice = this.below(depth > 0 ? 9 : 7);
    if (choice > 6) return this.layout(depth - 1);
    if (choice < 2) {
      const [sign, bits, suffix] = [this.pick("ui"), this.pick([8, 16, 24, 32, 64]), this.pick(["", "le", "be"])];
      const make = () => {
        const value = sign === "i" ? BigInt.asIntN(bits, this.bits(bits)) : this.bits(bits);
        return plain(bits === 64 ? value : Number(value), integerBytes(value, bits, suffix ? suffix === "le" : little));
      };
      return { text: sign + bits + suffix, make };
    }
    if (choice === 2)
      return {
        text: "varint",
        make: (value = Number(this.bits(1 + this.below(53)))) => plain(value, varintBytes(value)),
      };
    if (choice === 3) {
      const [text, Kind] = this.pick([
        ["f32", Float32Array],
        ["f64", Float64Array],
      ]);
      const make = () => {
        const values = Kind.of(this.pick([-0, Infinity, this.below(1000) / 7]));
        const bytes = [...new Uint8Array(values.buffer)];
        return plain(values[0], little ? bytes : bytes.reverse());
      };
      return { text, make };
    }
    const content = this.sized(depth, little);
    if (choice === 4 && content.blob) {
      return {
        text: `${content.text}[until 0]`,
        make: () => framed(content.make(), [], content.text === "utf16" ? [0, 0] : [0]),
      };
    }
    const prefix = this.counter(little);
    return {
      text: `${content.text}[${prefix.text}]`,
      make: (sample = content.make()) => framed(sample, prefix.bytes(sample.length)),
    };
  }

  field(depth, little) {
    const name = this.name("f");
    const type = this.type(depth, little);
    return { name, text: `${name}: ${type.text},\n`, make: () => named(name, type.make()) };
  }

  /** Fields that belong together, perhaps with others between them. */
  fields(depth, little) {
    const kinds = [
      "field",
      "bitFields",
      "padding",
      ...(depth > 0 ? ["counted", "counted", "window", "variant", "checksum", "forward"] : []),
    ];
    return this[this.pick(kinds)](depth, little);
  }

  padding() {
    const size = this.below(4);
    return { text: `_: bytes[${size}],\n`, make: () => plain({}, Array(size).fill(0)) };
  }

  bitFields(_, little) {
    const widths = this.times(1 + this.below(3), () => 1 + this.below(32));
    widths.push(8 - (widths.reduce((sum, width) => sum + width) % 8));
    const names = widths.map(() => this.name("f"));
    const make = () => {
      const digits = widths.map((width) => this.bits(width).toString(2).padStart(width, "0"));
      const all = (little ? digits.toReversed() : digits).join("");
      return plain(
        Object.fromEntries(names.map((name, index) => [name, parseInt(digits[index], 2)])),
        integerBytes(`0b${all}`, all.length, little),
      );
    };
    return { text: names.map((name, index) => `${name}: b${widths[index]},\n`).join(""), make };
  }

  counted(depth, little) {
    const [count, flag, name] = [this.name("n"), this.name("f"), this.name("f")];
    const [type, between, content] = [this.counter(little), this.fields(depth - 1, little), this.sized(depth, little)];
    const [extra, early] = [this.below(3), this.below(2) === 0];
    const lazy = content.blob && this.below(2) ? "deference " : "";
    const make = () => {
      const sample = content.make();
      const total = sample.length + extra;
      const flags = !early ? [] : [total > 2 ? named(flag, plain(true, [1])) : absent(flag)];
      return joined(
        derived(count, type.value(total), type.bytes(total)),
        between.make(),
        ...flags,
        named(name, sample),
      );
    };
    const flagText = early ? `${flag}: bool if ${count} > 2,\n` : "";
    return {
      text: `${count}: ${type.text},\n${between.text}${flagText}${lazy}${name}: ${content.text}[${count} - ${extra}],\n`,
      make,
    };
  }

  window(depth, little) {
    const [size, check, name] = [this.name("n"), this.name("f"), this.name("f")];
    const [type, between, content] = [this.counter(little), this.fields(depth - 1, little), this.sized(depth, little)];
    const make = () => {
      const sample = content.make();
      const head = type.bytes(sample.bytes.length);
      const sum = crc32(Uint8Array.from(head));
      return joined(
        derived(size, type.value(sample.bytes.length), head),
        between.make(),
        derived(check, sum, varintBytes(sum)),
        named(name, sample),
      );
    };
    const last = `${this.pick(["", "deference "])}${name}: ${content.text}[] within ${size}`;
    return { text: `${size}: ${type.text},\n${between.text}${check}: varint = crc32(raw(${size})),\n${last},\n`, make };
  }

  variant(depth, little) {
    const [kind, name] = [this.name("f"), this.name("f")];
    const arms = this.times(2, () => this.type(depth - 1, little));
    const make = (arm = this.below(3)) =>
      joined(named(kind, plain(arm, [arm])), arm < 2 ? named(name, arms[arm].make()) : absent(name));
    return {
      text: `${kind}: u8,\n${name}: match (${kind}) { 0 => ${arms[0].text}, 1 => ${arms[1].text} } if ${kind} !== 2,\n`,
      make,
    };
  }

  checksum(depth, little) {
    const name = this.name("f");
    const parts = [this.field(0, little), this.fields(depth - 1, little), this.field(0, little)];
    const make = () => {
      const covered = joined(...parts.map((part) => part.make()));
      const sum = crc32(Uint8Array.from(covered.bytes));
      return joined(covered, derived(name, sum, integerBytes(sum, 32, little)));
    };
    return {
      text: `${parts.map((part) => part.text).join("")}${name}: u32 = crc32(raw(${parts[0].name}, ${parts[2].name})),\n`,
      make,
    };
  }

  /** A field of no fixed size that follows from a later one. */
  forward(depth, little) {
    const [name, later] = [this.name("f"), this.name("f")];
    const between = this.fields(depth - 1, little);
    const make = (value = this.below(200)) =>
      joined(
        derived(name, `${value}`, [...Buffer.from(`${value}\0`)]),
        between.make(),
        named(later, plain(value, [value])),
      );
    return { text: `${name}: ascii[until 0] = String(${later}),\n${between.text}${later}: u8,\n`, make };
  }
}
