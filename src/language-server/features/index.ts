import type { LanguageServicePlugin } from "@volar/language-service";
import type { Backend } from "../backend.ts";
import { completion } from "./completion.ts";
import { diagnostics } from "./diagnostics.ts";
import { fixes } from "./fixes.ts";
import { hover } from "./hover.ts";
import { navigation } from "./navigation.ts";
import { outline } from "./outline.ts";
import { signatureHelp } from "./signature-help.ts";
import { semanticTokens } from "./tokens.ts";

/** Each takes the place of some of TypeScript's answers. */
const FEATURES = [completion, diagnostics, fixes, hover, navigation, outline, semanticTokens, signatureHelp];

/** TypeScript's editor features, made to fit the dialect. */
export function featuresOf(backend: Backend): LanguageServicePlugin {
  return {
    name: "deference",
    capabilities: {
      ...backend.capabilities,
      diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false },
      // TypeScript's refactorings would move generated code into the user's file.
      codeActionProvider: { codeActionKinds: ["quickfix"] },
    },
    create(context) {
      const service = backend.create(context);
      const own = FEATURES.map((feature) => feature(context, service));
      return Object.assign({}, service, { resolveCodeAction: undefined }, ...own);
    },
  };
}
