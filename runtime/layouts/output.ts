// The growing buffer, and the checks of shape and length that encoding makes.
import { classOf, viewOf } from "./cursor.ts";
import { counted, EncumberError, failure, unexpected } from "./errors.ts";
import type { Key, Output } from "./protocol.ts";

const FIRST_CAPACITY = 256;
const HUGE_LIST = 0x10_0000;

export function createOutput(name: string): Output {
  const bytes = new Uint8Array(FIRST_CAPACITY);
  return {
    bytes,
    view: viewOf(bytes),
    at: 0,
    name,
    trail: [],
    depth: 1,
    Failure: EncumberError,
    echo: 0,
    viewed: 0,
    reporting: 1,
    seal: undefined,
    windows: 0,
    outside: undefined,
    inexact: undefined,
    trials: undefined,
    plan: undefined,
  };
}

/** Appends `size` zeros, and returns where they begin. It may replace `output.bytes` and `output.view`. */
export function reserve(output: Output, size: number): number {
  const from = output.at;
  if ((output.at = from + size) > output.bytes.length) grow(output);
  return from;
}

/** Grows the buffer once for what is about to be appended piece by piece. */
export function makeRoom(output: Output, size: number): void {
  output.at = reserve(output, size);
}

function grow(output: Output): void {
  const bytes = new Uint8Array(Math.max(output.at, output.bytes.length * 2));
  bytes.set(output.bytes);
  output.bytes = bytes;
  output.view = viewOf(bytes);
}

/** Takes back everything from `from` on. */
export function erase(output: Output, from: number): void {
  output.bytes.fill(0, from, output.at);
  output.at = from;
}

/**
 * Moves the bytes from `from` on back to `slot`, in the place of the `kept` bytes there. Returns how far that pushed
 * the bytes between.
 */
export function moveBack(output: Output, slot: number, from: number, kept = 0): number {
  const moved = output.bytes.slice(from, output.at);
  const by = moved.length - kept;
  if (by !== 0) output.bytes.copyWithin(slot + moved.length, slot + kept, from);
  output.bytes.set(moved, slot);
  erase(output, from + by);
  shift(output, slot, by);
  return by;
}

/** Keeps the remembered places after `slot` right, when the bytes there have been pushed along. */
export function shift({ seal, plan }: Output, slot: number, by: number): void {
  if (seal && seal.at > slot) seal.at += by;
  plan?.shift(slot, by);
}

export function noteInexact(output: Output, key: Key, from?: unknown, to?: unknown): void {
  if (from === undefined || from !== to) output.inexact?.push([[...output.trail, key], from, to]);
}

export function asRecord(output: Output, value: unknown, key?: Key): object {
  if (typeof value === "object" && value !== null) return value;
  throw unexpected(output, "an object", value, key);
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** An array or a typed array. Under `echo` it is a copy, whose elements may be replaced. */
export function asList(output: Output, value: unknown, key: Key): unknown[] {
  if (!isList(value)) throw unexpected(output, "an array", value, key);
  // Room is made for an array before its elements are checked, and holes cost their owner nothing.
  if (value.length > HUGE_LIST && value.includes(undefined)) throw unexpected(output, "no missing element", value, key);
  return output.echo ? [...value] : value;
}

export function asBytes(output: Output, value: unknown, key: Key): Uint8Array {
  if (value instanceof Uint8Array || classOf(value) === "Uint8Array") return value as Uint8Array;
  throw unexpected(output, "a Uint8Array", value, key);
}

export function asString(output: Output, value: unknown, key: Key): string {
  if (typeof value === "string") return value;
  throw unexpected(output, "a string", value, key);
}

/** Like every `put`, it appends a value and returns how many bytes that took. */
export function putBytes(output: Output, value: unknown, key: Key): number {
  const bytes = asBytes(output, value, key);
  const from = reserve(output, bytes.length);
  output.bytes.set(bytes, from);
  return bytes.length;
}

export function checkLength(output: Output, found: number, expected: number, key: Key, unit?: string): void {
  if (found !== expected) throw failure(output, counted(expected, unit), `${found}`, key);
}

/** Fills up text of `found` bytes to `size`. */
export function padTo(output: Output, found: number, size: number, key: Key): void {
  if (found > size) throw failure(output, `at most ${counted(size)}`, `${found}`, key);
  if (output.echo) noteInexact(output, key);
  reserve(output, size - found);
}
