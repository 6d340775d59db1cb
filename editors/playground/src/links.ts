import type { Segment } from "../../../src/compiler/compile.ts";
import type { Span } from "../../../src/diagnostics/lines.ts";

/** A word of the source, and every stretch of output that came from it. */
export interface Link {
  source: Span;
  output: Span[];
}

const WORD = /[\p{ID_Continue}$#]/u;

/** The source map, read in both directions for someone who points at code. */
export class Links {
  readonly #source: string;
  readonly #code: string;
  readonly #segments: Segment[];

  constructor(source: string, code: string, segments: Segment[]) {
    this.#source = source;
    this.#code = code;
    this.#segments = segments;
  }

  fromSource(offset: number): Link | undefined {
    const word = wordAt(this.#source, offset);
    if (!word) return undefined;
    const output = this.#segments.flatMap(({ source, generated, length }, index) => {
      if (length === 0) return source >= word.start && source < word.end ? this.#generated(index) : [];
      const start = Math.max(source, word.start) - source;
      const end = Math.min(source + length, word.end) - source;
      return start < end ? { start: generated + start, end: generated + end } : [];
    });
    return output.length > 0 ? { source: word, output } : undefined;
  }

  fromOutput(offset: number): Link | undefined {
    const segment = this.#segments.findLast(({ generated }) => generated <= offset);
    if (!segment) return undefined;
    const { source, generated, length } = segment;
    if (length === 0) return this.fromSource(source);
    return offset < generated + length ? this.fromSource(source + offset - generated) : undefined;
  }

  /** Generated text runs up to the next segment. It is marked line by line, without the indentation. */
  #generated(index: number): Span[] {
    const from = this.#segments[index].generated;
    const text = this.#code.slice(from, this.#segments[index + 1]?.generated);
    return Array.from(text.matchAll(/\S(?:.*\S)?/g), (line) => ({
      start: from + line.index,
      end: from + line.index + line[0].length,
    }));
  }
}

/** The name or number at `offset`, or else the one character there, unless it is a space. */
function wordAt(text: string, offset: number): Span | undefined {
  if (!/\S/.test(text.charAt(offset))) return undefined;
  let start = offset;
  let end = offset + 1;
  if (WORD.test(text[offset])) {
    while (WORD.test(text.charAt(start - 1))) start--;
    while (WORD.test(text.charAt(end))) end++;
  }
  return { start, end };
}
