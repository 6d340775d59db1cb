import type { BuildFailure, Location } from "esbuild";
import type { Segment } from "../../compiler/compile.ts";
import { Lines, type Span } from "../../diagnostics/lines.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";

export function isEsbuildFailure(error: unknown): error is BuildFailure {
  return error instanceof Error && "errors" in error && Array.isArray(error.errors);
}

/** The span of `code` that esbuild points at. It counts columns in bytes. */
export function spanOf(location: Location, code: string): Span {
  const line = Buffer.from(location.lineText);
  const lineStart = new Lines(code).startOf(location.line);
  const offset = (column: number): number => lineStart + line.toString("utf8", 0, column).length;
  return { start: offset(location.column), end: offset(location.column + location.length) };
}

/** The span of source that a span of compiled code came from. */
export function sourceSpan({ start, end }: Span, segments: Iterable<Segment>): Span {
  const segment = [...segments].findLast(({ generated }) => generated <= start);
  if (!segment) return { start: 0, end: 0 };
  const inSource = (offset: number): number => segment.source + Math.min(offset - segment.generated, segment.length);
  return { start: inSource(start), end: inSource(end) };
}

/** Reports syntax that esbuild, in `text`, says it cannot write for `target`. */
export function reportUnlowerable(reporter: Reporter, at: Span, text: string, target: string): void {
  const reason = text
    .replace(/ (?:in|to) the configured target environment(?: \(.*?\))?/, "")
    .replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
  const advice = reason.startsWith("deferred imports")
    ? 'Only an engine can defer a module. Write `async deference name = await import("…")`, and read `await name`.'
    : "Write it another way, or build for a newer `--target`.";
  reporter.report("cannot-lower", at, { target, reason, advice });
}
