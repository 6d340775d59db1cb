import type { Segment } from "../compiler/compile.ts";
import type { Span } from "../diagnostics/lines.ts";

/** A stretch of TypeScript output: a copy of the text at `source`, or code generated for the form there. */
export interface Piece extends Span {
  source: number;
  copied: boolean;
}

const TOKEN = /#?[\p{ID_Continue}$]+|./suy;

/** Cuts an output into pieces, in order, with each copy as long as it can be. */
export function piecesOf([...segments]: Iterable<Segment>, outputLength: number): Piece[] {
  const pieces: Piece[] = [];
  segments.forEach(({ source, generated: start, length }, index) => {
    const copied = length > 0;
    const end = copied ? start + length : (segments[index + 1]?.generated ?? outputLength);
    const last = pieces.at(-1);
    if (copied && last?.copied && last.end === start && sourceAt(last, start) === source) last.end = end;
    else if (end > start) pieces.push({ start, end, source, copied });
  });
  return pieces;
}

/** The pieces that a span of the output touches. */
export function piecesIn(pieces: Piece[], { start, end }: Span): Piece[] {
  let low = 0;
  let high = pieces.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (pieces[middle].end <= start) low = middle + 1;
    else high = middle;
  }
  while (high < pieces.length && pieces[high].start < Math.max(end, start + 1)) high++;
  return pieces.slice(low, high);
}

/** Where an offset of the output comes from. */
export function sourceAt(piece: Piece, offset: number): number {
  return piece.source + (piece.copied ? Math.max(offset - piece.start, 0) : 0);
}

/** The user's text that a span of the output stands for. Generated code stands for the first token of its form. */
export function sourceSpan(pieces: Piece[], span: Span, source: string): Span {
  const touched = piecesIn(pieces, span);
  if (touched.length === 0) return { start: 0, end: 0 };
  const start = sourceAt(touched[0], span.start);
  const ends = touched.filter(({ copied }) => copied).map((piece) => sourceAt(piece, Math.min(piece.end, span.end)));
  const end = ends.reduce((a, b) => Math.max(a, b), start);
  const token = new RegExp(TOKEN);
  token.lastIndex = start;
  return { start, end: end > start ? end : start + (token.exec(source)?.[0].length ?? 0) };
}

/** Every place in the output that holds a whole copy of a span of the user's text. */
export function outputSpans(pieces: Piece[], { start, end }: Span): Span[] {
  return pieces
    .filter((piece) => piece.copied && piece.source <= start && end <= sourceAt(piece, piece.end))
    .map((piece) => ({ start: piece.start + start - piece.source, end: piece.start + end - piece.source }));
}

export function isGenerated(pieces: Piece[], offset: number): boolean {
  return !piecesIn(pieces, { start: offset, end: offset })[0]?.copied;
}
