/** The offsets at which tokens start, as one bit for each character of the source. */
export class TokenStarts implements Iterable<number> {
  /** Offset `n` is bit `n % 32` of word `n >> 5`. */
  readonly words: Int32Array;

  constructor(words: Int32Array) {
    this.words = words;
  }

  has(offset: number): boolean {
    return (this.words[offset >> 5] & (1 << offset)) !== 0;
  }

  /** The last start that is less than `offset`, or -1. */
  before(offset: number): number {
    while (--offset >= 0 && !this.has(offset));
    return offset;
  }

  forget(start: number, end: number): void {
    for (let offset = start; offset < end; offset++) this.words[offset >> 5] &= ~(1 << offset);
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let offset = 0; offset < 32 * this.words.length; offset++) if (this.has(offset)) yield offset;
  }
}
