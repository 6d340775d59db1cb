import { createSimpleProject, type LanguageServerProject } from "@volar/language-server/node.js";
import type {
  LanguageServiceContext,
  LanguageServicePlugin,
  LanguageServicePluginInstance,
} from "@volar/language-service";
import type { URI } from "vscode-uri";
import type { Typed } from "../type-check/engine.ts";
import { languagePlugin } from "../type-check/volar/language.ts";

/** A version of TypeScript, as the server uses it. */
export interface Backend {
  project: LanguageServerProject;
  capabilities: LanguageServicePlugin["capabilities"];
  create(context: LanguageServiceContext): TypeScriptService;
  close?(): Promise<void>;
}

/** TypeScript's own answers. For a .def file they are about its typed output, and Volar leads them back. */
export interface TypeScriptService extends LanguageServicePluginInstance {
  /** The program that holds a file, as it stands now. */
  typedFor(uri: URI): Typed | undefined;
}

/** Leaves the compiler's own diagnostics and fixes. */
export function withoutTypeScript(): Backend {
  return {
    project: createSimpleProject([languagePlugin((uri) => uri.fsPath)]),
    capabilities: {},
    create: () => ({ typedFor: () => undefined }),
  };
}
