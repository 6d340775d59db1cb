import { SIZE_LIMIT_MIB } from "../../compiler/1-parse/limits.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { failFile } from "./file-error.ts";

export const LARGEST_SOURCE = SIZE_LIMIT_MIB * 2 ** 20;

const REPLACEMENT = "\ufffd";

/** The text of a source file: UTF-8, or UTF-16 that starts with a byte-order mark. The mark is left out. */
export function decodeSource(bytes: Uint8Array, file: string): string {
  checkSize(bytes.length, file);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => buffer[index] === byte);
  const refuse = (cause: string): never => failFile(file, "file-encoding", { expected: "UTF-8", cause });

  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) refuse("it is UTF-32");
  if (startsWith(0xff, 0xfe)) return decodeUtf16(buffer.subarray(2), "little", file);
  if (startsWith(0xfe, 0xff)) return decodeUtf16(buffer.subarray(2), "big", file);
  if (looksLikeUtf16(buffer)) refuse("it looks like UTF-16 with no byte-order mark");
  return decodeUtf8(startsWith(0xef, 0xbb, 0xbf) ? buffer.subarray(3) : buffer, file);
}

export function checkSize(size: number, file: string): void {
  if (size > LARGEST_SOURCE) failFile(file, "too-large", { limit: SIZE_LIMIT_MIB });
}

/** ASCII in UTF-16 has a zero in every other byte, and that is valid UTF-8 too. */
function looksLikeUtf16(buffer: Buffer): boolean {
  const head = buffer.subarray(0, 256);
  const zeros = head.filter((byte) => byte === 0).length;
  return head.subarray(0, 2).includes(0) && zeros * 3 > head.length;
}

function decodeUtf8(buffer: Buffer, file: string): string {
  const text = buffer.toString("utf8");
  // Decoding replaces bad bytes, so each replacement character is either a fault or the user's own.
  let offset = 0;
  let from = 0;
  for (let at = text.indexOf(REPLACEMENT); at !== -1; at = text.indexOf(REPLACEMENT, at + 1)) {
    offset += Buffer.byteLength(text.slice(from, at));
    from = at;
    if (buffer.toString("hex", offset, offset + 3) === "efbfbd") continue;
    const cause = describeByte(buffer, offset);
    new Reporter(file, text).fail("file-encoding", { start: at, end: at + 1 }, { expected: "UTF-8", cause });
  }
  return text;
}

function describeByte(buffer: Buffer, offset: number): string {
  const byte = `the byte 0x${buffer[offset].toString(16).toUpperCase()}`;
  if (buffer.includes(0)) return `it holds ${byte} and zero bytes, so it may not be text at all`;
  return `it holds ${byte}, so it was probably saved in a legacy code page such as Windows-1252 or Latin-1`;
}

function decodeUtf16(buffer: Buffer, order: "little" | "big", file: string): string {
  const units = Buffer.from(buffer.subarray(0, buffer.length - (buffer.length % 2)));
  const text = (order === "big" ? units.swap16() : units).toString("utf16le");
  const fail = (at: number, cause: string): never =>
    new Reporter(file, text).fail("file-encoding", { start: at, end: at }, { expected: "valid UTF-16", cause });

  const half = text.search(/\p{Surrogate}/u);
  if (half !== -1) fail(half, "it holds half of a surrogate pair");
  if (units.length < buffer.length) fail(text.length, "it ends in the middle of a character");
  return text;
}
