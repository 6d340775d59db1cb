// Builds a tree from what the decoders report. They do so only when they were compiled for `deference inspect`.
import type { Input, Key } from "../../../runtime/layouts/protocol.ts";

/** Of a longer list, this many elements are kept from its start, and from its end, where a fault would be. */
export const FIRST_ELEMENTS = 100;
export const LAST_ELEMENTS = 3;

/** A field or an element. */
export interface Part {
  key: Key;
  /** What `start` and `end` count in: the file, a piece of it, or what a codec made. */
  bytes: Uint8Array;
  start: number;
  /** Unset until all of it has been read. */
  end?: number | undefined;
  value?: unknown;
  /** A `deference` field that has still to be read. */
  unread?: { readonly value: unknown } | undefined;
  parts: Part[];
  /** How many elements are left out after the first ones. */
  omitted: number;
  parent?: Part;
  /** The part that was being read when this one began. For a `deference` field that need not be its parent. */
  interrupted?: Part;
}

/** A `deference` field is read with a copy of the cursor, which so remembers where in the tree it belongs. */
type Cursor = Input & { part?: Part | undefined };

export class Tracer {
  readonly root: Part;
  readonly failures: unknown[] = [];
  /** The innermost part that was being read, for each failure. */
  readonly faulty = new Set<Part>();
  readonly #keepsAll: boolean;
  /** A layout that a codec runs has a new cursor, and its fields go under this part. */
  #current: Part;

  constructor(name: string, bytes: Uint8Array, keepsAll: boolean) {
    this.#current = this.root = { key: name, bytes, start: 0, parts: [], omitted: 0 };
    this.#keepsAll = keepsAll;
  }

  /** Runs `decode`, and then reads each `deference` field that is to be shown. */
  follow(decode: () => unknown): void {
    this.#attempt(this.root, decode);
    if (this.failures.length === 0) this.root.end = this.root.bytes.length;
    for (const waiting = [this.root]; waiting.length > 0;) {
      const part = waiting.pop()!;
      const { unread } = part;
      if (unread) this.#attempt(part, () => unread.value);
      for (const inner of part.parts.toReversed()) waiting.push(inner);
    }
  }

  open(input: Cursor, key: Key, start: number): void {
    const parent = input.part ?? this.#current;
    const part: Part = { key, bytes: input.bytes, start, parts: [], omitted: 0, parent, interrupted: this.#current };
    const isTooMany = parent.parts.push(part) > FIRST_ELEMENTS + LAST_ELEMENTS;
    if (isTooMany && typeof key === "number" && !this.#keepsAll) {
      parent.parts.splice(FIRST_ELEMENTS, 1);
      parent.omitted++;
    }
    this.#current = input.part = part;
  }

  /** Goes on with a `deference` field that has an offset, now that it is wanted. */
  resume(input: Cursor, start: number): void {
    const again = { start, end: undefined, parts: [], omitted: 0, interrupted: this.#current };
    this.#current = Object.assign(input.part!, again);
  }

  close(input: Cursor, value: unknown, end: number): void {
    const part = Object.assign(input.part!, { value, end });
    input.part = part.parent;
    this.#current = part.interrupted!;
  }

  putOff(input: Cursor, unread: Part["unread"], end: number): void {
    input.part!.unread = unread;
    this.close(input, undefined, end);
  }

  #attempt(part: Part, read: () => unknown): void {
    this.#current = part;
    try {
      part.value = read();
      part.unread = undefined;
    } catch (error) {
      this.failures.push(error);
      this.faulty.add(this.#current);
    }
  }
}
