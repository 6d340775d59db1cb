// Bit fields that no single load holds. `skip` counts the bits between the byte at `at` and the field.
import { isInteger, outOfRange } from "./numbers.ts";
import { asList, checkLength } from "./output.ts";
import type { Key, Output } from "./protocol.ts";

export function getBits(bytes: Uint8Array, at: number, skip: number, width: number, little?: boolean): number {
  let value = 0;
  for (let done = 0; done < width;) {
    const used = (skip + done) & 7;
    const count = Math.min(8 - used, width - done);
    const piece = (bytes[at + ((skip + done) >> 3)] >> (little ? used : 8 - used - count)) & ((1 << count) - 1);
    value |= piece << (little ? done : width - done - count);
    done += count;
  }
  return value >>> 0;
}

/** The bits must be zero. */
export function setBits(
  bytes: Uint8Array,
  at: number,
  skip: number,
  width: number,
  value: number,
  little?: boolean,
): void {
  for (let done = 0; done < width;) {
    const used = (skip + done) & 7;
    const count = Math.min(8 - used, width - done);
    const piece = (value >>> (little ? done : width - done - count)) & ((1 << count) - 1);
    bytes[at + ((skip + done) >> 3)] |= piece << (little ? used : 8 - used - count);
    done += count;
  }
}

export function getBitList(
  bytes: Uint8Array,
  at: number,
  skip: number,
  width: number,
  count: number,
  little?: boolean,
): number[] {
  return Array.from({ length: count }, (_, index) => getBits(bytes, at, skip + index * width, width, little));
}

export function setBitList(
  output: Output,
  at: number,
  skip: number,
  width: number,
  count: number,
  value: unknown,
  key: Key,
  little?: boolean,
): void {
  const list = asList(output, value, key);
  const max = 2 ** width - 1;
  checkLength(output, list.length, count, key, "element");
  output.trail.push(key);
  for (const [index, item] of list.entries()) {
    if (!isInteger(item) || item < 0 || item > max) throw outOfRange(output, item, 0, max, index);
    setBits(output.bytes, at, skip + index * width, width, item, little);
  }
  output.trail.pop();
}
