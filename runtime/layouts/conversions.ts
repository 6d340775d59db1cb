// `type via codec`.
import type { Unchecked } from "../inference/index.ts";
import { classOf } from "./cursor.ts";
import { failure, show } from "./errors.ts";
import { converting } from "./offsets.ts";
import { asList } from "./output.ts";
import type { Cursor, Input, Key, Output } from "./protocol.ts";

const LONGEST_CAUSE = 160;

/** Turns what a type stores into a value, and back. A layout is one. */
export interface Codec<Stored, Value> {
  decode(stored: Stored): Value;
  encode(value: Value): Stored;
}

/** A codec as the checker sees it in a field: `Stored` is the field's type, so a codec that takes less is refused. */
interface Decodes<Stored, Value> {
  decode: (stored: Stored) => Value;
  encode: (value: Unchecked) => unknown;
}

export type Encodes = Decodes<Unchecked, unknown>;

/** A layout that is used as a codec gives its named type, as a nested one does. */
interface MaybeLayout<Named> {
  wire?: { read(...parameters: never[]): Named };
}

function refusal(cursor: Cursor, verb: string, given: unknown, cause: unknown, key: Key, start?: number): Error {
  const said = (cause instanceof Error ? cause.message : show(cause)).replace(/\s*[\r\n]\s*/g, " ");
  const reason = said.length > LONGEST_CAUSE ? `${said.slice(0, LONGEST_CAUSE)}…` : said;
  const error = failure(cursor, `what its codec can ${verb}`, `${show(given)} (${reason})`, key, start);
  return Object.defineProperty(error, "cause", { value: cause, writable: true, configurable: true });
}

export function decodeVia<Stored, Value, Named = Value>(
  input: Input,
  stored: Stored,
  codec: Decodes<Stored, Value> & MaybeLayout<Named>,
  key: Key,
  start: number,
): Named {
  // A codec reads the bytes that it is given, so they are no longer free as a view is.
  if (stored instanceof Uint8Array) input.viewed! -= stored.length - 1;
  converting.push(input);
  try {
    return codec.decode(stored) as unknown as Named;
  } catch (cause) {
    throw refusal(input, "decode", stored, cause, key, start);
  } finally {
    converting.pop();
  }
}

export function encodeVia(output: Output, value: unknown, codec: Encodes, key: Key): unknown {
  // A value with offsets is written more than once, and a codec may be slow, or give other bytes each time.
  const memory = typeof value === "object" ? output.plan?.memory : undefined;
  const results = memory?.get(codec) as Map<unknown, unknown> | undefined;
  if (results?.has(value)) return results.get(value);
  try {
    const stored = codec.encode(value);
    memory?.set(codec, (results ?? new Map()).set(value, stored));
    return stored;
  } catch (cause) {
    throw refusal(output, "encode", value, cause, key);
  }
}

/** A count or an offset is not the user's own value, so the codec may have no way to store it, as with 5 in units of 4. */
export function encodeCount(output: Output, count: unknown, codec: Encodes, key: Key): unknown {
  const stored = encodeVia(output, count, codec, key);
  const read = readBack(output, stored, codec, key);
  if (Number(read) === Number(count)) return stored;
  throw failure(output, "a number that its codec can store", `${show(count)}, which is read as ${show(read)}`, key);
}

/** For measuring a value ahead of its turn, perhaps by a variant that will not be chosen. */
export function encodeIfAble(output: Output, value: unknown, codec: Encodes, key: Key): unknown {
  try {
    return encodeVia(output, value, codec, key);
  } catch {
    return undefined;
  }
}

/** The value that a decoder will see. Bytes come back as they went in, so only a layout can make more of them. */
export function echoVia(output: Output, value: unknown, stored: unknown, codec: Encodes, key: Key): unknown {
  if (!output.echo || (classOf(stored) === "Uint8Array" && !("wire" in codec))) return value;
  return readBack(output, stored, codec, key);
}

function readBack(output: Output, stored: unknown, codec: Encodes, key: Key): unknown {
  try {
    return codec.decode(stored);
  } catch (cause) {
    throw refusal(output, "decode", stored, cause, key);
  }
}

/** The bit fields of a packed array are read and written together, and converted one by one. */
export function decodeEach<Stored, Value>(
  input: Input,
  stored: Stored[],
  codec: Decodes<Stored, Value>,
  key: Key,
  start: number,
): Value[] {
  input.trail.push(key);
  const values = stored.map((item, index) => decodeVia<Stored, Value>(input, item, codec, index, start));
  input.trail.pop();
  return values;
}

export function encodeEach(output: Output, value: unknown, codec: Encodes, key: Key): unknown[] {
  const list = asList(output, value, key);
  output.trail.push(key);
  const stored = Array.from(list, (item, index) => encodeVia(output, item, codec, index));
  output.trail.pop();
  return stored;
}
