import type { SemanticToken } from "@volar/language-service";
import { roleAt } from "../../type-check/names.ts";
import { piecesIn, sourceAt } from "../../type-check/pieces.ts";
import { fileOfOutput, rangeOf } from "../documents.ts";
import type { Feature } from "./feature.ts";

/** Gives each of the user's names one token, however many times the output holds it. */
export const semanticTokens: Feature = (context, typeScript) => ({
  async provideDocumentSemanticTokens(document, range, legend, token) {
    const module = fileOfOutput(context, document.uri)?.module;
    // The output is not in the order of the source, so a range of one is no range of the other.
    const asked = module ? rangeOf(document, { start: 0, end: module.code.length }) : range;
    const tokens = await typeScript.provideDocumentSemanticTokens?.(document, asked, legend, token);
    if (!tokens || !module) return tokens;

    const bySource = new Map<number, SemanticToken>();
    for (const each of tokens) {
      const [line, character, length] = each;
      const start = document.offsetAt({ line, character });
      const [piece] = piecesIn(module.pieces, { start, end: start });
      if (!piece?.copied || piece.end < start + length || roleAt(module, start) === "key") continue;
      if (!bySource.has(sourceAt(piece, start))) bySource.set(sourceAt(piece, start), each);
    }
    return [...bySource.values()];
  },
});
