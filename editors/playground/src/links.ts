import type { Segment } from "../../../src/compiler/compile.ts";
import type { Span } from "../../../src/diagnostics/lines.ts";

/** A word or form of the source, and every stretch of output that came from it. */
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

  constructor(source: string, code: string, segments: Iterable<Segment>) {
    this.#source = source;
    this.#code = code;
    this.#segments = [...segments];
  }

  fromSource(offset: number): Link | undefined {
    const word = wordAt(this.#source, offset);
    if (!word) return undefined;
    const output = this.#outputOf(word);
    if (output.length > 0) return { source: word, output };

    // A word such as `to` or `u8` leaves no output of its own: it is part of the form that starts before it.
    const lineStart = this.#source.lastIndexOf("\n", offset) + 1;
    const forms = this.#segments.filter(({ source, length }) => length === 0 && source >= lineStart && source < offset);
    if (forms.length === 0) return undefined;
    const form = { start: forms.reduce((last, { source }) => Math.max(last, source), 0), end: word.end };
    return { source: form, output: this.#outputOf(form) };
  }

  fromOutput(offset: number): Link | undefined {
    const segment = this.#segments.findLast(({ generated }) => generated <= offset);
    if (!segment) return undefined;
    const { source, generated, length } = segment;
    if (length === 0) return this.fromSource(source);
    return offset < generated + length ? this.fromSource(source + offset - generated) : undefined;
  }

  #outputOf(span: Span): Span[] {
    return this.#segments.flatMap(({ source, generated, length }, index) => {
      if (length === 0) return source >= span.start && source < span.end ? this.#generated(index) : [];
      const start = Math.max(source, span.start) - source;
      const end = Math.min(source + length, span.end) - source;
      return start < end ? { start: generated + start, end: generated + end } : [];
    });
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
