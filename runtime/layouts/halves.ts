// IEEE 754 half precision, which the DataView of Node 20 lacks: a sign, five bits of exponent and ten of fraction.
import { rounded } from "./numbers.ts";
import type { Key, Output } from "./protocol.ts";

const INFINITY = 0x7c00;
const NOT_A_NUMBER = 0x7e00;

function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const sign = bits >> 15 ? -1 : 1;
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25));
}

/** Rounds to the nearest half, and to the even one from midway. */
function toHalf(value: number): number {
  if (Number.isNaN(value)) return NOT_A_NUMBER;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  // Doubling and halving are exact, so the value is rounded only once.
  let units = Math.abs(value) * 2 ** 24;
  let exponent = 0;
  for (; units >= 2048 && exponent < 31; units /= 2) exponent++;
  const nearest = units % 2 === 0.5 ? Math.floor(units) : Math.round(units);
  return sign | Math.min(exponent * 1024 + nearest, INFINITY);
}

export function getFloat16(view: DataView, at: number, little?: boolean): number {
  return fromHalf(view.getUint16(at, little));
}

export function setFloat16(view: DataView, at: number, value: number, little?: boolean): void {
  view.setUint16(at, toHalf(value), little);
}

export function normalHalf<Value>(value: Value): Value {
  return typeof value === "number" ? (fromHalf(toHalf(value)) as Value) : value;
}

export function asF16(output: Output, value: unknown, key: Key): number {
  return rounded(output, value, key, normalHalf);
}
