// JavaScript inserts a semicolon only where the next line cannot go on from this one. Rewriting either line can change
// that, so there the semicolon is written out.
import { tokenAfter } from "../../1-parse/gaps.ts";
import type { Analysis } from "../../2-analyse/analysis.ts";
import type { Span } from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";

const CONTINUES_STATEMENT = new Set("([`+-/<");

export class Seams {
  readonly #source: string;
  readonly #openStatements: Set<number>;
  readonly #openFields: Set<number>;
  /** For a statement or member that follows one with no semicolon: from its start to where that one ends. */
  readonly #previousEnd = new Map<number, number>();

  constructor(source: string, analysis: Analysis) {
    const { openStatements, openFields, gaps } = analysis;
    this.#source = source;
    this.#openStatements = new Set(openStatements);
    this.#openFields = new Set(openFields);
    for (const { start, end } of gaps) this.#previousEnd.set(end, start);
  }

  /** Copies the text before a site to `parts`. `erased` says that the site is a type, and so will leave nothing. */
  copyBefore(parts: ir.Part[], { start, end }: Span, erased: boolean): void {
    const open = this.#previousEnd.get(end) ?? -1;
    const field = open >= 0 && this.#openFields.has(open);
    // As a rule, the printer adds a semicolon only if the next token needs one. It cannot judge that when the next
    // thing is erased, or in a class, where any word could continue a field. There the semicolon is always written.
    const close = (erased || field) && (open > start || (open === start && !field));
    if (close && open > start) parts.push({ type: "Copy", start, end: open });
    if (close) parts.push(ir.word(";", open - 1));
    if (end > start) parts.push({ type: "Copy", start: close ? open : start, end });
    if (open >= start && !close && !field) parts.push({ type: "Seam" });
  }

  /** Whether a site that ends at `end` needs a semicolon after it. */
  closes(end: number): boolean {
    if (!this.#openStatements.has(end)) return this.#openFields.has(end);
    return CONTINUES_STATEMENT.has(this.#source.charAt(tokenAfter(this.#source, end)));
  }

  /** A generated `if` would take an `else` that follows it for its own, so there it gets braces. */
  enclose<N extends ir.Part>(part: N, end: number): N | ir.Block {
    if (part.type !== "IfStatement") return part;
    const next = tokenAfter(this.#source, end);
    return /^else(?![\p{ID_Continue}$\\])/u.test(this.#source.slice(next, next + 6)) ? ir.block([part]) : part;
  }
}
