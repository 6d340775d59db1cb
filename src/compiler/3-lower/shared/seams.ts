// JavaScript inserts a semicolon only where the next line cannot go on from this one. Rewriting either line can change
// that, so there the semicolon is written out.
import { tokenAfter } from "../../1-parse/gaps.ts";
import type { Analysis } from "../../2-analyse/analysis.ts";
import type { Span } from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";

const CONTINUES_STATEMENT = new Set("([`+-/<");

const [OPEN_STATEMENT, OPEN_FIELD, FOLLOWER] = [1, 2, 4];

export class Seams {
  readonly #source: string;
  /** What ends or starts at each offset. Sites come in order, so this is read in order, as a hash set would not be. */
  readonly #marks: Uint8Array;

  constructor(source: string, { openStatements, openFields, followers }: Analysis) {
    this.#source = source;
    this.#marks = new Uint8Array(source.length + 1);
    for (const end of openStatements) this.#marks[end] |= OPEN_STATEMENT;
    for (const end of openFields) this.#marks[end] |= OPEN_FIELD;
    for (const start of followers) this.#marks[start] |= FOLLOWER;
  }

  /** Copies the text before a site to `parts`. `erased` says that the site is a type, and so will leave nothing. */
  copyBefore(parts: ir.Part[], { start, end }: Span, erased: boolean): void {
    const open = this.#openEndBefore(end);
    const field = open >= 0 && (this.#marks[open] & OPEN_FIELD) !== 0;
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
    if (!(this.#marks[end] & OPEN_STATEMENT)) return (this.#marks[end] & OPEN_FIELD) !== 0;
    return CONTINUES_STATEMENT.has(this.#source.charAt(tokenAfter(this.#source, end)));
  }

  /** A generated `if` would take an `else` that follows it for its own, so there it gets braces. */
  enclose<N extends ir.Part>(part: N, end: number): N | ir.Block {
    if (part.type !== "IfStatement") return part;
    const next = tokenAfter(this.#source, end);
    return /^else(?![\p{ID_Continue}$\\])/u.test(this.#source.slice(next, next + 6)) ? ir.block([part]) : part;
  }

  /** Where the statement or field before the one at `start` ends, if it has no semicolon. Otherwise -1. */
  #openEndBefore(start: number): number {
    if (!(this.#marks[start] & FOLLOWER)) return -1;
    let end = start;
    while (!(this.#marks[end] & (OPEN_STATEMENT | OPEN_FIELD))) end--;
    return end;
  }
}
