/** Longer text is kept as a slice of the string that it came from, which costs nothing until the end. */
const LONGEST_COPIED = 200;
const CAPACITY = 16_384;

const decoder = new TextDecoder();

/** Builds a string from many short pieces. They are gathered as bytes, which makes no garbage and needs no join. */
export class TextBuffer {
  length = 0;
  /** The last code unit, or 0. */
  last = 0;
  #text = "";
  #bytes = new Uint8Array(1024);
  #used = 0;

  /** Adds a stretch of `text`, which must not be empty. */
  add(text: string, start: number, end: number): void {
    const length = end - start;
    this.length += length;
    if (length <= LONGEST_COPIED) {
      if (this.#used + length > this.#bytes.length) this.#makeRoom();
      const bytes = this.#bytes;
      let at = this.#used;
      let code = 0;
      let all = 0;
      for (let index = start; index < end; index++) all |= bytes[at++] = code = text.charCodeAt(index);
      this.last = code;
      if (all < 0x80) {
        this.#used = at;
        return;
      }
    }
    this.#flush();
    this.#text += text.slice(start, end);
    this.last = text.charCodeAt(end - 1);
  }

  toString(): string {
    this.#flush();
    return this.#text;
  }

  #makeRoom(): void {
    this.#flush();
    if (this.#bytes.length < CAPACITY) this.#bytes = new Uint8Array(CAPACITY);
  }

  #flush(): void {
    if (this.#used > 0) this.#text += decoder.decode(this.#bytes.subarray(0, this.#used));
    this.#used = 0;
  }
}
