import type * as ts from "typescript";
import type { TypeScript } from "../load.ts";
import { RUNTIME, runtimeTypes } from "../paths.ts";

export function defFiles(ts: TypeScript): ts.FileExtensionInfo {
  return { extension: "def", isMixedContent: true, scriptKind: ts.ScriptKind.Deferred };
}

export function defaultOptions(ts: TypeScript): ts.CompilerOptions {
  return {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.ReactJSX,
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
    outFile: undefined,
  };
  // Not enumerable, and what gives a faulty option its place in the file.
  return Object.defineProperty(adjusted, "configFile", { value: options.configFile, writable: true });
}

export const DECLARING: ts.CompilerOptions = {
  allowJs: true,
  noEmit: false,
  noEmitOnError: false,
  declaration: true,
  declarationMap: true,
  emitDeclarationOnly: true,
  isolatedDeclarations: false,
  removeComments: false,
  // The caller chooses the names. This stops TypeScript refusing to write where an input is.
  suppressOutputPathCheck: true,
};
