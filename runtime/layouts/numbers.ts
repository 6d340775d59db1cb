// The numbers that a DataView has no method for, and the errors for those that do not fit.
import { failure, unexpected } from "./errors.ts";
import { lacks, shortage } from "./input.ts";
import { reserve } from "./output.ts";
import type { Input, Key, Output } from "./protocol.ts";

/** Eight bytes hold every safe integer. Writers that pad go up to ten, which hold 64 bits. */
const LONGEST_VARINT = 10;

export const isInteger = /* @__PURE__ */ (() => Number.isInteger)() as (value: unknown) => value is number;

export function outOfRange<N extends number | bigint>(output: Output, value: unknown, min: N, max: N, key: Key): Error {
  return unexpected(output, `${typeof min === "bigint" ? "a bigint" : "an integer"} from ${min} to ${max}`, value, key);
}

export function getBool(input: Input, at: number, key: Key): boolean {
  const byte = input.bytes[at];
  if (byte > 1) throw unexpected(input, "0 or 1", byte, key, at);
  return byte === 1;
}

export function getUint24(view: DataView, at: number, little?: boolean): number {
  return little
    ? view.getUint16(at, true) | (view.getUint8(at + 2) << 16)
    : (view.getUint16(at) << 8) | view.getUint8(at + 2);
}

export function getInt24(view: DataView, at: number, little?: boolean): number {
  return (getUint24(view, at, little) << 8) >> 8;
}

/** For signed values too. */
export function setInt24(view: DataView, at: number, value: number, little?: boolean): void {
  view.setUint16(at, little ? value : value >> 8, little);
  view.setUint8(at + 2, little ? value >> 16 : value);
}

export function takeVarint(input: Input, key: Key, start: number): number {
  const from = input.at;
  let value = 0;
  for (let scale = 1; input.at < input.end; scale *= 128) {
    const byte = input.bytes[input.at++];
    value += (byte & 127) * scale;
    if (value > Number.MAX_SAFE_INTEGER) throw failure(input, "a varint below 2^53", "a larger one", key, start);
    if (byte < 128) return value;
    if (input.at - from === LONGEST_VARINT) throw failure(input, "a varint of at most 10 bytes", "more", key, start);
  }
  throw shortage(input, "a varint's last byte", from, key, start);
}

/** Whether a stream should wait for the rest of a varint. */
export function lacksVarint(input: Input): boolean {
  let size = 1;
  while (size < LONGEST_VARINT && input.at + size <= input.end && input.bytes[input.at + size - 1] > 127) size++;
  return lacks(input, size);
}

export function putVarint(output: Output, value: unknown, key: Key): void {
  setVarint(output, reserve(output, 1), value, key);
}

/** Writes into the one byte kept at `slot`, and makes room if that is too little. Returns how much room. */
export function setVarint(output: Output, slot: number, value: unknown, key: Key): number {
  if (!isInteger(value) || value < 0 || value > Number.MAX_SAFE_INTEGER) {
    throw outOfRange(output, value, 0, Number.MAX_SAFE_INTEGER, key);
  }
  let extra = 0;
  for (let limit = 128; value >= limit; limit *= 128) extra++;
  if (extra > 0) {
    const end = reserve(output, extra);
    if (end > slot + 1) output.bytes.copyWithin(slot + 1 + extra, slot + 1, end);
  }
  let rest = value;
  for (; rest > 127; rest = Math.floor(rest / 128)) output.bytes[slot++] = rest | 128;
  output.bytes[slot] = rest;
  return extra;
}
