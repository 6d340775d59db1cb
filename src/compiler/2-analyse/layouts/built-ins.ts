import type { ByteOrder, NumberType } from "../../ir/layouts.ts";
import type { Encoding, Shape } from "./model.ts";

const NUMBER = /^(?:([ui])(8|16|24|32|48|64)|(f)(16|32|64))(le|be)?$/;
const BITS = /^b([1-9]|[1-5]\d|6[0-4])$/;
/** These came after the first release, when a program could already use their names. */
const YIELDING = /^(?:(?:[ui]48|f16)(?:le|be)?|svarint|b(?:3[3-9]|[45]\d|6[0-4]))$/;
const FORMS: Record<string, NumberType["form"]> = { u: "unsigned", i: "signed", f: "float" };
const ENCODINGS: string[] = ["bytes", "utf8", "utf16", "ascii", "latin1", "hex", "base64"] satisfies Encoding[];

export function isEncoding(name: string): name is Encoding {
  return ENCODINGS.includes(name);
}

/** Whether it is a built-in type that loses to a name in scope. */
export const yieldsToScope = (name: string): boolean => YIELDING.test(name);

/** The shape of a built-in type that takes no length. */
export function builtIn(name: string, little: ByteOrder): Shape | undefined {
  if (name === "bool") return { kind: name };
  if (name === "varint" || name === "svarint") return { kind: "varint", signed: name === "svarint" };
  const width = BITS.exec(name)?.[1];
  if (width) return { kind: "bits", width: Number(width), count: null, little };
  const [letter, bits, suffix] = NUMBER.exec(name)?.slice(1).filter(Boolean) ?? [];
  if (!letter) return undefined;
  return { kind: "number", form: FORMS[letter], bits: Number(bits), little: suffix ? suffix === "le" : little };
}

const HABITS = new Map(
  Object.entries({ byte: "u8", char: "ascii[1]", string: "utf8[n]", text: "utf8[n]", buffer: "bytes[n]" }).concat(
    Object.entries({ boolean: "bool", float: "f32", double: "f64", int: "i32", uint: "u32", number: "f64" }),
  ),
);

/** The built-in type that another language would call `name`. */
export function likelyMeant(name: string): string | undefined {
  const lower = name.toLowerCase();
  const short = lower.replace(
    /^(?:uint|(i)nt|(f)loat|(s))(\d+)(?:_t)?/,
    (_, i, f, s, bits) => (s ? "i" : (i ?? f ?? "u")) + bits,
  );
  if (builtIn(short, false)) return short;
  return isEncoding(lower) ? `${lower}[n]` : HABITS.get(lower);
}
