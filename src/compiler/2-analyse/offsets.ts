// Searches in lists that are in order of position.

/** The index of the first of `offsets` that is at least `offset`. It is the hottest search, so it takes plain numbers. */
export function firstAtLeast(offsets: number[], offset: number): number {
  let low = 0;
  let high = offsets.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function startsOf(spans: { start: number }[]): number[] {
  const starts: number[] = [];
  for (const { start } of spans) starts.push(start);
  return starts;
}
