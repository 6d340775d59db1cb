import { createTypeScriptProject, type LanguageServerProject } from "@volar/language-server/node.js";
import { dirname } from "node:path";
import type * as ts from "typescript";
import { checkingOptions, defaultOptions } from "../type-check/classic/options.ts";
import { sourcesIn } from "../type-check/config.ts";
import { languagePlugin } from "../type-check/volar/language.ts";
import type { TypeScript } from "../type-check/load.ts";

/** Volar's projects, one for each tsconfig.json and one for the rest, with the options that `check` would use. */
export function typeScriptProject(ts: TypeScript): LanguageServerProject {
  return createTypeScriptProject(ts, undefined, ({ configFileName, projectHost, uriConverter }) => {
    const { getCompilationSettings, getScriptFileNames, getCurrentDirectory } = projectHost;
    const adjusted = new WeakMap<ts.CompilerOptions, ts.CompilerOptions>();

    projectHost.getCompilationSettings = () => {
      const written = getCompilationSettings();
      if (!adjusted.has(written)) adjusted.set(written, checkingOptions(configFileName ? written : defaultOptions(ts)));
      return adjusted.get(written)!;
    };
    // Referenced projects are read from their sources, so that they need not be built first.
    projectHost.getProjectReferences = undefined;

    const folder = getCurrentDirectory();
    if (!configFileName && folder !== dirname(folder)) {
      // Volar would take only the open files, and a rename would miss the others.
      projectHost.getScriptFileNames = () => [...new Set([...getScriptFileNames(), ...sourcesIn(folder)])];
    }
    return { languagePlugins: [languagePlugin(uriConverter.asFileName, ts)] };
  });
}
