// The numbers that a DataView has no method for, and the errors for those that do not fit.
import { unexpected } from "./errors.ts";
import { noteInexact } from "./output.ts";
import type { Input, Key, Output } from "./protocol.ts";

export const isInteger = /* @__PURE__ */ (() => Number.isInteger)() as (value: unknown) => value is number;

/** `max` is one less than a power of two, up to 2^32. V8 always inlines a function as small as these two. */
export function isUint(value: unknown, max: number): value is number {
  return typeof value === "number" && (value & max) >>> 0 === value;
}

/** Whether it is a signed integer that is `spare` bits short of 32. */
export function isInt(value: unknown, spare: number): value is number {
  return typeof value === "number" && (value << spare) >> spare === value;
}

export function asF64(output: Output, value: unknown, key: Key): number {
  if (typeof value === "number") return value;
  throw unexpected(output, "a number", value, key);
}

export function asF32(output: Output, value: unknown, key: Key): number {
  return typeof value === "number" && !output.echo ? value : rounded(output, value, key, Math.fround);
}

export function rounded(output: Output, value: unknown, key: Key, round: (value: number) => number): number {
  const number = asF64(output, value, key);
  if (output.echo) noteInexact(output, key, number, round(number));
  return number;
}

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

export function getUint48(view: DataView, at: number, little?: boolean): number {
  return view.getUint16(little ? at + 4 : at, little) * 2 ** 32 + view.getUint32(little ? at : at + 2, little);
}

export function getInt48(view: DataView, at: number, little?: boolean): number {
  return view.getInt16(little ? at + 4 : at, little) * 2 ** 32 + view.getUint32(little ? at : at + 2, little);
}

/** For signed values too. */
export function setInt48(view: DataView, at: number, value: number, little?: boolean): void {
  view.setUint16(little ? at + 4 : at, Math.floor(value / 2 ** 32), little);
  view.setUint32(little ? at : at + 2, value, little);
}
