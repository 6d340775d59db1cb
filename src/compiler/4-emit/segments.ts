/** Output that is a copy of `length` characters of source or, with length 0, was generated for the form at `source`. */
export interface Segment {
  source: number;
  generated: number;
  length: number;
}

/** Segments in the order of the output. There is one every few characters, so they are kept as plain numbers. */
export class Segments implements Iterable<Segment> {
  #numbers = new Int32Array(3 * 64);
  #used = 0;

  add(source: number, generated: number, length: number): void {
    if (this.#used === this.#numbers.length) {
      const larger = new Int32Array(2 * this.#used);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    this.#numbers[this.#used++] = source;
    this.#numbers[this.#used++] = generated;
    this.#numbers[this.#used++] = length;
  }

  *[Symbol.iterator](): Iterator<Segment> {
    const numbers = this.#numbers;
    for (let at = 0; at < this.#used; at += 3)
      yield { source: numbers[at], generated: numbers[at + 1], length: numbers[at + 2] };
  }
}
