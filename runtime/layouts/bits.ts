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

/** A field of 33 to 64 bits, as two parts. */
export function getWideBits(bytes: Uint8Array, at: number, skip: number, width: number, little?: boolean): bigint {
  const high = getBits(bytes, at, little ? skip + 32 : skip, width - 32, little);
  const low = getBits(bytes, at, little ? skip : skip + width - 32, 32, little);
  return (BigInt(high) << 32n) | BigInt(low);
}

/** Up to 53 bits are a number. */
export function getLongBits(bytes: Uint8Array, at: number, skip: number, width: number, little?: boolean): number {
  return Number(getWideBits(bytes, at, skip, width, little));
}

export function setWideBits(
  bytes: Uint8Array,
  at: number,
  skip: number,
  width: number,
  value: number | bigint,
  little?: boolean,
): void {
  const wide = BigInt(value);
  setBits(bytes, at, little ? skip + 32 : skip, width - 32, Number(wide >> 32n), little);
  setBits(bytes, at, little ? skip : skip + width - 32, 32, Number(wide & 0xffff_ffffn), little);
}

export function getLongBitList(
  bytes: Uint8Array,
  at: number,
  skip: number,
  width: number,
  count: number,
  little?: boolean,
): number[] {
  return getWideBitList(bytes, at, skip, width, count, little).map(Number);
}

export function getWideBitList(
  bytes: Uint8Array,
  at: number,
  skip: number,
  width: number,
  count: number,
  little?: boolean,
): bigint[] {
  return Array.from({ length: count }, (_, index) => getWideBits(bytes, at, skip + index * width, width, little));
}

export function setWideBitList(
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
  const [min, max] = width > 53 ? [0n, 2n ** BigInt(width) - 1n] : [0, 2 ** width - 1];
  checkLength(output, list.length, count, key, "element");
  output.trail.push(key);
  for (const [index, item] of (list as (number | bigint)[]).entries()) {
    const whole = width > 53 ? typeof item === "bigint" : isInteger(item);
    if (!whole || item < min || item > max) throw outOfRange(output, item, min, max, index);
    setWideBits(output.bytes, at, skip + index * width, width, item, little);
  }
  output.trail.pop();
}

/** A copy of `bytes` in which `width` bits are zero. It is what `raw` gives a field that it covers. */
export function blanked(bytes: Uint8Array, at: number, skip: number, width: number, little?: boolean): Uint8Array {
  const copy = bytes.slice();
  for (let bit = skip; bit < skip + width; bit++)
    copy[at + (bit >> 3)] &= ~(little ? 1 << (bit & 7) : 128 >> (bit & 7));
  return copy;
}
