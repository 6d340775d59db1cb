// Fields whose values follow from others.
import { failure, show, unexpected } from "./errors.ts";
import { asBytes, erase, isList } from "./output.ts";
import type { Cursor, Key, Output } from "./protocol.ts";

/** Gives what a value would be after encoding and decoding it. */
type Normalise = (value: unknown) => unknown;

/** Checks a field against its `= value`. */
export function checkValue(
  cursor: Cursor,
  found: unknown,
  expected: unknown,
  key: Key,
  start: number | undefined,
  normalise?: Normalise,
): void {
  if (found !== expected && !same(found, expected, normalise))
    throw unexpected(cursor, show(expected), found, key, start);
}

function same(found: unknown, expected: unknown, normalise?: Normalise): boolean {
  if (typeof found !== "object" || found === null) {
    const normal = normalise ? normalise(expected) : expected;
    return found === normal || Object.is(found, normal);
  }
  if (isList(found)) {
    if (!isList(expected) || found.length !== expected.length) return false;
    return found.every((item, index) => same(item, expected[index], normalise));
  }
  // Only the expected keys count, since a layout's derived fields may be left out.
  if (typeof expected !== "object" || expected === null) return false;
  return Object.entries(expected).every(([key, value]) => same((found as Record<string, unknown>)[key], value));
}

export function normalFloat<Value>(value: Value): Value {
  return typeof value === "number" ? (Math.fround(value) as Value) : value;
}

export function normalHex<Value>(value: Value): Value {
  return typeof value === "string" ? (value.toLowerCase() as Value) : value;
}

export function normalPadded<Value>(value: Value): Value {
  if (typeof value !== "string") return value;
  let end = value.length;
  while (value[end - 1] === "\0") end--;
  return value.slice(0, end) as Value;
}

/** An `= value` for `bytes` may be an array. */
export function listedBytes(output: Output, value: unknown, key: Key): Uint8Array {
  if (!Array.isArray(value)) return asBytes(output, value, key);
  for (const item of value) {
    if (!Number.isInteger(item) || item < 0 || item > 255) throw unexpected(output, "bytes from 0 to 255", item, key);
  }
  return new Uint8Array(value);
}

/** What the field `count` must hold, given that one more field needs it to be `found`. */
export function agree(
  output: Output,
  count: string,
  known: number | undefined,
  found: number | undefined,
  key: Key,
): number | undefined {
  if (known === undefined || found === undefined || known === found) return known ?? found;
  throw failure(
    output,
    `a length that makes ${count} ${known}, as an earlier one did`,
    `one that makes it ${found}`,
    key,
  );
}

/** The size that text is going to take. */
export function sizeOfText(
  output: Output,
  text: string,
  put: (output: Output, text: string, key: Key) => number,
  key: Key,
): number {
  const from = output.at;
  const size = put(output, text, key);
  erase(output, from);
  return size;
}

/** A converted count is handed to its codec as a bigint if that is what the value holds for it. */
export function countAs(count: number, held: unknown): unknown {
  return typeof held === "bigint" ? BigInt(count) : count;
}
