import type { Position } from "./diagnostic.ts";

/** Offsets into a source text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Finds where the next line of `text` starts, or gives an offset past its end. Lines break where JavaScript's do. */
export function lineFinder(text: string): (from: number) => number {
  const beyond = text.length + 1;
  const onlyLineFeeds = !text.includes("\r") && !text.includes("\u2028") && !text.includes("\u2029");
  if (onlyLineFeeds) return (from) => text.indexOf("\n", from) + 1 || beyond;
  const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
  return (from) => ((lineBreak.lastIndex = from), lineBreak.test(text) ? lineBreak.lastIndex : beyond);
}

/** Converts between offsets and lines. */
export class Lines {
  readonly #source: string;
  readonly #starts = [0];

  constructor(source: string) {
    this.#source = source;
    const next = lineFinder(source);
    for (let start = next(0); start <= source.length; start = next(start)) this.#starts.push(start);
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

  span({ line, column, endLine, endColumn }: Position): Span {
    return { start: this.startOf(line) + column - 1, end: this.startOf(endLine) + endColumn - 1 };
  }

  position({ start, end }: Span): Position {
    const line = this.lineOf(start);
    const endLine = this.lineOf(end);
    return { line, column: start - this.startOf(line) + 1, endLine, endColumn: end - this.startOf(endLine) + 1 };
  }
}
