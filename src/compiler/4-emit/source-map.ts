// Writes the `mappings` of a source map straight to VLQ. A mapping library would need an object for each token, and
// there is a token every few characters.
import type { Lines } from "../../diagnostics/lines.ts";
import type { Segment } from "./writer.ts";

const DIGITS = new TextEncoder().encode("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const [COMMA, SEMICOLON, ZERO, LINE_FEED, RETURN] = [44, 59, 65, 10, 13];
/** A separator and four numbers of up to seven digits. */
const LONGEST_MAPPING = 29;

/** Each copied token maps to itself, and generated code to its origin. `lines` is asked only if text has moved. */
export function encodeMappings(code: string, segments: Segment[], tokenStarts: Uint8Array, lines: () => Lines): string {
  const out = new Mappings(code.length);
  let [line, lineStart, reached] = [0, 0, 0];
  let [generatedLineStart, at] = [0, 0];

  segments.forEach(({ source, generated, length }, index) => {
    const end = segments[index + 1]?.generated ?? code.length;
    if (source !== reached) {
      line = lines().lineOf(source) - 1;
      lineStart = lines().startOf(line + 1);
    }
    const shift = source - generated;
    const copyEnd = generated + length;
    for (; at < end; at++) {
      if (at < copyEnd ? at >= generated && tokenStarts[at + shift] === 1 : at === generated) {
        out.add(at - generatedLineStart, line, at + shift - lineStart);
      }
      const character = code.charCodeAt(at);
      if (character > RETURN && character < 0x2028) continue;
      if (!(
        character === LINE_FEED ||
        (character | 1) === 0x2029 ||
        (character === RETURN && code.charCodeAt(at + 1) !== LINE_FEED)
      ))
        continue;
      out.nextLine();
      generatedLineStart = at + 1;
      if (at < generated || at >= copyEnd) continue;
      line++;
      lineStart = at + shift + 1;
    }
    reached = source + length;
  });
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
    this.#bytes = new Uint8Array(capacity + 2 * LONGEST_MAPPING);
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
