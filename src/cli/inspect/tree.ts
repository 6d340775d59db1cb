// Shows what a tracer has gathered, a field to a line.
import { inspect } from "node:util";
import type { Key } from "../../../runtime/layouts/protocol.ts";
import { printable } from "../../diagnostics/render.ts";
import { FIRST_ELEMENTS, type Part, type Tracer } from "./tracer.ts";

const BYTES_SHOWN = 8;
const BYTES_WIDTH = BYTES_SHOWN * 3 + 1;
const LONGEST_TEXT = 60;
const LONGEST_LIST = 16;
/** A codec's value may go on for ever, through a cycle or a getter. */
const DEEPEST_VALUE = 8;

const counted = (count: number, unit: string): string => `${count} ${unit}${count === 1 ? "" : "s"}`;
const labelOf = (key: Key): string => (typeof key === "number" ? `[${key}]` : `${key}`);
const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const isRecord = (value: unknown): value is object =>
  isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
const hasParts = (value: unknown): value is object => isRecord(value) || (Array.isArray(value) && value.some(isObject));

export class Tree {
  readonly #tracer: Tracer;
  readonly #showsAll: boolean;
  readonly #offsetWidth: number;

  constructor(tracer: Tracer, showsAll: boolean) {
    this.#tracer = tracer;
    this.#showsAll = showsAll;
    this.#offsetWidth = Math.max("offset".length, `${tracer.root.bytes.length}`.length + 1);
  }

  *lines(): Generator<string> {
    yield this.#line("offset", "bytes", 0, "field");
    yield* this.#part(this.#tracer.root, 0);
  }

  #line(offset: string, bytes: string, depth: number, text: string): string {
    return `${offset.padStart(this.#offsetWidth)}  ${bytes.padEnd(BYTES_WIDTH)}  ${"  ".repeat(depth)}${printable(text)}`;
  }

  *#part(part: Part, depth: number): Generator<string> {
    const { key, value, parts, omitted } = part;
    const isRead = part.end !== undefined && !part.unread;
    const summary = isRead && key !== "_" ? this.#summary(value, parts.length > 0) : "";
    const note = this.#tracer.faulty.has(part) ? "  <- the fault is in here" : "";
    const text = labelOf(key) + (summary && `: ${summary}`) + note;
    yield this.#line(this.#offset(part), parts.length > 0 ? "" : hexOf(part), depth, text);

    if (parts.length === 0 && isRead) yield* this.#inside(value, depth + 1, DEEPEST_VALUE);
    for (const [index, inner] of parts.entries()) {
      if (index === FIRST_ELEMENTS && omitted > 0) yield this.#gap(omitted, depth + 1);
      yield* this.#part(inner, depth + 1);
    }
  }

  /** The parts of a value that no decoder reported: one that a codec made, or a layout that was compiled earlier. */
  *#inside(value: unknown, depth: number, levels: number): Generator<string> {
    if (!hasParts(value) || levels === 0) return;
    const keys: Key[] = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
    const shown = this.#showsAll ? keys : keys.slice(0, FIRST_ELEMENTS);
    for (const key of shown) {
      // A getter could fail, or do anything else.
      const { value: inner, get } = Object.getOwnPropertyDescriptor(value, key!) ?? {};
      const summary = get ? "(not read)" : this.#summary(inner);
      yield this.#line("", "", depth, labelOf(key) + (summary && `: ${summary}`));
      yield* this.#inside(inner, depth + 1, levels - 1);
    }
    if (shown.length < keys.length) yield this.#gap(keys.length - shown.length, depth);
  }

  #gap(count: number, depth: number): string {
    return this.#line("", "", depth, `… ${count} more, which --all shows`);
  }

  /** A `+` marks an offset in the bytes that a codec made, which are nowhere in the file. */
  #offset({ bytes, start }: Part): string {
    const file = this.#tracer.root.bytes;
    return bytes.buffer === file.buffer ? `${bytes.byteOffset - file.byteOffset + start}` : `+${start}`;
  }

  #summary(value: unknown, isOpened = false): string {
    if (value instanceof Uint8Array) return counted(value.length, "byte");
    if (isRecord(value)) return "";
    if (Array.isArray(value) && (isOpened || hasParts(value))) return counted(value.length, "element");
    if (typeof value === "string") {
      const isCut = !this.#showsAll && value.length > LONGEST_TEXT;
      return isCut ? `${JSON.stringify(value.slice(0, LONGEST_TEXT))}…` : JSON.stringify(value);
    }
    const limits = this.#showsAll ? [null, null] : [LONGEST_LIST, LONGEST_TEXT];
    const [maxArrayLength, maxStringLength] = limits;
    return inspect(value, { breakLength: Infinity, compact: true, depth: 1, maxArrayLength, maxStringLength });
  }
}

/** A part that failed has no end, so the bytes from its start on are shown. */
function hexOf({ bytes, start, end = bytes.length }: Part): string {
  const shown = bytes.subarray(start, Math.min(end, start + BYTES_SHOWN));
  const digits = Array.from(shown, (byte) => byte.toString(16).padStart(2, "0"));
  return digits.join(" ") + (end - start > BYTES_SHOWN ? " …" : "");
}
