// The stretches of the output in which TypeScript is to report nothing.
import { Lines, type Span } from "../../diagnostics/lines.ts";
import { sourceAt } from "../pieces.ts";
import { runtimeImport } from "../source-edit.ts";
import type { TypedModule } from "../typed-module.ts";
import { excusedPlaces } from "./excuses.ts";
import { EXPECT, IGNORE, type Directive } from "./protocol.ts";
import { repeatedStretches } from "./repeats.ts";

export function directivesOf(module: TypedModule, path: string): Directive[] {
  const own = written(module);
  // Stretches must not overlap, so they are painted, with the user's own last.
  const excused = new Uint8Array(module.code.length + 1);
  for (const at of excusedPlaces(module, path)) excused[at] = 1;
  for (const span of [runtimeImport(module) ?? [], repeatedStretches(module)].flat())
    excused.fill(1, span.start, span.end);
  for (const [, , start, end] of own) excused.fill(0, start, end);

  const directives = [...own];
  for (let start = excused.indexOf(1); start >= 0;) {
    const end = excused.indexOf(0, start);
    directives.push([0, 0, start, end, IGNORE]);
    start = excused.indexOf(1, end);
  }
  return directives.sort((a, b) => a[2] - b[2]);
}

/**
 * The user's `@ts-expect-error` and `@ts-ignore`. TypeScript holds each stretch to an expectation by itself, so a line
 * whose output is in several can only be ignored.
 */
function written(module: TypedModule): Directive[] {
  const lines = new Lines(module.source);
  const byLine = new Map(module.directives.map((directive) => [directive.line, directive]));
  return [...byLine.values()].flatMap(({ start, end, line, expects }) => {
    const stretches = outputOf(module, { start: lines.startOf(line), end: lines.startOf(line + 1) });
    const policy = expects && module.parsed && stretches.length === 1 ? EXPECT : IGNORE;
    return stretches.map((stretch): Directive => [start, end - start, stretch.start, stretch.end, policy]);
  });
}

/** All that was copied from a span of the source or generated for a form in it. */
function outputOf({ pieces }: TypedModule, { start, end }: Span): Span[] {
  const stretches: Span[] = [];
  for (const piece of pieces) {
    const isInside = piece.source < end && (piece.copied ? sourceAt(piece, piece.end) > start : piece.source >= start);
    if (!isInside) continue;
    const from = piece.copied ? piece.start + Math.max(start - piece.source, 0) : piece.start;
    const to = piece.copied ? Math.min(piece.start + end - piece.source, piece.end) : piece.end;
    const last = stretches.at(-1);
    if (last?.end === from) last.end = to;
    else stretches.push({ start: from, end: to });
  }
  return stretches;
}
