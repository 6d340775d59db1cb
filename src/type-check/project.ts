import { createLanguage, FileMap, type Language } from "@volar/language-core";
import { createLanguageServiceHost, resolveFileLanguageId } from "@volar/typescript";
import { dirname } from "node:path";
import type * as ts from "typescript";
import { readSource } from "../modules/read-source.ts";
import { languagePlugin, moduleOf, snapshotOf } from "./language.ts";
import type { TypeScript } from "./load.ts";
import { isDef, isWithin, normalise, runtimeTypes, shown } from "./paths.ts";
import type { TypedModule } from "./typed-module.ts";

/** A TypeScript program, and the .def files behind it. */
export interface Typed {
  ts: TypeScript;
  program: ts.Program;
  moduleOf: (path: string) => TypedModule | undefined;
}

export interface Project extends Typed {
  /** The user's files that were asked for, and those that they import. */
  reached: ts.SourceFile[];
  /** The file that a specifier leads to. */
  resolve: (specifier: string, from: ts.SourceFile) => string | undefined;
}

/** Reads a project from disk, once. The files in `context` are there for the globals that they may declare. */
export function openProject(ts: TypeScript, options: ts.CompilerOptions, roots: string[], context: string[]): Project {
  const language = languageOnDisk(ts);
  let files = roots;
  const { languageServiceHost } = createLanguageServiceHost(ts, ts.sys, language, (path) => path, {
    getCurrentDirectory: () =>
      normalise(typeof options.configFilePath === "string" ? dirname(options.configFilePath) : "."),
    getCompilationSettings: () => options,
    getScriptFileNames: () => files,
    getProjectVersion: () => String(files.length),
  });
  const service = ts.createLanguageService(languageServiceHost);
  const ownFiles = (program: ts.Program): ts.SourceFile[] =>
    program.getSourceFiles().filter((file) => isOwn(program, file));

  const reached = new Set(ownFiles(service.getProgram()!).map(({ fileName }) => fileName));
  files = [...new Set([...roots, ...context])];
  const program = service.getProgram()!;
  return {
    ts,
    program,
    moduleOf: (path) => moduleOf(language, path),
    reached: ownFiles(program).filter(({ fileName }) => reached.has(fileName)),
    resolve: (specifier, { fileName }) =>
      languageServiceHost.resolveModuleNames!([specifier], fileName, undefined, undefined, options)[0]
        ?.resolvedFileName,
  };
}

function isOwn(program: ts.Program, file: ts.SourceFile): boolean {
  if (program.isSourceFileDefaultLibrary(file) || program.isSourceFileFromExternalLibrary(file)) return false;
  return !isWithin(file.fileName, runtimeTypes());
}

function languageOnDisk(ts: TypeScript): Language<string> {
  const read = new Set<string>();
  const plugins = [languagePlugin((path: string) => path, ts), { getLanguageId: resolveFileLanguageId }];
  const language = createLanguage<string>(plugins, new FileMap(ts.sys.useCaseSensitiveFileNames), (path, fromDisk) => {
    if (!fromDisk || read.has(path)) return;
    read.add(path);
    if (!ts.sys.fileExists(path)) return;
    const text = isDef(path) ? readSource(path, shown(path)) : ts.sys.readFile(path);
    if (text !== undefined) language.scripts.set(path, snapshotOf(text));
  });
  return language;
}
