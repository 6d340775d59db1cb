// Bounds, for decoding. `key` and `start` always say which field an error is about, and where that field starts.
import { viewOf } from "./cursor.ts";
import { counted, EncumberError, failure } from "./errors.ts";
import type { Input, Key } from "./protocol.ts";

export function createInput(name: string, bytes: Uint8Array, at: number): Input {
  return {
    bytes,
    view: viewOf(bytes),
    at,
    name,
    trail: [],
    depth: 1,
    Failure: EncumberError,
    end: bytes.length,
    base: 0,
    limit: 0,
    tooLarge: false,
    searched: 0,
    viewed: 0,
    origin: at,
    reach: bytes.length,
    route: undefined,
  };
}

export function shortage(input: Input, expected: string, from: number, key: Key, start: number): Error {
  const found = input.tooLarge ? `that the value would pass maxSize (${input.limit})` : `only ${input.end - from}`;
  return failure(input, expected, found, key, start);
}

/** Finds the field of a run that the input cuts short. */
export function truncated(input: Input, at: number, ...fields: [key: Key, size: number][]): Error {
  const end = (input.tooLarge ? input.limit : input.end) * 8;
  let bit = at * 8;
  // Sizes are in bytes, so a bit field's is a fraction.
  const [key, size] = fields.find(([, size]) => (bit += size * 8) > end)!;
  const start = Math.floor(bit / 8 - size);
  return shortage(input, counted(Math.ceil(bit / 8) - start), start, key, start);
}

/** Moves past `size` bytes, and returns where they begin. */
export function take(input: Input, size: number, key: Key, start: number): number {
  const from = input.at;
  if (size > input.end - from) throw shortage(input, counted(size), from, key, start);
  input.at = from + size;
  return from;
}

/** Refuses a count that the remaining bytes cannot hold, at one byte or more for each element. */
export function checkCount(input: Input, count: number, key: Key, start: number): void {
  if (count > input.end - input.at) throw shortage(input, `at least ${counted(count)}`, input.at, key, start);
}

/** How many elements of `size` bytes remain. */
export function countRest(input: Input, size: number, key: Key, room = 0): number {
  const left = bytesLeft(input, room);
  const count = Math.floor(left / size);
  if (count * size === left) return count;
  const start = input.at + count * size;
  input.trail.push(key);
  input.end -= room;
  throw shortage(input, counted(size), start, count, start);
}

/** How many bytes a `[]` takes, if it leaves `room` for the fields after it. Those report a shortage themselves. */
export function bytesLeft(input: Input, room: number): number {
  return Math.max(input.end - input.at - room, 0);
}

/** What `peek` and `while` look at. */
export function ahead(input: Input, at = input.at): Uint8Array {
  return input.bytes.subarray(at, input.end);
}

/** Opens a `within`, and returns the end to go back to. */
export function narrow(input: Input, size: number, key: Key, start: number): number {
  const { end } = input;
  const from = take(input, size, key, start);
  input.end = input.at;
  if (input.end > input.reach!) input.reach = input.end;
  input.at = from;
  return end;
}

/** Closes a `within`, which must be used up. */
export function widen(input: Input, end: number, key?: Key, start = input.at): void {
  if (input.at < input.end) {
    throw failure(input, "no more bytes", `${counted(input.end - input.at)} left over`, key, start);
  }
  input.end = end;
}

/** A cursor that goes its own way, for a `deference` field. */
export function fork(input: Input, at = input.at, end = input.end): Input {
  return { ...input, at, end, trail: [...input.trail] };
}

/** Assigning to a `deference` field makes it a plain one. */
export function overwrite(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true });
}

/** Whether a stream should wait for `size` bytes. When they cannot come, it goes on to fail as any input would. */
export function lacks(input: Input, size: number): boolean {
  const end = input.at + size;
  if (end <= input.end || input.limit === 0) return false;
  input.tooLarge = end > input.limit;
  return !input.tooLarge;
}
