import type {
  LanguageServiceContext,
  LanguageServicePlugin,
  LanguageServicePluginInstance,
} from "@volar/language-service";
import type { Provide } from "volar-service-typescript";
import { create as createSemantic } from "volar-service-typescript/lib/plugins/semantic.js";
import { create as createSyntactic } from "volar-service-typescript/lib/plugins/syntactic.js";
import type { TypeScript } from "../type-check/load.ts";
import { withoutGenerated } from "./completion.ts";
import { adjustHover } from "./hover.ts";
import { linkNames } from "./names.ts";
import { withOwnSymbols } from "./outline.ts";
import { typedIn } from "./typed-context.ts";

/**
 * TypeScript's own editor features. Left out are its diagnostics, which are published with the compiler's, and
 * formatting and code actions, which would write generated code into the user's file.
 */
export function typeScriptServices(ts: TypeScript): LanguageServicePlugin[] {
  const semantic = createSemantic(ts, { isValidationEnabled: () => false });
  const syntactic = createSyntactic(ts);
  const { codeActionProvider: _, diagnosticProvider: __, ...offered } = semantic.capabilities;
  const { foldingRangeProvider, selectionRangeProvider, documentSymbolProvider } = syntactic.capabilities;

  function create(context: LanguageServiceContext): LanguageServicePluginInstance {
    const instance: LanguageServicePluginInstance<Provide> = semantic.create(context);
    const service = instance.provide!["typescript/languageService"]();
    adjustHover(service, () => typedIn(ts, context));
    linkNames(service, () => typedIn(ts, context));
    return withoutGenerated(instance, context);
  }

  return [
    { ...semantic, capabilities: offered, create },
    {
      ...syntactic,
      capabilities: { foldingRangeProvider, selectionRangeProvider, documentSymbolProvider },
      create: (context) => withOwnSymbols(syntactic.create(context), context),
    },
  ];
}
