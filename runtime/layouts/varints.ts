// LEB128: seven bits to a byte, low ones first, with the top bit set in every byte but the last.
import { failure } from "./errors.ts";
import { lacks, shortage } from "./input.ts";
import { isInteger, outOfRange } from "./numbers.ts";
import { reserve, shift } from "./output.ts";
import type { Input, Key, Output } from "./protocol.ts";

/** Eight bytes hold every safe integer. Writers that pad go up to ten, which hold 64 bits. */
const LONGEST_VARINT = 10;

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
  if (extra > 0) widenSlot(output, slot, extra);
  let rest = value;
  for (; rest > 127; rest = Math.floor(rest / 128)) output.bytes[slot++] = rest | 128;
  output.bytes[slot] = rest;
  return extra;
}

function widenSlot(output: Output, slot: number, extra: number): void {
  const end = reserve(output, extra);
  if (end > slot + 1) output.bytes.copyWithin(slot + 1 + extra, slot + 1, end);
  shift(output, slot, extra);
}

export function takeSvarint(input: Input, key: Key, start: number): number {
  const { bytes, at: from } = input;
  do {
    if (input.at - from === LONGEST_VARINT) throw failure(input, "a varint of at most 10 bytes", "more", key, start);
    if (input.at >= input.end) throw shortage(input, "a varint's last byte", from, key, start);
  } while (bytes[input.at++] > 127);
  // From the high end, so that the sign comes first and every step of a safe integer is exact.
  let value = (bytes[input.at - 1] << 25) >> 25;
  for (let at = input.at - 2; at >= from; at--) value = value * 128 + (bytes[at] & 127);
  if (Number.isSafeInteger(value)) return value;
  throw failure(input, "a varint between -2^53 and 2^53", "a larger one", key, start);
}

export function putSvarint(output: Output, value: unknown, key: Key): void {
  setSvarint(output, reserve(output, 1), value, key);
}

export function setSvarint(output: Output, slot: number, value: unknown, key: Key): number {
  if (!isInteger(value) || !Number.isSafeInteger(value)) {
    throw outOfRange(output, value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, key);
  }
  let extra = 0;
  for (let limit = 64; value >= limit || value < -limit; limit *= 128) extra++;
  if (extra > 0) widenSlot(output, slot, extra);
  for (let rest = value, index = 0; index <= extra; rest = Math.floor(rest / 128), index++) {
    output.bytes[slot + index] = (rest & 127) | (index < extra ? 128 : 0);
  }
  return extra;
}
