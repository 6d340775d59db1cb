import { toBytes } from "./cursor.ts";
import { unexpected } from "./errors.ts";
import { createInput, lacks, widen } from "./input.ts";
import { createOutput, erase } from "./output.ts";
import type { Input, Output, Pausing, Wire } from "./protocol.ts";
import { decodingStream } from "./streams.ts";
import type { Encodable } from "./values.ts";

// Sizes are written out, since bundlers keep arithmetic that nothing uses.
/** 64 MiB. */
const DEFAULT_MAX_SIZE = 0x400_0000;
/** A layout keeps a buffer of up to this size between calls, since making one costs more than a small value does. */
const LARGEST_SPARE = 0x1_0000;

/** What `encumber` declares. `Result` is `Value` with all that is known of one that has been decoded. */
export interface Layout<Value, Arguments extends unknown[] = [], Result = Value> {
  /** Decodes one value, which must use up `bytes`. */
  decode(bytes: ArrayBufferLike | ArrayBufferView, ...parameters: Arguments): Result;
  /** Decodes the value at `offset`, and tells where it ends. */
  read(
    bytes: ArrayBufferLike | ArrayBufferView,
    offset?: number,
    ...parameters: Arguments
  ): { value: Result; end: number };
  /** Encodes a value, and works out its derived fields. */
  encode(value: Value | Encodable<Value>, ...parameters: Arguments): Uint8Array<ArrayBuffer>;
  /** Turns chunks of bytes into values. One value may take `maxSize` bytes, 64 MiB unless given. */
  decoder(
    options?: { maxSize?: number },
    ...parameters: Arguments
  ): TransformStream<ArrayBufferLike | ArrayBufferView, Result>;
  /** Turns each value into a chunk of bytes. */
  encoder(...parameters: Arguments): TransformStream<Value | Encodable<Value>, Uint8Array<ArrayBuffer>>;
  /** What other layouts call. */
  readonly wire: Wire<Value, Arguments>;
}

/** What the compiler writes. With neither `size` nor `stream`, the layout reads to the end of its input. */
interface Compiled<Value, Arguments extends unknown[]> {
  name: string;
  read: (input: Input, ...parameters: Arguments) => Value;
  write: (output: Output, value: unknown, ...parameters: Arguments) => unknown;
  load?: (input: Input, at: number) => Value;
  size?: number;
  stream?: (input: Input, ...parameters: Arguments) => Pausing<Value>;
  /** The layouts that `stream` calls. They may be declared later. */
  nested?: () => unknown[];
}

function wireOf<Value, Arguments extends unknown[]>(compiled: Compiled<Value, Arguments>): Wire<Value, Arguments> {
  const { name, read, size, stream, nested } = compiled;
  return {
    ...compiled,
    stream:
      stream ??
      function* (input, ...parameters) {
        if (size === undefined) throw cannotStream(name);
        while (lacks(input, size)) yield;
        return read(input, ...parameters);
      },
    endless(seen) {
      if (!stream) return size === undefined;
      return !seen.has(this) && !!nested?.().some((inner) => (inner as Layout<unknown>).wire.endless(seen.add(this)));
    },
  };
}

function cannotStream(name: string): TypeError {
  return new TypeError(`${name} reads to the end of its input, so it cannot be streamed`);
}

/** `decoded` is in the TypeScript output only, to give its type. */
export function layout<Value, Arguments extends unknown[], Result = Value>(
  compiled: Compiled<Value, Arguments> & { decoded?: Result },
): Layout<Value, Arguments, Result>;
export function layout<Value, Arguments extends unknown[]>(
  compiled: Compiled<Value, Arguments>,
): Layout<Value, Arguments> {
  const { name, read, write } = compiled;
  const wire = wireOf(compiled);
  let spare: Output | undefined;

  function encode(value: unknown, ...parameters: Arguments): Uint8Array<ArrayBuffer> {
    const output = spare ?? createOutput(name);
    // An expression may encode with this same layout, and a failure leaves the buffer dirty.
    spare = undefined;
    // Only a layout with `at`, `pool`, `peek` or `while` makes a plan, and may need more than one pass.
    for (let again: boolean | undefined = true; again;) {
      try {
        write(output, value, ...parameters);
        output.seal?.check(output);
      } catch (error) {
        if (output.plan?.afterFailure(output)) continue;
        throw error;
      }
      again = output.plan?.afterPass(output);
    }
    const { bytes, at } = output;
    const kept = bytes.length <= LARGEST_SPARE;
    const result = kept || at < bytes.length ? bytes.slice(0, at) : (bytes as Uint8Array<ArrayBuffer>);
    output.trials = output.inexact = undefined;
    if (kept) erase((spare = output), 0);
    return result;
  }

  return {
    decode(bytes, ...parameters) {
      const input = createInput(name, toBytes(bytes), 0);
      const value = read(input, ...parameters);
      widen(input, input.end);
      return value;
    },
    read(bytes, offset = 0, ...parameters) {
      const input = createInput(name, toBytes(bytes), offset);
      if (!Number.isInteger(offset) || offset < 0 || offset > input.end) {
        throw unexpected(input, `an offset from 0 to ${input.end}`, offset, undefined, Number(offset));
      }
      return { value: read(input, ...parameters), end: input.at };
    },
    encode,
    decoder(options, ...parameters) {
      const maxSize = options?.maxSize ?? DEFAULT_MAX_SIZE;
      if (!(maxSize >= 1)) throw new RangeError("maxSize must be 1 or more");
      if (wire.endless(new Set())) throw cannotStream(name);
      return decodingStream(name, Math.floor(maxSize), (input) => wire.stream(input, ...parameters));
    },
    encoder(...parameters) {
      if (wire.endless(new Set())) throw cannotStream(name);
      return new TransformStream({
        transform: (value, controller) => controller.enqueue(encode(value, ...parameters)),
      });
    },
    wire,
  };
}
