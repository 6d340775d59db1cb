import type { DocumentSymbol, LanguageServiceContext, LanguageServicePluginInstance } from "@volar/language-service";
import { isGenerated, piecesIn } from "../type-check/pieces.ts";
import { moduleBehind } from "./typed-context.ts";

/** Cuts each symbol down to the user's text, since Volar drops one that starts or ends in generated code. */
export function withOwnSymbols(
  service: LanguageServicePluginInstance,
  context: LanguageServiceContext,
): LanguageServicePluginInstance {
  return {
    ...service,
    async provideDocumentSymbols(document, token) {
      const symbols = await service.provideDocumentSymbols?.(document, token);
      const module = moduleBehind(context, document.uri);
      if (!symbols || !module) return symbols;
      const { pieces } = module;

      function own(symbol: DocumentSymbol): DocumentSymbol[] {
        const name = document.offsetAt(symbol.selectionRange.start);
        if (isGenerated(pieces, name) || symbol.name.endsWith(" callback")) return [];
        const span = { start: document.offsetAt(symbol.range.start), end: document.offsetAt(symbol.range.end) };
        const copies = piecesIn(pieces, span)
          .filter(({ copied }) => copied)
          .sort((a, b) => a.source - b.source);
        const [start, end] = [Math.max(copies[0].start, span.start), Math.min(copies.at(-1)!.end, span.end)];
        const range = { start: document.positionAt(start), end: document.positionAt(end) };
        return [{ ...symbol, range, children: symbol.children?.flatMap(own) }];
      }
      return symbols.flatMap(own);
    },
  };
}
