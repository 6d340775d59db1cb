// The arrays that decoding makes.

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
