// What compiled code and the runtime tell each other about an `at` field that is being encoded.
import type { Input, Output } from "./protocol.ts";

export type Size = number | undefined;

/** What the compiler tells of one `at` field. */
export interface Placing<Value> {
  key: string;
  /** The field's value, or for a `deference` field, the record that holds it. */
  value?: Value;
  record?: object;
  /** The offset that the value holds, which `base` is added to. */
  offset: unknown;
  base?: number;
  /** The least offset that its field can store, and the first that is too large. */
  range?: [number, number];
  /** Whether that offset cannot change: it is "settled" by something else, or "foreign" to what can be derived. */
  fixed?: "settled" | "foreign" | false;
  /** The counts that the value holds for it. */
  sizes?: unknown[];
  /** The other values that its type names. A `while` may name one that is derived later in the pass. */
  needs?: () => unknown[];
  /** Whether a `raw` wants its bytes. */
  raw?: boolean;
  /** Returns the value as it was written, and what each count must be. */
  write: (output: Output, value: Value) => [Value, ...Size[]];
  read: (input: Input, ...sizes: never[]) => unknown;
}

export interface Placed<Value> {
  readonly value: Value;
  /** Whether it is a `deference` field that has not had to be read. */
  unread: boolean;
  offset: number;
  sizes: Size[];
  bytes: Uint8Array;
  /** For one that has been taken to stay: has the next pass move it. */
  evict?: () => void;
}

export const valueIn = <Value>({ record, key, value }: Placing<Value>): Value =>
  record ? (record as Record<string, Value>)[key] : value!;
