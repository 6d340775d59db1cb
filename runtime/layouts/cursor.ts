// What decoding and encoding have in common.
import { failure, unexpected } from "./errors.ts";
import type { Cursor, Key } from "./protocol.ts";

export const DEEPEST = 256;

function tooDeep(cursor: Cursor, key: Key, start?: number): never {
  throw failure(cursor, `at most ${DEEPEST} nested layouts`, "more", key, start);
}

/** Steps into the layout under `key`. */
export function enter<C extends Cursor>(cursor: C, key: Key, start?: number): C {
  if (cursor.depth++ >= DEEPEST) tooDeep(cursor, key, start);
  cursor.trail.push(key);
  return cursor;
}

/** Steps out of a layout, and passes its value on. */
export function leave<Value>(cursor: Cursor, value: Value): Value {
  cursor.depth--;
  cursor.trail.pop();
  return value;
}

/** `enter`, for a layout that may ask where the output ends. The first release's layouts do not keep `reporting`, which is how it can tell. */
export function down<C extends Cursor>(cursor: C, key: Key, start?: number): C {
  if (cursor.reporting) cursor.reporting++;
  // `enter` is written out, since V8 inlines only so much into one function.
  if (cursor.depth++ >= DEEPEST) tooDeep(cursor, key, start);
  cursor.trail.push(key);
  return cursor;
}

export function up<Value>(cursor: Cursor, value: Value): Value {
  if (cursor.reporting) cursor.reporting--;
  cursor.depth--;
  cursor.trail.pop();
  return value;
}

/** Steps into the layout that an alias stands for, which adds nothing to the path. */
export function enterAlias<C extends Cursor>(cursor: C, start?: number): C {
  down(cursor, undefined, start).trail.pop();
  return cursor;
}

export function leaveAlias<Value>(cursor: Cursor, value: Value): Value {
  cursor.trail.push(undefined);
  return up(cursor, value);
}

/** What a length expression gave, as a number. */
export function toLength(cursor: Cursor, length: number | bigint | null | undefined, key: Key, start?: number): number {
  const number = typeof length === "bigint" ? Number(length) : length!;
  if (Number.isInteger(number) && number >= 0) return number;
  throw unexpected(cursor, "a length that is a whole number, 0 or more", length, key, start);
}

/** An element of no bytes would let a few bytes of input fill all memory. */
export function advanced(cursor: Cursor, from: number, key?: Key, start?: number): void {
  if (cursor.at === from) throw failure(cursor, "a value of at least 1 byte", "one of 0 bytes", key, start);
}

/** `raw(a, b)`. */
export function between(cursor: Cursor, from: number, to: number): Uint8Array {
  // An expression is going to look at these bytes, so they are not free as a view is.
  cursor.viewed! -= to - from;
  return cursor.bytes.subarray(from, to);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The class of a built-in object, whichever realm made it. */
export function classOf(value: unknown): string | undefined {
  return (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
}

/** A plain `Uint8Array` over the same memory, so that decoded bytes are never `Buffer`s. */
export function toBytes(source: ArrayBufferLike | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(source)) {
    if (source.constructor === Uint8Array) return source as Uint8Array;
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (classOf(source)?.endsWith("ArrayBuffer")) return new Uint8Array(source);
  throw new TypeError(`Expected an ArrayBuffer or a view of one, found ${typeof source}`);
}
