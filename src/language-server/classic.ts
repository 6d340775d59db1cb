// TypeScript 5.9 and 6 run in this process, through Volar's own service.
import { createTypeScriptProject, type LanguageServerProject } from "@volar/language-server/node.js";
import type { LanguageServiceContext, LanguageServicePluginInstance } from "@volar/language-service";
import { dirname } from "node:path";
import type * as ts from "typescript";
import type { Provide } from "volar-service-typescript";
import { create as createSemantic } from "volar-service-typescript/lib/plugins/semantic.js";
import { create as createSyntactic } from "volar-service-typescript/lib/plugins/syntactic.js";
import { checkingOptions, defaultOptions } from "../type-check/classic/options.ts";
import { classicTyped } from "../type-check/classic/typed.ts";
import { sourcesIn } from "../type-check/config.ts";
import type { TypeScript } from "../type-check/load.ts";
import { isDef } from "../type-check/paths.ts";
import { languagePlugin, moduleOf } from "../type-check/volar/language.ts";
import type { Backend, TypeScriptService } from "./backend.ts";

export function classicBackend(ts: TypeScript): Backend {
  const semantic = createSemantic(ts, { isValidationEnabled: () => false });
  const syntactic = createSyntactic(ts);
  const { foldingRangeProvider, selectionRangeProvider, documentSymbolProvider } = syntactic.capabilities;

  function create(context: LanguageServiceContext): TypeScriptService {
    const instance: LanguageServicePluginInstance<Provide> = semantic.create(context);
    const { provideFoldingRanges, provideSelectionRanges, provideDocumentSymbols } = syntactic.create(context);
    const service = instance.provide!["typescript/languageService"]();
    importTypesAsTypes(service);
    const { asUri } = context.project.typescript!.uriConverter;
    return {
      ...instance,
      provideFoldingRanges,
      provideSelectionRanges,
      provideDocumentSymbols,
      typedFor: () => classicTyped(ts, service.getProgram()!, (path) => moduleOf(context.language, asUri(path))),
    };
  }

  return {
    project: projects(ts),
    capabilities: { ...semantic.capabilities, foldingRangeProvider, selectionRangeProvider, documentSymbolProvider },
    create,
  };
}

/** The compiler drops no import, so one that TypeScript adds to a .def file must say if it is of a type. */
function importTypesAsTypes(service: ts.LanguageService): void {
  const { getCompletionEntryDetails, getCodeFixesAtPosition } = service;
  const preferring = (path: string, preferences: ts.UserPreferences = {}): ts.UserPreferences =>
    isDef(path) ? { ...preferences, preferTypeOnlyAutoImports: true } : preferences;
  service.getCompletionEntryDetails = (path, offset, name, format, source, preferences, data) =>
    getCompletionEntryDetails(path, offset, name, format, source, preferring(path, preferences), data);
  service.getCodeFixesAtPosition = (path, start, end, codes, format, preferences) =>
    getCodeFixesAtPosition(path, start, end, codes, format, preferring(path, preferences));
}

/** Volar's projects, one for each tsconfig.json and one for the rest, with the options that `check` would use. */
function projects(ts: TypeScript): LanguageServerProject {
  return createTypeScriptProject(ts, undefined, ({ configFileName, projectHost, env, uriConverter }) => {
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
      let present: string[] | undefined;
      env.onDidChangeWatchedFiles?.(() => (present = undefined));
      projectHost.getScriptFileNames = () => [
        ...new Set([...getScriptFileNames(), ...(present ??= sourcesIn(folder))]),
      ];
    }
    return { languagePlugins: [languagePlugin(uriConverter.asFileName, ts)] };
  });
}
