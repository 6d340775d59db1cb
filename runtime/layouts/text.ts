// Each `get` decodes `size` bytes at `from`, which are known to be there. Each `put` appends, and returns its size.
import { unexpected } from "./errors.ts";
import { allocate } from "./lists.ts";
import { asString, reserve } from "./output.ts";
import type { Input, Key, Output } from "./protocol.ts";

/** Up to this many bytes, a loop beats the cost of calling a TextDecoder or a TextEncoder. */
const SHORT = 24;
/** How many arguments a call can safely take. */
const BATCH = 4096;
const LONE_SURROGATE = /[\ud800-\udfff]/u;

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const encoder = /* @__PURE__ */ new TextEncoder();

export function getBytes(input: Input, from: number, size: number): Uint8Array {
  input.viewed! += size - 1;
  return input.bytes.subarray(from, from + size);
}

/** The size of padded text without its trailing zeros, which come in units of `unit` bytes. */
export function unpadded(input: Input, from: number, size: number, unit = 1): number {
  const { bytes } = input;
  if (size % unit !== 0) return size;
  while (size > 0 && bytes[from + size - 1] === 0 && bytes[from + size - unit] === 0) size -= unit;
  return size;
}

export function fromCodes(codes: Uint8Array | Uint16Array, from: number, to: number): string {
  if (to - from <= SHORT) {
    const list = allocate<number>(to - from);
    for (let index = 0; index < list.length; index++) list[index] = codes[from + index];
    return String.fromCharCode.apply(null, list);
  }
  let text = "";
  for (; from < to; from += BATCH) {
    text += String.fromCharCode.apply(null, codes.subarray(from, Math.min(from + BATCH, to)) as unknown as number[]);
  }
  return text;
}

function isAscii(bytes: Uint8Array, from: number, to: number): boolean {
  while (from < to) if (bytes[from++] > 127) return false;
  return true;
}

export function getLatin1(input: Input, from: number, size: number): string {
  return fromCodes(input.bytes, from, from + size);
}

export function getAscii(input: Input, from: number, size: number, key: Key, start = from): string {
  if (isAscii(input.bytes, from, from + size)) return fromCodes(input.bytes, from, from + size);
  throw unexpected(input, "ASCII", getBytes(input, from, size), key, start);
}

export function getUtf8(input: Input, from: number, size: number, key: Key, start = from): string {
  if (size <= SHORT && isAscii(input.bytes, from, from + size)) return fromCodes(input.bytes, from, from + size);
  const bytes = input.bytes.subarray(from, from + size);
  try {
    // Browsers refuse to decode shared memory.
    return decoder.decode(input.view.buffer instanceof ArrayBuffer ? bytes : bytes.slice());
  } catch {
    throw unexpected(input, "valid UTF-8", bytes, key, start);
  }
}

function getUtf16(input: Input, from: number, size: number, key: Key, start: number, little: boolean): string {
  const units = new Uint16Array(size >>> 1);
  for (let index = 0; index < units.length; index++) units[index] = input.view.getUint16(from + index * 2, little);
  const text = fromCodes(units, 0, units.length);
  if (size % 2 === 0 && !LONE_SURROGATE.test(text)) return text;
  throw unexpected(input, "valid UTF-16", getBytes(input, from, size), key, start);
}

export function getUtf16be(input: Input, from: number, size: number, key: Key, start = from): string {
  return getUtf16(input, from, size, key, start, false);
}

export function getUtf16le(input: Input, from: number, size: number, key: Key, start = from): string {
  return getUtf16(input, from, size, key, start, true);
}

/** Appends a byte for each code unit, and returns all their bits together, which tell whether they fitted. */
export function putCodes(output: Output, text: string): number {
  const from = reserve(output, text.length);
  const { bytes } = output;
  let seen = 0;
  for (let index = 0; index < text.length; index++) seen |= bytes[from + index] = text.charCodeAt(index);
  return seen;
}

export function putAscii(output: Output, value: unknown, key: Key): number {
  const text = asString(output, value, key);
  if (putCodes(output, text) > 127) throw unexpected(output, "ASCII", text, key);
  return text.length;
}

export function putLatin1(output: Output, value: unknown, key: Key): number {
  const text = asString(output, value, key);
  if (putCodes(output, text) > 255) throw unexpected(output, "Latin-1", text, key);
  return text.length;
}

function wellFormed(output: Output, text: string, key: Key): string {
  if (LONE_SURROGATE.test(text)) throw unexpected(output, "text with no lone surrogate", text, key);
  return text;
}

export function putUtf8(output: Output, value: unknown, key: Key): number {
  const text = asString(output, value, key);
  const from = output.at;
  if (text.length <= SHORT && putCodes(output, text) <= 127) return text.length;
  // This covers whatever the attempt above wrote, as no code unit takes less than a byte.
  output.at = from;
  reserve(output, text.length * 3);
  const { written } = encoder.encodeInto(wellFormed(output, text, key), output.bytes.subarray(from));
  output.at = from + written;
  return written;
}

function putUtf16(output: Output, value: unknown, key: Key, little: boolean): number {
  const text = wellFormed(output, asString(output, value, key), key);
  const from = reserve(output, text.length * 2);
  for (let index = 0; index < text.length; index++)
    output.view.setUint16(from + index * 2, text.charCodeAt(index), little);
  return text.length * 2;
}

export function putUtf16be(output: Output, value: unknown, key: Key): number {
  return putUtf16(output, value, key, false);
}

export function putUtf16le(output: Output, value: unknown, key: Key): number {
  return putUtf16(output, value, key, true);
}
