import type { DocumentSymbol } from "@volar/language-service";
import { isGenerated, piecesIn } from "../../type-check/pieces.ts";
import { fileOfOutput, rangeOf, spanOf } from "../documents.ts";
import type { Feature } from "./feature.ts";

/** Cuts each symbol down to the user's text, since Volar drops one that starts or ends in generated code. */
export const outline: Feature = (context, typeScript) => ({
  async provideDocumentSymbols(document, token) {
    const symbols = await typeScript.provideDocumentSymbols?.(document, token);
    const pieces = fileOfOutput(context, document.uri)?.module.pieces;
    if (!symbols || !pieces) return symbols;

    const own = (symbol: DocumentSymbol): DocumentSymbol[] => {
      const name = document.offsetAt(symbol.selectionRange.start);
      if (isGenerated(pieces, name) || symbol.name.endsWith(" callback")) return [];
      const span = spanOf(document, symbol.range);
      const copies = piecesIn(pieces, span)
        .filter(({ copied }) => copied)
        .sort((a, b) => a.source - b.source);
      const [start, end] = [Math.max(copies[0].start, span.start), Math.min(copies.at(-1)!.end, span.end)];
      return [{ ...symbol, range: rangeOf(document, { start, end }), children: symbol.children?.flatMap(own) }];
    };
    return symbols.flatMap(own);
  },
});
