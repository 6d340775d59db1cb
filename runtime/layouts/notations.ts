// Bytes that are shown as text.
import { unexpected } from "./errors.ts";
import { asString, noteInexact, reserve } from "./output.ts";
import type { Input, Key, Output } from "./protocol.ts";
import { fromCodes, getLatin1, putCodes } from "./text.ts";

const DIGITS = "0123456789abcdef";

export function getHex(input: Input, from: number, size: number): string {
  const codes = new Uint8Array(size * 2);
  for (let index = 0; index < size; index++) {
    const byte = input.bytes[from + index];
    codes[index * 2] = DIGITS.charCodeAt(byte >> 4);
    codes[index * 2 + 1] = DIGITS.charCodeAt(byte & 15);
  }
  return fromCodes(codes, 0, codes.length);
}

/** A letter of either case has bit 6 set, and low bits that count from 1. */
const digit = (code: number): number => (code & 15) + (code >> 6) * 9;

export function putHex(output: Output, value: unknown, key: Key): number {
  const text = asString(output, value, key);
  if (text.length % 2 !== 0 || /[^\da-f]/i.test(text)) throw unexpected(output, "pairs of hex digits", text, key);
  if (output.echo) noteInexact(output, key, text, text.toLowerCase());
  const size = text.length / 2;
  const from = reserve(output, size);
  for (let index = 0; index < size; index++) {
    output.bytes[from + index] = digit(text.charCodeAt(index * 2)) * 16 + digit(text.charCodeAt(index * 2 + 1));
  }
  return size;
}

export function getBase64(input: Input, from: number, size: number): string {
  return btoa(getLatin1(input, from, size));
}

export function putBase64(output: Output, value: unknown, key: Key): number {
  const text = asString(output, value, key);
  const binary = text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text) ? atob(text) : undefined;
  // `atob` drops spare bits in the last digit, and such text would not come back as it went in.
  if (binary === undefined || btoa(binary) !== text) throw unexpected(output, "padded base64", text, key);
  putCodes(output, binary);
  return binary.length;
}
