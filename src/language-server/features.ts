import type { LanguageServicePlugin } from "@volar/language-service";
import { create as createSemantic } from "volar-service-typescript/lib/plugins/semantic.js";
import { create as createSyntactic } from "volar-service-typescript/lib/plugins/syntactic.js";
import type { TypeScript } from "../typescript/load.ts";
import { withoutGenerated } from "./completion.ts";

/**
 * TypeScript's own editor features. Left out are its diagnostics, which are published with the compiler's, and
 * formatting and code actions, which would write generated code into the user's file.
 */
export function typeScriptServices(ts: TypeScript): LanguageServicePlugin[] {
  const semantic = createSemantic(ts, { isValidationEnabled: () => false });
  const syntactic = createSyntactic(ts);
  const { codeActionProvider: _, diagnosticProvider: __, ...offered } = semantic.capabilities;
  const { foldingRangeProvider, selectionRangeProvider, documentSymbolProvider } = syntactic.capabilities;
  return [
    { ...semantic, capabilities: offered, create: (context) => withoutGenerated(semantic.create(context), context) },
    { ...syntactic, capabilities: { foldingRangeProvider, selectionRangeProvider, documentSymbolProvider } },
  ];
}
