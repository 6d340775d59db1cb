// JavaScript inserts a semicolon only where the next line cannot go on from this one. Rewriting either line can change
// that, so there the semicolon is written out.
import type { Analysis } from "../../2-analyse/analysis.ts";
import type { Span } from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";

const NEXT_CHARACTER = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*(.?)/y;

export class Seams {
  readonly #source: string;
  readonly #openStatements: Set<number>;
  readonly #openFields: Set<number>;
  /** From a start, to the open end before it. */
  readonly #previousEnd: Map<number, number>;

  constructor(source: string, { openStatements, openFields, gaps }: Analysis) {
    this.#source = source;
    this.#openStatements = new Set(openStatements);
    this.#openFields = new Set(openFields);
    this.#previousEnd = new Map(gaps.map(({ start, end }) => [end, start]));
  }

  /** Adds a stretch of text that is followed by something rewritten, or `erased`. */
  copyBefore(parts: ir.Part[], { start, end }: Span, erased: boolean): void {
    const open = this.#previousEnd.get(end) ?? -1;
    const field = this.#openFields.has(open);
    // What will come next is not known here, or in a class could be any word. Otherwise the printer can decide.
    const close = (erased || field) && (open > start || (open === start && !field));
    if (close && open > start) parts.push({ type: "Copy", start, end: open });
    if (close) parts.push(ir.word(";", open - 1));
    if (end > start) parts.push({ type: "Copy", start: close ? open : start, end });
    if (open >= start && !close && !field) parts.push({ type: "Seam" });
  }

  /** Whether a semicolon must follow something that is rewritten up to `end`. */
  closes(end: number): boolean {
    if (!this.#openStatements.has(end)) return this.#openFields.has(end);
    NEXT_CHARACTER.lastIndex = end;
    return /[([`+\-/<]/.test(NEXT_CHARACTER.exec(this.#source)![1]);
  }
}
