// What Volar may do where. Generated code is not mapped, so no editor feature can lead to it.
import type { CodeInformation, CodeMapping } from "@volar/language-core";
import type { Span } from "../../diagnostics/lines.ts";
import { sourceSpan } from "../pieces.ts";
import { runtimeImport } from "../source-edit.ts";
import type { TypedModule } from "../typed-module.ts";

const EVERY_FEATURE = { verification: true, completion: true, semantic: true, navigation: true, structure: true };

export function mappingsOf(module: TypedModule): CodeMapping[] {
  const copies = module.pieces.filter(({ copied }) => copied);
  return [
    ...copies.map((piece) => mappingOf(piece, piece.source, EVERY_FEATURE)),
    ...module.holes.map((hole) => holeMapping(module, hole)),
    ...placesForImports(module),
  ];
}

export function mappingOf({ start, end }: Span, source: number, data: CodeInformation): CodeMapping {
  return { sourceOffsets: [source], generatedOffsets: [start], lengths: [end - start], data };
}

/** The cursor may be anywhere in the blanks where something is missing, and a form's own blanks are not copied. */
function holeMapping({ source, pieces }: TypedModule, hole: number): CodeMapping {
  const { start } = sourceSpan(pieces, { start: hole, end: hole }, source);
  const blanks = /^\s*/.exec(source.slice(start))![0].length;
  return { ...mappingOf({ start: hole, end: hole + blanks }, start, { completion: true }), generatedLengths: [0] };
}

/** TypeScript adds an import before or after that of the runtime, and both are one place in the user's file. */
function placesForImports(module: TypedModule): CodeMapping[] {
  const line = runtimeImport(module);
  // What comes before that import is the user's, unchanged.
  return line ? [line.start, line.end].map((at) => mappingOf({ start: at, end: at }, line.start, {})) : [];
}
