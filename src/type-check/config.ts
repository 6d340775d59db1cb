import { dirname } from "node:path";
import type * as ts from "typescript";
import type { TypeScript } from "./load.ts";
import { RUNTIME, runtimeTypes } from "./paths.ts";

/** The settings and files of one tsconfig.json, or the defaults where there is none. */
export interface Config {
  path: string | undefined;
  options: ts.CompilerOptions;
  files: string[];
  errors: readonly ts.Diagnostic[];
}

/** "No inputs were found" and "The 'files' list is empty": what to check is decided by the caller. */
const NO_INPUTS = new Set([18002, 18003]);

/** The nearest tsconfig.json from `folder` upwards, then those that it references. Never empty. */
export function configsFor(ts: TypeScript, folder: string): Config[] {
  const nearest = ts.findConfigFile(folder, ts.sys.fileExists);
  if (nearest === undefined) return [{ path: undefined, options: defaultOptions(ts), files: [], errors: [] }];

  const configs: Config[] = [];
  const paths = new Set([nearest]);
  for (const path of paths) {
    const file = ts.readJsonConfigFile(path, ts.sys.readFile);
    const parsed = ts.parseJsonSourceFileConfigFileContent(file, ts.sys, dirname(path), {}, path, [], [defFiles(ts)]);
    const errors = ts.getConfigFileParsingDiagnostics(parsed).filter(({ code }) => !NO_INPUTS.has(code));
    configs.push({ path, options: parsed.options, files: parsed.fileNames, errors });
    for (const reference of parsed.projectReferences ?? []) paths.add(ts.resolveProjectReferencePath(reference));
  }
  return configs;
}

export function defFiles(ts: TypeScript): ts.FileExtensionInfo {
  return { extension: "def", isMixedContent: true, scriptKind: ts.ScriptKind.Deferred };
}

/** The sources under a folder that no tsconfig.json lists, but for packages and hidden folders. */
export function sourcesIn(sys: ts.System, folder: string): string[] {
  return sys
    .readDirectory(folder, [".def", ".ts", ".mts", ".cts"], undefined, ["**/*"])
    .filter((path) => !isBuilt(sys, path));
}

/** A declaration beside its JavaScript is found through imports, and is most often a build's output. */
function isBuilt(sys: ts.System, path: string): boolean {
  return /\.d\.[cm]?ts$/.test(path) && sys.fileExists(path.replace(/\.d\.([cm]?)ts$/, ".$1js"));
}

export function defaultOptions(ts: TypeScript): ts.CompilerOptions {
  return {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    skipLibCheck: true,
    // Every installed @types package, which TypeScript 5 takes unasked.
    ...(ts.version.startsWith("5.") ? {} : { types: ["*"] }),
  };
}

/** A project's options, with what it takes to read .def files and without what concerns only tsc's own output. */
export function checkingOptions(options: ts.CompilerOptions): ts.CompilerOptions {
  const adjusted: ts.CompilerOptions = {
    allowJs: !options.isolatedDeclarations,
    ...options,
    paths: { ...options.paths, [RUNTIME]: [`${runtimeTypes()}/index.d.ts`] },
    allowNonTsExtensions: true,
    allowArbitraryExtensions: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    declaration: options.declaration ?? options.composite,
    composite: false,
    incremental: false,
    emitDeclarationOnly: false,
    tsBuildInfoFile: undefined,
    rootDir: undefined,
    outDir: undefined,
    outFile: undefined,
    declarationDir: undefined,
  };
  // Not enumerable, and what gives a faulty option its place in the file.
  return Object.defineProperty(adjusted, "configFile", { value: options.configFile, writable: true });
}
