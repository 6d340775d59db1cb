import type { Constant, Expression, Key, Literal } from "../ast/index.ts";

const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(\r\n|[^]))/g;
const SINGLE: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" };

/** Of the names of types, as a rule only these start with a small letter. */
export const TYPE_KEYWORD =
  /^(?:any|bigint|boolean|const|false|never|null|number|object|string|symbol|this|true|undefined|unknown|void)$/;

/** Text with its escapes, which the grammar has checked, replaced by what they mean. */
export function unescape(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_, point?: string, unit?: string, byte?: string, character = "") => {
    const hex = point ?? unit ?? byte;
    if (hex !== undefined) return String.fromCodePoint(parseInt(hex, 16));
    return /[\r\n\u2028\u2029]/.test(character) ? "" : (SINGLE[character] ?? character);
  });
}

/** The value of a number, a string, `true`, `false` or `null`. */
export function literalValue({ kind, raw }: Literal): Constant {
  if (kind === "string") return unescape(raw.slice(1, -1));
  if (kind === "keyword") return raw === "null" ? null : raw === "true";
  const digits = raw.includes("_") ? raw.replaceAll("_", "") : raw;
  return digits.endsWith("n") ? BigInt(digits.slice(0, -1)) : Number(digits);
}

/** The property that a key names, unless it is computed. */
export function keyName(key: Exclude<Key, { type: "ComputedKey" }>): string;
export function keyName(key: Key): string | undefined;
export function keyName(key: Key): string | undefined {
  if (key.type === "ComputedKey") return undefined;
  return key.type === "Literal" ? String(literalValue(key)) : key.name;
}

/** The value of a finite number that is written out, with or without a minus. */
export function numberOf(node: Expression): number | bigint | undefined {
  if (node.type === "Literal" && node.kind === "number") {
    const value = literalValue(node) as number | bigint;
    return value === Infinity ? undefined : value;
  }
  const inner = node.type === "Unary" && node.operator === "-" ? numberOf(node.argument) : undefined;
  return inner === undefined ? undefined : -inner;
}
