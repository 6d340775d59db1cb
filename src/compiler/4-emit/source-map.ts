// Writes the `mappings` of a source map straight to VLQ. A mapping library would need an object for each token, and
// there is a token every few characters.
import { lineFinder, type Lines } from "../../diagnostics/lines.ts";
import type { TokenStarts } from "../1-parse/token-starts.ts";
import type { Segments } from "./segments.ts";

const DIGITS = new TextEncoder().encode("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const COMMA = 44;
const SEMICOLON = 59;
const ZERO = 65;
/** A separator and four numbers of up to seven digits. */
const LONGEST_MAPPING = 29;
const CAPACITY = 16_384;

const decoder = new TextDecoder();

/** Each copied token maps to itself, and generated code to its origin. `lines` is asked only if there is more than a copy. */
export function encodeMappings(
  code: string,
  { numbers, used }: Segments,
  { words }: TokenStarts,
  lines: () => Lines,
): string {
  const out = new Mappings();
  const nextLineAfter = lineFinder(code);
  let generatedLineStart = 0;
  let nextLine = nextLineAfter(0);
  const startLine = (): void => {
    out.nextLine();
    generatedLineStart = nextLine;
    nextLine = nextLineAfter(nextLine);
  };

  // The line of the source that the last segment started in. Most segments share it with the one before.
  let known = 0;
  let knownStart = 0;
  let knownEnd = 1;

  for (let index = 0; index < used; index += 3) {
    const source = numbers[index];
    const generated = numbers[index + 1];
    const length = numbers[index + 2];
    while (nextLine <= generated) startLine();
    if (source < knownStart || source >= knownEnd) {
      known = lines().lineOf(source) - 1;
      knownStart = lines().startOf(known + 1);
      knownEnd = lines().startOf(known + 2);
    }
    let line = known;
    let lineStart = knownStart;
    if (length === 0) out.add(generated - generatedLineStart, line, source - lineStart);

    const shift = source - generated;
    for (let at = source, end = source + length; at < end;) {
      const stop = Math.min(end, nextLine + shift);
      out.addTokens(words, at, stop, generatedLineStart + shift, line, lineStart);
      if (stop < end) startLine();
      line++;
      at = lineStart = stop;
    }
  }
  return out.toString();
}

/** The text is gathered in one small buffer that is used again and again, because fresh memory is slow to touch. */
class Mappings {
  readonly #bytes = new Uint8Array(CAPACITY + LONGEST_MAPPING);
  #length = 0;
  #text = "";
  #lineIsEmpty = true;
  #generatedColumn = 0;
  #line = 0;
  #column = 0;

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
    words: Int32Array,
    from: number,
    to: number,
    generatedLineStart: number,
    line: number,
    lineStart: number,
  ): void {
    const bytes = this.#bytes;
    let length = 0;
    let last = -1;
    for (let index = from >> 5, mask = -1 << from; index << 5 < to; index++, mask = -1) {
      for (let bits = words[index] & mask; bits !== 0; bits &= bits - 1) {
        const at = (index << 5) + 31 - Math.clz32(bits & -bits);
        if (at >= to) break;
        if (last < 0) {
          this.add(at - generatedLineStart, line, at - lineStart);
          length = this.#length;
        } else {
          if (length > CAPACITY) length = this.#flush(length);
          length = writeStep(bytes, length, at - last);
        }
        last = at;
      }
    }
    if (last < 0) return;
    this.#length = length;
    this.#generatedColumn = last - generatedLineStart;
    this.#column = last - lineStart;
  }

  nextLine(): void {
    const bytes = this.#room();
    bytes[this.#length++] = SEMICOLON;
    this.#lineIsEmpty = true;
    this.#generatedColumn = 0;
  }

  toString(): string {
    this.#flush(this.#length);
    return this.#text;
  }

  /** Moves `length` bytes to the text, and returns how many are left, which is none. */
  #flush(length: number): number {
    this.#text += decoder.decode(this.#bytes.subarray(0, length));
    return (this.#length = 0);
  }

  #room(): Uint8Array {
    if (this.#length > CAPACITY) this.#flush(this.#length);
    return this.#bytes;
  }
}

/** From one copied token to the next, both columns move by the same distance, and the line does not move. */
function writeStep(bytes: Uint8Array, at: number, distance: number): number {
  bytes[at] = COMMA;
  if (distance < 16) {
    bytes[at + 1] = bytes[at + 4] = DIGITS[distance << 1];
    bytes[at + 2] = bytes[at + 3] = ZERO;
    return at + 5;
  }
  at = writeNumber(bytes, at + 1, distance);
  bytes[at] = bytes[at + 1] = ZERO;
  return writeNumber(bytes, at + 2, distance);
}

function writeNumber(bytes: Uint8Array, at: number, value: number): number {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  for (; rest > 31; rest >>>= 5) bytes[at++] = DIGITS[(rest & 31) | 32];
  bytes[at] = DIGITS[rest];
  return at + 1;
}
