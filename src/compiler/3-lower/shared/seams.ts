// JavaScript inserts a semicolon only where the next line cannot go on from this one. Rewriting either line can change
// that, so there the semicolon is written out.
import type { Analysis } from "../../2-analyse/analysis.ts";
import type { Span } from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";

export class Seams {
  readonly #source: string;
  readonly #analysis: Analysis;
  readonly #openStatements: Set<number>;
  readonly #openFields: Set<number>;
  /** From a start, to the open end before it. */
  readonly #previousEnd: Map<number, number>;

  constructor(source: string, analysis: Analysis) {
    const { openStatements, openFields, gaps } = analysis;
    this.#analysis = analysis;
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
    return /[([`+\-/<]/.test(this.#source.charAt(this.#nextToken(end)));
  }

  /** A generated `if` would take an `else` that follows it for its own, so there it gets braces. */
  enclose<N extends ir.Part>(part: N, end: number): N | ir.Block {
    if (part.type !== "IfStatement") return part;
    const next = this.#nextToken(end);
    return /^else(?![\p{ID_Continue}$\\])/u.test(this.#source.slice(next, next + 6)) ? ir.block([part]) : part;
  }

  #nextToken(offset: number): number {
    for (;;) {
      while (/\s/.test(this.#source.charAt(offset))) offset++;
      if (this.#source[offset] !== "/") return offset;
      const [comment] = this.#analysis.commentsIn({ start: offset, end: offset + 1 });
      if (!comment) return offset;
      offset = comment.end;
    }
  }
}
