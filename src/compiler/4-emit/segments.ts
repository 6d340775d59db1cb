/** Output that is a copy of `length` characters of source or, with length 0, was generated for the form at `source`. */
export interface Segment {
  source: number;
  generated: number;
  length: number;
}

/** Segments in the order of the output. There is one every few characters, so they are kept as plain numbers. */
export class Segments implements Iterable<Segment> {
  /** Three for each segment, in the order of its fields. Only the first `used` count. */
  numbers = new Int32Array(3 * 64);
  used = 0;

  add(source: number, generated: number, length: number): void {
    if (this.used === this.numbers.length) this.#grow(4 * this.used);
    const { numbers, used } = this;
    numbers[used] = source;
    numbers[used + 1] = generated;
    numbers[used + 2] = length;
    this.used = used + 3;
  }

  /** Puts the segments of some output that is `length` long before these. */
  prepend({ numbers: first, used: count }: Segments, length: number): void {
    if (this.used + count > this.numbers.length) this.#grow(this.used + count);
    const { numbers, used } = this;
    for (let at = 1; at < used; at += 3) numbers[at] += length;
    numbers.copyWithin(count, 0, used);
    numbers.set(first.subarray(0, count));
    this.used += count;
  }

  *[Symbol.iterator](): Iterator<Segment> {
    const { numbers } = this;
    for (let at = 0; at < this.used; at += 3)
      yield { source: numbers[at], generated: numbers[at + 1], length: numbers[at + 2] };
  }

  #grow(capacity: number): void {
    const larger = new Int32Array(capacity);
    larger.set(this.numbers);
    this.numbers = larger;
  }
}
