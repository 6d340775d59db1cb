import type { CompiledModule } from "../../compiler/compile.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { Lines, type Span } from "../../diagnostics/lines.ts";
import { piecesOf, sourceAt, type Piece } from "../pieces.ts";
import type { TypedModule } from "../typed-module.ts";
import { beforeInsertion, PLACEHOLDER, repair, toSource, type Insertion } from "./trials.ts";

type Guess = Pick<TypedModule, "code" | "pieces" | "jsx" | "holes" | "repair"> & { comments: Span[] };

/** The typed output of a source that has a syntax error. */
export function guess(source: string, compile: (text: string) => CompiledModule | CompileError): Guess {
  let compiled: CompiledModule | CompileError | undefined;
  const repaired = repair(source, (text) => {
    compiled = compile(text);
    if (!(compiled instanceof CompileError)) return undefined;
    const [first] = compiled.diagnostics;
    const lines = new Lines(text);
    return { at: lines.span(first).start, opened: first.note && lines.span(first.note).start };
  });
  // TypeScript's parser recovers from anything, and most of a .def file is TypeScript.
  if (!repaired || !compiled || compiled instanceof CompileError) {
    const pieces = [{ start: 0, end: source.length, source: 0, copied: true }];
    return { code: source, pieces, jsx: false, holes: [], comments: [] };
  }
  const { code, segments, comments, hasJsx, tree } = compiled;
  return {
    code: code.replaceAll(PLACEHOLDER, " ".repeat(PLACEHOLDER.length)),
    pieces: repaired.insertions.reduceRight(withoutInsertion, piecesOf(segments, code.length)),
    jsx: hasJsx,
    holes: [...code.matchAll(new RegExp(PLACEHOLDER.replace("$", "\\$"), "g"))].map(({ index }) => index),
    repair: { ...repaired, tree: tree! },
    comments: comments.map(({ start, end }) => ({ start: toSource(repaired, start), end: toSource(repaired, end) })),
  };
}

/** Maps pieces to the text as it was before an insertion, which becomes generated code. */
function withoutInsertion(pieces: Piece[], insertion: Insertion): Piece[] {
  const { at, text } = insertion;
  return pieces.flatMap((piece) => {
    if (!piece.copied) return { ...piece, source: beforeInsertion(piece.source, insertion) };
    const cut = (offset: number): number =>
      Math.min(Math.max(piece.start + offset - piece.source, piece.start), piece.end);
    const bounds = [piece.start, cut(at), cut(at + text.length), piece.end];
    return bounds
      .slice(0, -1)
      .map((start, part) => ({
        start,
        end: bounds[part + 1],
        source: beforeInsertion(sourceAt(piece, start), insertion),
        copied: part !== 1,
      }))
      .filter(({ start, end }) => end > start);
  });
}
