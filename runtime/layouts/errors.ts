import type { Cursor, Input, Key } from "./protocol.ts";

const LONGEST_TEXT = 40;
const LONGEST_LIST = 16;

/** Bytes or a value that do not fit a layout. */
export class EncumberError extends Error {
  override name = "EncumberError";
  /** The field at fault, such as "chunks[2].crc". It is "" for the value as a whole. */
  readonly path: string;
  /** Where that field starts in the input. Encoding has no offsets. */
  readonly offset: number | undefined;

  constructor(message: string, path = "", offset?: number) {
    super(message);
    this.path = path;
    this.offset = offset;
  }
}

export function failure(cursor: Cursor, expected: string, found: string, key?: Key, start?: number): Error {
  const path = [...cursor.trail, key]
    .map((step) => (step === undefined ? "" : typeof step === "number" ? `[${step}]` : `.${step}`))
    .join("");
  const offset = start === undefined ? start : (cursor as Input).base + start;
  const place = cursor.name + path + (offset === undefined ? "" : ` at offset ${offset}`);
  return new cursor.Failure(`${place}: expected ${expected}, found ${found}`, path.replace(/^\./, ""), offset);
}

/** The error for a value that is not what `expected` describes. */
export function unexpected(cursor: Cursor, expected: string, value: unknown, key?: Key, start?: number): Error {
  return failure(cursor, expected, show(value), key, start);
}

export function counted(count: number, unit = "byte"): string {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}

export function show(value: unknown, nested?: boolean): string {
  if (typeof value === "string") {
    return JSON.stringify(value.slice(0, LONGEST_TEXT)) + (value.length > LONGEST_TEXT ? "…" : "");
  }
  if (typeof value === "bigint") return `${value}n`;
  if (!nested && (Array.isArray(value) || value instanceof Uint8Array)) {
    const items = Array.from(value.slice(0, LONGEST_LIST), (item) => show(item, true));
    return `[${items.join(", ")}${value.length > LONGEST_LIST ? ", …" : ""}]`;
  }
  return Object(value) === value ? "an object" : String(value);
}
