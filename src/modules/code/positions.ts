import { SourceMap, type SourceMapPayload } from "node:module";
import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { RawSourceMap } from "../../compiler/compile.ts";
import { Lines, type Span } from "../../diagnostics/lines.ts";
import { loadPackage } from "../load-package.ts";

/** The span of `source` that a span of translated code came from. With no map, the code is taken to be the source. */
export function spanInSource(
  span: Span,
  { code, map }: { code: string; map: RawSourceMap | null },
  source: string,
): Span {
  const within = (offset: number): number => Math.min(offset, source.length);
  if (!map) return { start: within(span.start), end: within(span.end) };

  const { line, column } = new Lines(code).position(span);
  const entry = new SourceMap(map as unknown as SourceMapPayload).findEntry(line - 1, column - 1);
  if (!("originalLine" in entry)) return { start: 0, end: 0 };
  const start = new Lines(source).startOf(entry.originalLine + 1) + entry.originalColumn;
  // A map holds only where things start. The end is known if the text is the same, whatever its quotes.
  const unquoted = (text: string): string => text.replaceAll("'", '"');
  const text = code.slice(span.start, span.end);
  const same = unquoted(source.slice(start, start + text.length)) === unquoted(text);
  return { start, end: within(start + (same ? text.length : 1)) };
}

/** The map of a file that is its own translation, for when something is about to change it. */
export function identityMap(source: string, filename: string): RawSourceMap {
  const lines = source.split(/\r\n?|[\n\u2028\u2029]/).map((text, line) => {
    return [...text.matchAll(/[\w$]+|\S/g)].map(({ index }): SourceMapSegment => [index, 0, line, index]);
  });
  const mappings = loadPackage("@jridgewell/sourcemap-codec").encode(lines);
  return { version: 3, file: "", sources: [filename], sourcesContent: [source], names: [], mappings };
}
