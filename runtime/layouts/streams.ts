import { advanced, toBytes, viewOf } from "./cursor.ts";
import { createInput } from "./input.ts";
import type { Input, Pausing } from "./protocol.ts";

type Bytes = ArrayBufferLike | ArrayBufferView;

const SMALLEST_BUFFER = 4096;

/** Decodes consecutive values. A value that is cut short pauses, and goes on from there, so no work is done twice. */
export function decodingStream<Value>(
  name: string,
  maxSize: number,
  begin: (input: Input) => Pausing<Value>,
): TransformStream<Bytes, Value> {
  // Each value has a cursor of its own, and starts at its offset 0. Decoded values hold views of the buffer, so it
  // is only ever appended to, or replaced.
  let input = createInput(name, new Uint8Array(), 0);
  let filled = 0;
  let paused: Pausing<Value> | undefined;

  function append(chunk: Uint8Array): void {
    if (filled + chunk.length > input.bytes.length) {
      const bytes = new Uint8Array(Math.max(filled * 2 + chunk.length, SMALLEST_BUFFER));
      bytes.set(input.bytes.subarray(0, filled));
      input.bytes = bytes;
      input.view = viewOf(bytes);
    }
    input.bytes.set(chunk, filled);
    filled += chunk.length;
  }

  function decode(controller: TransformStreamDefaultController<Value[]>, limit: number): void {
    const values: Value[] = [];
    try {
      while (filled > 0) {
        input.end = Math.min(filled, maxSize);
        input.limit = limit;
        // What has arrived beyond a `within` depends on how the stream was split, so no offset may point there.
        if (!paused) input.reach = 0;
        const step = (paused ??= begin(input)).next();
        if (!step.done) break;
        advanced(input, 0, undefined, 0);
        values.push(step.value);
        const { bytes, at, base } = input;
        input = createInput(name, bytes.subarray(at), 0);
        input.base = base + at;
        filled -= at;
        paused = undefined;
      }
    } finally {
      if (values.length > 0) controller.enqueue(values);
    }
  }

  return unbatched(
    new TransformStream<Bytes, Value[]>({
      transform(chunk, controller) {
        append(toBytes(chunk));
        decode(controller, maxSize);
      },
      flush: (controller) => decode(controller, 0),
    }),
  );
}

/**
 * Hands out the values of each batch one at a time. A stream that fails drops its queue, so without this, how many
 * good values arrived ahead of an error would depend on how the input was split.
 */
function unbatched<Value>(stream: TransformStream<Bytes, Value[]>): TransformStream<Bytes, Value> {
  const reader = stream.readable.getReader();
  let batch: Value[] | undefined = [];
  let next = 0;
  const source: UnderlyingDefaultSource<Value> = {
    async pull(controller) {
      if (next === batch!.length) {
        batch = (await reader.read()).value;
        next = 0;
      }
      if (batch) controller.enqueue(batch[next++]);
      else controller.close();
    },
    cancel: (reason) => reader.cancel(reason),
  };
  const value = new ReadableStream(source, { highWaterMark: 0 });
  return Object.defineProperty(stream, "readable", { value }) as TransformStream<Bytes, Value>;
}
