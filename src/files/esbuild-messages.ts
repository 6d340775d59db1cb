import type { BuildFailure, Location } from "esbuild";
import type { Segment } from "../compiler/compile.ts";
import { Lines, type Span } from "../diagnostics/lines.ts";

export function isEsbuildFailure(error: unknown): error is BuildFailure {
  return error instanceof Error && "errors" in error && Array.isArray(error.errors);
}

/** The span of `code` that esbuild points at. It counts columns in bytes. */
export function spanOf(location: Location, code: string): Span {
  const line = Buffer.from(location.lineText);
  const offset = (column: number): number => lineStart + line.toString("utf8", 0, column).length;
  const lineStart = new Lines(code).startOf(location.line);
  return { start: offset(location.column), end: offset(location.column + location.length) };
}

/** The span of source that a span of compiled code came from. */
export function sourceSpan({ start, end }: Span, segments: Segment[]): Span {
  const segment = segments.findLast(({ generated }) => generated <= start);
  if (!segment) return { start: 0, end: 0 };
  const inSource = (offset: number): number => segment.source + Math.min(offset - segment.generated, segment.length);
  return { start: inSource(start), end: inSource(end) };
}

/** esbuild's text as a clause, without the target, which the diagnostic names itself. */
export function clauseOf(text: string): string {
  return text
    .replace(/ (?:in|to) the configured target environment(?: \(.*?\))?/, "")
    .replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
}
