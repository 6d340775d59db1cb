import type { Position } from "./diagnostic.ts";

/** Offsets into a source text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Converts between offsets and lines, breaking lines where JavaScript does. */
export class Lines {
  readonly #source: string;
  readonly #starts = [0];

  constructor(source: string) {
    this.#source = source;
    const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
    while (lineBreak.test(source)) this.#starts.push(lineBreak.lastIndex);
  }

  /** The line, from 1, that holds `offset`. */
  lineOf(offset: number): number {
    let low = 0;
    let high = this.#starts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  startOf(line: number): number {
    return this.#starts[line - 1] ?? this.#source.length;
  }

  /** The text of a line, without its line break. */
  text(line: number): string {
    return this.#source.slice(this.startOf(line), this.startOf(line + 1)).replace(/\r\n$|[\r\n\u2028\u2029]$/, "");
  }

  position({ start, end }: Span): Position {
    const line = this.lineOf(start);
    const endLine = this.lineOf(end);
    return { line, column: start - this.startOf(line) + 1, endLine, endColumn: end - this.startOf(endLine) + 1 };
  }
}
