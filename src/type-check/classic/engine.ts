// TypeScript 5.9 and 6 run in this process, and read .def files through Volar.
import { createLanguage, FileMap, type Language } from "@volar/language-core";
import { createLanguageServiceHost, resolveFileLanguageId } from "@volar/typescript";
import { dirname } from "node:path";
import type * as ts from "typescript";
import { readSource } from "../../modules/files/read-source.ts";
import { gettersIn } from "../declarations/getters.ts";
import { OF_INPUTS, type Config, type Engine, type Project, type Purpose, type Target } from "../engine.ts";
import type { TypeScript } from "../load.ts";
import { isDef, isWithin, normalise, runtimeTypes, shown } from "../paths.ts";
import { languagePlugin, moduleOf, snapshotOf } from "../volar/language.ts";
import { checkingOptions, DECLARING, defaultOptions, defFiles } from "./options.ts";
import { declarationFile, specifiersIn } from "./syntax-tree.ts";
import { classicTyped, findingOf } from "./typed.ts";

export class ClassicEngine implements Engine {
  readonly #ts: TypeScript;
  readonly #parsed = new Map<string | undefined, ts.ParsedCommandLine>();

  constructor(ts: TypeScript) {
    this.#ts = ts;
  }

  readConfig(path: string): Config {
    const ts = this.#ts;
    const file = ts.readJsonConfigFile(path, ts.sys.readFile);
    const parsed = ts.parseJsonSourceFileConfigFileContent(file, ts.sys, dirname(path), {}, path, [], [defFiles(ts)]);
    this.#parsed.set(path, parsed);
    const references = (parsed.projectReferences ?? []).map((reference) => ts.resolveProjectReferencePath(reference));
    return { path, files: parsed.fileNames, references };
  }

  open({ config, roots }: Target, purpose: Purpose = "check"): Project {
    const ts = this.#ts;
    const parsed = this.#parsed.get(config.path);
    const options = checkingOptions(parsed?.options ?? defaultOptions(ts));
    if (purpose === "declare") Object.assign(options, DECLARING);

    const language = languageOnDisk(ts);
    let files = roots;
    const { languageServiceHost: host } = createLanguageServiceHost(ts, ts.sys, language, (path) => path, {
      getCurrentDirectory: () => normalise(config.path ? dirname(config.path) : "."),
      getCompilationSettings: () => options,
      getScriptFileNames: () => files,
      getProjectVersion: () => String(files.length),
    });
    const service = ts.createLanguageService(host);
    const reached = new Set(ownFiles(service.getProgram()!));
    files = [...new Set([...roots, ...config.files])];
    const program = service.getProgram()!;

    const typed = classicTyped(ts, program, (path) => moduleOf(language, path));
    const faults = parsed ? ts.getConfigFileParsingDiagnostics(parsed) : [];
    return {
      ...typed,
      reached: ownFiles(program).filter((path) => reached.has(path)),
      textOf: (path) => typed.textOf(path) ?? ts.sys.readFile(path),
      settingsFindings: () =>
        [...faults, ...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]
          .filter(({ code }) => !OF_INPUTS.has(code))
          .map((each) => findingOf(ts, each)),
      resolve: (specifier, from) =>
        host.resolveModuleNames!([specifier], from, undefined, undefined, options)[0]?.resolvedFileName,
      declare: (path) => declare(ts, program, path),
      specifiersIn: (text) => specifiersIn(ts, text),
      gettersIn: (text) => gettersIn(declarationFile(ts, text), ts.SyntaxKind),
    };
  }

  close(): void {
    this.#parsed.clear();
  }
}

function ownFiles(program: ts.Program): string[] {
  return program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file))
    .map(({ fileName }) => fileName)
    .filter((path) => !isWithin(path, runtimeTypes()));
}

function declare(ts: TypeScript, program: ts.Program, path: string): ReturnType<Project["declare"]> {
  const emitted = { text: "", map: "" };
  const write: ts.WriteFileCallback = (name, text) => (emitted[name.endsWith(".map") ? "map" : "text"] = text);
  const { diagnostics } = program.emit(program.getSourceFile(path), write, undefined, true);
  return { ...emitted, findings: diagnostics.map((each) => findingOf(ts, each)) };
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
