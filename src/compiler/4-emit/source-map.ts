// Writes the `mappings` of a source map straight to VLQ. A mapping library would need an object for each token, and
// there is a token every few characters.
import { lineFinder, type Lines } from "../../diagnostics/lines.ts";
import type { Segment } from "./segments.ts";

const DIGITS = new TextEncoder().encode("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const COMMA = 44;
const SEMICOLON = 59;
const ZERO = 65;
/** A separator and four numbers of up to seven digits. */
const LONGEST_MAPPING = 29;

/** Each copied token maps to itself, and generated code to its origin. `lines` is asked only if there is more than a copy. */
export function encodeMappings(
  code: string,
  segments: Iterable<Segment>,
  tokenStarts: Uint8Array,
  lines: () => Lines,
): string {
  const out = new Mappings(code.length);
  const nextLineAfter = lineFinder(code);
  let generatedLineStart = 0;
  let nextLine = nextLineAfter(0);
  const startLine = (): void => {
    out.nextLine();
    generatedLineStart = nextLine;
    nextLine = nextLineAfter(nextLine);
  };

  for (const { source, generated, length } of segments) {
    while (nextLine <= generated) startLine();
    let line = source === 0 ? 0 : lines().lineOf(source) - 1;
    let lineStart = source === 0 ? 0 : lines().startOf(line + 1);
    if (length === 0) out.add(generated - generatedLineStart, line, source - lineStart);

    const shift = source - generated;
    for (let at = source, end = source + length; at < end;) {
      const stop = Math.min(end, nextLine + shift);
      out.addTokens(tokenStarts, at, stop, generatedLineStart + shift, line, lineStart);
      if (stop < end) startLine();
      line++;
      at = lineStart = stop;
    }
  }
  return out.toString();
}

class Mappings {
  #bytes: Uint8Array;
  #length = 0;
  #lineIsEmpty = true;
  #generatedColumn = 0;
  #line = 0;
  #column = 0;

  constructor(capacity: number) {
    this.#bytes = new Uint8Array(2 * capacity + 2 * LONGEST_MAPPING);
  }

  add(generatedColumn: number, line: number, column: number): void {
    const bytes = this.#room();
    let at = this.#length;
    if (!this.#lineIsEmpty) bytes[at++] = COMMA;
    at = writeNumber(bytes, at, generatedColumn - this.#generatedColumn);
    bytes[at++] = ZERO;
    at = writeNumber(bytes, at, line - this.#line);
    this.#length = writeNumber(bytes, at, column - this.#column);
    this.#lineIsEmpty = false;
    this.#generatedColumn = generatedColumn;
    this.#line = line;
    this.#column = column;
  }

  /** Maps the tokens of one line's stretch of source. Both line starts are given as offsets in the source. */
  addTokens(
    tokenStarts: Uint8Array,
    from: number,
    to: number,
    generatedLineStart: number,
    line: number,
    lineStart: number,
  ): void {
    for (let at = from; at < to; at++)
      if (tokenStarts[at] === 1) this.add(at - generatedLineStart, line, at - lineStart);
  }

  nextLine(): void {
    this.#room()[this.#length++] = SEMICOLON;
    this.#lineIsEmpty = true;
    this.#generatedColumn = 0;
  }

  toString(): string {
    return new TextDecoder().decode(this.#bytes.subarray(0, this.#length));
  }

  #room(): Uint8Array {
    if (this.#length + LONGEST_MAPPING > this.#bytes.length) {
      const larger = new Uint8Array(this.#bytes.length * 2);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return this.#bytes;
  }
}

function writeNumber(bytes: Uint8Array, at: number, value: number): number {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  for (; rest > 31; rest >>>= 5) bytes[at++] = DIGITS[(rest & 31) | 32];
  bytes[at] = DIGITS[rest];
  return at + 1;
}
