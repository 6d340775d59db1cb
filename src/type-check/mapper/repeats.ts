// A layout's expressions are in its decoder, its encoder, its decoder for streams and the functions that give its types.
// TypeScript would report a fault in each copy, and all at one place in the source.
import { search } from "../../compiler/3-lower/shared/search.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import type { Span } from "../../diagnostics/lines.ts";
import { isGenerated, outputSpans, piecesIn, sourceAt, type Piece } from "../pieces.ts";
import { treeOf, type TypedModule } from "../typed-module.ts";

const ENCODER = /^ *write: /gm;
const AFTER_ENCODER = /^ *(?:stream: |const \S+\$\d* = \()/gm;

/** The stretches of the output whose faults the decoder has too. */
export function repeatedStretches(module: TypedModule): Span[] {
  if (!module.tree?.analysis.layouts.size) return [];
  return search<Ast.Layout>(treeOf(module)!, "Layout")
    .filter((layout) => search(layout, "Layout").length === 1)
    .flatMap((layout) => repeatsIn(module, layout));
}

function repeatsIn(module: TypedModule, layout: Ast.Layout): Span[] {
  // The name is copied for the constant, and then for the type.
  const [{ start }, { start: end }] = outputSpans(module.pieces, layout.name);
  const encoder = lineOf(module, ENCODER, { start, end });
  const rest = lineOf(module, AFTER_ENCODER, { start: encoder, end });
  const inDecoder = copiesIn(module, { start, end: encoder }).map(written);
  // Only the encoder holds a value to its field's type, and TypeScript reports a wrong part of a literal at that part.
  const literals = [...search(layout, "Object"), ...search(layout, "Array")];

  const repeated = copiesIn(module, { start: encoder, end: rest }).filter((copy) => {
    const own = written(copy);
    const isDecoded = inDecoder.some((each) => each.start <= own.start && own.end <= each.end);
    return isDecoded && !literals.some((each) => each.start < own.end && own.start < each.end);
  });
  return [...repeated, { start: rest, end }];
}

/** Where the first generated line of a kind starts in a span, or else the span's end. */
function lineOf({ code, pieces }: TypedModule, kind: RegExp, { start, end }: Span): number {
  const starts = [...code.slice(start, end).matchAll(kind)].map(({ index }) => start + index);
  return starts.find((at) => isGenerated(pieces, at)) ?? end;
}

const copiesIn = ({ pieces }: TypedModule, span: Span): Piece[] =>
  piecesIn(pieces, span).filter(({ copied }) => copied);

const written = (copy: Piece): Span => ({ start: copy.source, end: sourceAt(copy, copy.end) });
