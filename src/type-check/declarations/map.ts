import { decode } from "@jridgewell/sourcemap-codec";
import { SourceMapGenerator } from "source-map";
import { Lines } from "../../diagnostics/lines.ts";
import type { Replacement } from "../../diagnostics/reporter.ts";
import { piecesIn, sourceAt, type Piece } from "../pieces.ts";

/** An offset in a declaration as TypeScript wrote it, and the offset in the user's file that it comes from. */
export interface Link {
  declared: number;
  written: number;
}

/** Reads TypeScript's map to `input`. If that is typed output, its `pieces` lead on to the .def file. */
export function linksOf({ text, map }: { text: string; map: string }, input: string, pieces?: Piece[]): Link[] {
  const [declaredLines, inputLines] = [new Lines(text), new Lines(input)];
  return decode((JSON.parse(map) as { mappings: string }).mappings).flatMap((segments, line) =>
    segments.flatMap(([column, , inputLine, inputColumn]) => {
      if (inputLine === undefined) return [];
      const offset = inputLines.startOf(inputLine + 1) + inputColumn!;
      const written = pieces ? writtenAt(pieces, offset) : offset;
      return written === undefined ? [] : { declared: declaredLines.startOf(line + 1) + column, written };
    }),
  );
}

/** The end of a name belongs to the name, and not to generated code after it. */
function writtenAt(pieces: Piece[], offset: number): number | undefined {
  const around = piecesIn(pieces, { start: offset - 1, end: offset + 1 });
  const piece = around.findLast(({ copied }) => copied) ?? around.at(-1);
  return piece && sourceAt(piece, offset);
}

interface NamedText {
  name: string;
  text: string;
}

/** The map of a declaration in its final form, which `edits` gave it. */
export function declarationMap(links: Link[], edits: Replacement[], declaration: NamedText, source: NamedText): string {
  const generator = new SourceMapGenerator({ file: declaration.name });
  const [declaredLines, sourceLines] = [new Lines(declaration.text), new Lines(source.text)];
  const moved = (declared: number): number =>
    edits
      .filter(({ end }) => end <= declared)
      .reduce((offset, { start, end, text }) => offset + text.length - (end - start), declared);
  const kept = links.filter(({ declared }) => !edits.some(({ start, end }) => start < declared && declared < end));
  // Where a word was taken out, two links meet, and the later is that of the text that is left.
  for (const [declared, written] of new Map(kept.map((link) => [moved(link.declared), link.written]))) {
    const [original, generated] = [placeOf(sourceLines, written), placeOf(declaredLines, declared)];
    generator.addMapping({ source: source.name, original, generated });
  }
  return generator.toString();
}

function placeOf(lines: Lines, offset: number): { line: number; column: number } {
  const line = lines.lineOf(offset);
  return { line, column: offset - lines.startOf(line) };
}
