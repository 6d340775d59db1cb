// The arrays that decoding makes.
import { DEEPEST, enter } from "./cursor.ts";
import type { Input, Key } from "./protocol.ts";

/** An array much longer than this is copied to fresh pages as it grows, and keeps dead elements from being collected. */
const BATCH = 8192;

export function allocate<Element>(count: number): Element[] {
  // oxlint-disable-next-line no-new-array -- filling an array of the right length is faster than growing one
  return new Array<Element>(count);
}

/** Adds to a list that is kept in batches. It starts as `[[]]`. */
export function append<Element>(batches: Element[][], element: Element): void {
  if (batches[batches.length - 1].push(element) === BATCH) batches.push([]);
}

export function joined<Element>(batches: Element[][]): Element[] {
  return batches.length === 1 ? batches[0] : batches[0].concat(...batches.slice(1));
}

/**
 * An array for `count` elements of a layout of `size` bytes, in which any bytes are valid. Once this has returned, no
 * element can fail, so none needs a path. Otherwise the first element that cannot be read is read, for its error.
 */
export function listOf<Element>(
  input: Input,
  count: number,
  size: number,
  layout: () => { wire: { read(input: Input): Element } },
  key: Key,
): Element[] {
  const whole = input.depth < DEEPEST ? Math.floor((input.end - input.at) / size) : 0;
  if (count > whole) {
    input.at += whole * size;
    input.trail.push(key);
    layout().wire.read(enter(input, whole, input.at));
  }
  return allocate(count);
}
