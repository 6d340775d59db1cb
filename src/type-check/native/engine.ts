// TypeScript 7 runs in a process of its own, and asks this one for each file that it reads.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type * as NativeAst from "typescript-7/ast";
import type * as NativeFs from "typescript-7/fs";
import type * as Native from "typescript-7/sync";
import { readSource } from "../../modules/files/read-source.ts";
import { gettersIn } from "../declarations/getters.ts";
import { OF_INPUTS } from "../engine.ts";
import type { Config, Engine, Finding, NativeApi, Project, Purpose, Target, Typed } from "../engine.ts";
import { markTranslated } from "../mapper/translated.ts";
import { isDef, isWithin, normalise, runtimeTypes, shown } from "../paths.ts";
import { typedModule, type TypedModule } from "../typed-module.ts";
import { listingConfig, overlayPath, projectConfig, supportFiles } from "./overlay.ts";
import { findingOf, nativeTyped } from "./typed.ts";

export interface NativeTypeScript extends Pick<NativeApi, "kind" | "ts" | "ast"> {
  fs: typeof NativeFs;
  /** Where the package is installed. */
  folder: string;
}

/** The user's files, where they differ from what TypeScript would find on disk. */
export interface Sources {
  moduleOf(path: string): TypedModule | undefined;
  unsaved(path: string): string | undefined;
  /** The paths of the files that an editor has open. */
  open(): string[];
}

export class NativeEngine implements Engine {
  readonly #installed: NativeTypeScript;
  readonly #sources: Sources;
  readonly #folder: string;
  readonly #api: Native.API;
  readonly #overlay: Map<string, string>;
  readonly #parsed = new Map<string | undefined, Native.ParsedCommandLine>();
  #snapshot: Native.Snapshot | undefined;
  /** Why a file could not be read. It is thrown once TypeScript has answered. */
  #failure: unknown;

  /** `folder` stands for the project where there is no tsconfig.json. */
  constructor(installed: NativeTypeScript, sources = sourcesOnDisk(), folder = normalise(".")) {
    this.#installed = installed;
    this.#sources = sources;
    this.#folder = folder;
    this.#overlay = supportFiles(folder);
    this.#api = new installed.ts.API({ cwd: folder, runExternalCode: true, fs: this.#fileSystem() });
  }

  readConfig(path: string): Config {
    const listing = overlayPath(path, this.#folder, "listing");
    this.#overlay.set(listing, JSON.stringify(listingConfig(path)));
    const parsed = this.#api.parseConfigFile(listing);
    this.#parsed.set(path, parsed);
    // References are not inherited.
    const references = (existsSync(path) && this.#api.parseConfigFile(path).projectReferences) || [];
    return {
      path,
      files: parsed.fileNames,
      references: references.map((each) => (each.path.endsWith(".json") ? each.path : `${each.path}/tsconfig.json`)),
    };
  }

  /** The configuration that TypeScript is given for a target. */
  configFor({ config: { path, files }, roots }: Target, purpose: Purpose = "check"): { path: string; text: string } {
    const own = path === undefined ? undefined : { path, options: this.#parsed.get(path)!.options };
    const text = JSON.stringify(projectConfig(own, [...new Set([...roots, ...files])], purpose));
    return { path: overlayPath(path, this.#folder, "project"), text };
  }

  open(target: Target, purpose: Purpose = "check"): Project {
    const { ts, ast } = this.#installed;
    const alone = this.#load({ ...target, config: { ...target.config, files: [] } }, purpose);
    const reached = new Set(ownFiles(alone.program));
    const { program, checker, configFileName } = this.#load(target, purpose);
    const typed = nativeTyped({ kind: "native", ts, ast, program, checker }, this.#sources.moduleOf);

    const settingsFindings = (): Finding[] =>
      [program.getConfigFileParsingDiagnostics(), program.getProgramDiagnostics(), program.getGlobalDiagnostics()]
        .flat()
        .filter(({ code }) => !OF_INPUTS.has(code))
        .map((each) => findingOf(ts, each.fileName === configFileName ? { ...each, fileName: undefined } : each));
    return {
      ...typed,
      reached: program.getSourceFileNames().filter((path) => reached.has(path)),
      textOf: (path) => typed.textOf(path) ?? readFileSync(path, "utf8"),
      settingsFindings,
      resolve: (specifier, from) => this.#resolve(program, specifier, from),
      declare: (path) => declare(ts, program, path),
      specifiersIn: (text) => this.#readDeclarations(text, (file) => specifiersIn(ast, file)),
      gettersIn: (text) => this.#readDeclarations(text, (file) => gettersIn(file, ast.SyntaxKind)),
    };
  }

  /** The program of a target as it stands after some files have changed, for an editor. */
  reopen(target: Target, changed: string[]): Typed {
    const { ts, ast } = this.#installed;
    const { program, checker } = this.#load(target, "check", changed);
    return nativeTyped({ kind: "native", ts, ast, program, checker }, this.#sources.moduleOf);
  }

  close(): void {
    this.#api.close();
  }

  #load(target: Target, purpose: Purpose, edited: string[] = []): Native.Project {
    const { path, text } = this.configFor(target, purpose);
    const changed = [...edited, ...(this.#overlay.get(path) === text ? [] : [path])];
    this.#overlay.set(path, text);
    const before = this.#snapshot;
    const known = before?.getConfiguredProject(path);
    if (known && changed.length === 0) return known;
    const openProjects = known ? [] : [path];
    const params = { openProjects, ensurePrograms: true as const, fileNotifications: { changed } };
    this.#snapshot = before ? before.update(params) : this.#api.createSnapshot(params);
    before?.dispose();
    if (this.#failure) throw this.#failure;
    return this.#snapshot.getConfiguredProject(path)!;
  }

  #fileSystem(): NativeFs.FileSystemCallbacks {
    const useOS: typeof NativeFs.serverFS.useOS = this.#installed.fs.serverFS.useOS;
    const overlay = this.#overlay;
    const readFile = (path: string): string | undefined | typeof useOS => {
      if (!isDef(path)) return overlay.get(path) ?? this.#sources.unsaved(path) ?? useOS;
      try {
        const module = this.#sources.moduleOf(path);
        return module && markTranslated(module);
      } catch (error) {
        this.#failure ??= error;
        return undefined;
      }
    };
    return {
      readFile,
      fileExists: (path) => overlay.has(path) || this.#sources.unsaved(path) !== undefined || useOS,
      directoryExists: (folder) => [...overlay.keys()].some((path) => isWithin(path, folder)) || useOS,
      getAccessibleEntries: useOS,
      realpath: useOS,
      stat: useOS,
      writeFile: this.#installed.fs.serverFS.noop,
      removeFile: this.#installed.fs.serverFS.noop,
    };
  }

  /** The program knows the imports that are written. A declaration may have others, for the types that were inferred. */
  #resolve(program: Native.Program, specifier: string, from: string): string | undefined {
    const { ESNext, CommonJS, None } = this.#installed.ts.ModuleKind;
    for (const mode of [ESNext, CommonJS, None]) {
      const known = program.getResolvedModule(from, specifier, mode)?.resolvedFileName;
      if (known) return known;
    }
    if (isDef(specifier) && specifier.startsWith(".")) return normalise(join(dirname(from), specifier));
    const resolver = this.#api.createModuleResolver(program.getCompilerOptions());
    const found = resolver.resolveModuleName(specifier, dirname(from)).resolvedModule?.resolvedFileName;
    resolver.dispose();
    return found;
  }

  #readDeclarations<Found>(text: string, read: (file: NativeAst.SourceFile) => Found): Found {
    const retained = this.#api.createSourceFile(`${this.#folder}/declarations.d.ts`, text);
    const found = read(retained.sourceFile);
    retained.dispose();
    return found;
  }
}

function specifiersIn(ast: NativeApi["ast"], file: NativeAst.SourceFile): ReturnType<Project["specifiersIn"]> {
  return [...file.imports, ...file.moduleAugmentations]
    .filter((node) => ast.isStringLiteral(node))
    .map((node) => ({ start: node.getStart(), end: node.end, specifier: node.text }));
}

function sourcesOnDisk(): Sources {
  const modules = new Map<string, TypedModule>();
  function moduleOf(path: string): TypedModule | undefined {
    if (!modules.has(path) && isDef(path) && existsSync(path)) {
      modules.set(path, typedModule(readSource(path, shown(path)), shown(path)));
    }
    return modules.get(path);
  }
  return { moduleOf, unsaved: () => undefined, open: () => [] };
}

function ownFiles(program: Native.Program): string[] {
  return program.getSourceFileNames().filter((path) => {
    const { isDefaultLibrary, isFromExternalLibrary } = program.getSourceFileMetadata(path)!;
    return !isDefaultLibrary && !isFromExternalLibrary && !isWithin(path, runtimeTypes());
  });
}

function declare(ts: NativeApi["ts"], program: Native.Program, path: string): ReturnType<Project["declare"]> {
  const { outputFiles, diagnostics } = program.getDeclarationEmit([path]);
  const emitted = { text: "", map: "" };
  for (const [name, { text }] of outputFiles) emitted[name.endsWith(".map") ? "map" : "text"] = text;
  return { ...emitted, findings: diagnostics.map((each) => findingOf(ts, each)) };
}
