// TypeScript reports a diagnostic at the source of the stretch that it starts in. In a stretch with no mapping it has no
// place to report, and leaves out those that say that something is unused.
import type { Span } from "../../diagnostics/lines.ts";
import { sourceSpan, type Piece } from "../pieces.ts";
import { type TypedModule } from "../typed-module.ts";
import { ATOM, FEATURES, NO_FEATURES, VERBATIM, type Mapping } from "./protocol.ts";

/** TypeScript's formatter would lay the source out as if it were the output. */
const OF_COPIES = FEATURES.all & ~FEATURES.formatting;

export function mappingsOf(module: TypedModule): Mapping[] {
  return module.pieces.flatMap((piece) => (piece.copied ? copies(module, piece) : generated(module, piece)));
}

/** TypeScript checks that a copy is exact, which it is not where a directive was hidden or a broken line given up. */
function copies({ code, source }: TypedModule, piece: Piece): Mapping[] {
  const shift = piece.source - piece.start;
  const mappings: Mapping[] = [];
  let start = piece.start;
  for (let at = start; at <= piece.end; at++) {
    if (at < piece.end && code[at] === source[at + shift]) continue;
    if (at > start) mappings.push([start, at - start, start + shift, at - start, VERBATIM, OF_COPIES]);
    start = at + 1;
  }
  return mappings;
}

function generated({ pieces, source }: TypedModule, span: Span): Mapping[] {
  const { start, end } = sourceSpan(pieces, span, source);
  return [[span.start, span.end - span.start, start, end - start, ATOM, NO_FEATURES]];
}
