// Teaches Volar, and through it TypeScript, what a .def file is. `check`, declarations and the server share it.
import type { CodeMapping, IScriptSnapshot, Language, LanguagePlugin, VirtualCode } from "@volar/language-core";
import type {} from "@volar/typescript";
import type * as ts from "typescript";
import { defFiles } from "../classic/options.ts";
import type { TypeScript } from "../load.ts";
import { mappingOf, mappingsOf } from "./mappings.ts";
import { isDef, shown } from "../paths.ts";
import { typedModule, type TypedModule } from "../typed-module.ts";

const LANGUAGE_ID = "deference";
export const SOURCE_ID = "root";
export const OUTPUT_ID = "typescript";

/** A .def file, with its TypeScript embedded. */
class DefCode implements VirtualCode {
  readonly id = SOURCE_ID;
  readonly languageId = LANGUAGE_ID;
  readonly snapshot: IScriptSnapshot;
  readonly mappings: CodeMapping[];
  readonly embeddedCodes: [VirtualCode];
  readonly module: TypedModule;

  constructor(module: TypedModule) {
    this.module = module;
    this.snapshot = snapshotOf(module.source);
    this.mappings = [mappingOf({ start: 0, end: module.source.length }, 0, { verification: true, completion: true })];
    this.embeddedCodes = [
      {
        id: OUTPUT_ID,
        languageId: module.jsx ? "typescriptreact" : "typescript",
        snapshot: snapshotOf(module.code),
        mappings: mappingsOf(module),
      },
    ];
  }
}

/** Without TypeScript, the plugin still finds the compiler's own diagnostics. */
export function languagePlugin<Id>(pathOf: (id: Id) => string, ts?: TypeScript): LanguagePlugin<Id, DefCode> {
  return {
    getLanguageId: (id) => (isDef(pathOf(id)) ? LANGUAGE_ID : undefined),
    createVirtualCode(id, languageId, snapshot) {
      // Editors name the language as they please.
      if (languageId !== LANGUAGE_ID && !isDef(pathOf(id))) return undefined;
      return new DefCode(typedModule(snapshot.getText(0, snapshot.getLength()), shown(pathOf(id))));
    },
    typescript: ts && {
      extraFileExtensions: [defFiles(ts)],
      getServiceScript: (root) => ({
        code: root.embeddedCodes![0],
        extension: ".mts",
        scriptKind: (root as DefCode).module.jsx ? ts.ScriptKind.TSX : ts.ScriptKind.TS,
      }),
      resolveLanguageServiceHost: (host) => withModuleFormat(ts, host),
    },
  };
}

export function moduleOf<Id>(language: Language<Id>, id: Id): TypedModule | undefined {
  const root = language.scripts.get(id)?.generated?.root;
  return root instanceof DefCode ? root.module : undefined;
}

export function snapshotOf(text: string): IScriptSnapshot {
  return {
    getText: (start, end) => text.slice(start, end),
    getLength: () => text.length,
    getChangeRange: () => undefined,
  };
}

/**
 * Makes .def files ES modules whatever package.json says. TypeScript takes the format from extensions that it knows,
 * and its only way in is `setCompilerHost`, which both supported versions call but leave out of their declarations.
 */
function withModuleFormat(ts: TypeScript, host: ts.LanguageServiceHost): ts.LanguageServiceHost {
  type Format = ts.ScriptTarget | ts.CreateSourceFileOptions;
  const asModule = (path: string, format: Format): Format =>
    isDef(path) && typeof format === "object" ? { ...format, impliedNodeFormat: ts.ModuleKind.ESNext } : format;

  function setCompilerHost(compilerHost: Required<ts.CompilerHost>): void {
    const { getSourceFile, getSourceFileByPath } = compilerHost;
    compilerHost.getSourceFile = (path, format, ...rest) => getSourceFile(path, asModule(path, format), ...rest);
    compilerHost.getSourceFileByPath = (path, key, format, ...rest) =>
      getSourceFileByPath(path, key, asModule(path, format), ...rest);
  }
  return Object.assign(host, { setCompilerHost });
}
