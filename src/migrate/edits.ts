import type { Span } from "../diagnostics/lines.ts";
import type { Replacement } from "../diagnostics/reporter.ts";

export const insert = (at: number, text: string): Replacement => ({ start: at, end: at, text });
export const replace = ({ start, end }: Span, text: string): Replacement => ({ start, end, text });
export const remove = (start: number, end: number): Replacement => ({ start, end, text: "" });

/** The text of `span` with `edits` made. They must not overlap, and two insertions at one place keep their order. */
export function edited(text: string, edits: Replacement[], span: Span = { start: 0, end: text.length }): string {
  let [result, at] = ["", span.start];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, span.end);
}

/** Why a file cannot keep its meaning as a `.def` file. Whatever finds that out throws one. */
export class Obstacle extends Error {
  readonly at: Span;

  constructor(at: Span, reason: string) {
    super(reason);
    this.at = at;
  }
}
