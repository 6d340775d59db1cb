import { basename, dirname, extname, relative, resolve } from "node:path";
import type * as ts from "typescript";
import { CompileError } from "../diagnostics/compile-error.ts";
import { checkingOptions } from "./config.ts";
import { declarationMap } from "./declaration-map.ts";
import { translate } from "./diagnose.ts";
import { loadTypeScript } from "./load.ts";
import { isWithin, normalise, RUNTIME, specifierOf } from "./paths.ts";
import { openProject, type Project } from "./project.ts";
import { runtimeDeclarations } from "./runtime-declarations.ts";
import { rewritingSpecifiers } from "./specifiers.ts";
import { targetsOf } from "./targets.ts";

/** A source file and the JavaScript that is built from it, by absolute paths. */
export interface Built {
  source: string;
  output: string;
}

export interface OutputFile {
  path: string;
  text: string;
}

const TYPED = /\.(def|[cm]?[jt]s)$/;

const EMITTING: ts.CompilerOptions = {
  allowJs: true,
  noEmit: false,
  noEmitOnError: false,
  declaration: true,
  declarationMap: true,
  emitDeclarationOnly: true,
  isolatedDeclarations: false,
  removeComments: false,
  // Names are chosen here. This stops TypeScript refusing to write where an input is.
  suppressOutputPathCheck: true,
};

/**
 * The declarations and declaration maps of built files, of the project's files that those mention, and of the runtime,
 * whose JavaScript is at `options.runtime`. Type errors do not stop it: they are for `check`.
 */
export async function declarations(sources: Built[], options: { runtime: string }): Promise<OutputFile[]> {
  const typed = sources.filter(({ source }) => TYPED.test(source));
  if (typed.length === 0) return [];
  const ts = loadTypeScript(dirname(typed[0].source));
  const places = new Places(typed, options.runtime);
  const files = new Map<string, string>();

  for (const { config, roots } of targetsOf(ts, [...places.outputs.keys()])) {
    const project = openProject(ts, { ...checkingOptions(config.options), ...EMITTING }, roots, config.files);
    const wanted = new Set(roots.map((path) => project.program.getSourceFile(path)!));
    for (const file of wanted) {
      for (const { path, text } of await declare(project, file, places, wanted)) files.set(path, text);
    }
  }

  const own = [...files].map(([path, text]) => ({ path, text }));
  return places.usesRuntime ? [...own, ...runtimeDeclarations(declarationPath(places.runtime))] : own;
}

/** Where each file's JavaScript is, or would be if it had any. */
class Places {
  readonly outputs: Map<string, string>;
  readonly runtime: string;
  usesRuntime = false;
  readonly #sourceRoot: string;
  readonly #outputRoot: string;

  constructor(built: Built[], runtime: string) {
    this.outputs = new Map(built.map(({ source, output }) => [normalise(source), normalise(output)]));
    this.#sourceRoot = commonFolder([...this.outputs.keys()]);
    this.#outputRoot = commonFolder([...this.outputs.values()]);
    this.runtime = runtime;
  }

  outputOf(source: string): string {
    // A file from above the sources must still land in the output.
    const path = relative(this.#sourceRoot, source).replace(/(?<=^|[\\/])\.\.(?=[\\/])/g, "_parent");
    return (
      this.outputs.get(source) ?? resolve(this.#outputRoot, path.replace(/\.def$|(?:\.d)?\.([cm]?)[jt]sx?$/, ".$1js"))
    );
  }
}

/** Adds to `wanted` the files that the declaration imports. */
async function declare(
  project: Project,
  file: ts.SourceFile,
  places: Places,
  wanted: Set<ts.SourceFile>,
): Promise<OutputFile[]> {
  const output = places.outputOf(file.fileName);
  const path = declarationPath(output);
  const transformer = rewritingSpecifiers(project, file, (imported) => {
    if (imported === RUNTIME) {
      places.usesRuntime = true;
      return specifierOf(places.runtime, output);
    }
    const isData = extname(imported.fileName) === ".json";
    if (!isData) wanted.add(imported);
    return specifierOf(places.outputOf(imported.fileName), output);
  });

  if (file.isDeclarationFile) {
    const [rewritten] = project.ts.transform<ts.SourceFile | ts.Bundle>(file, [transformer]).transformed;
    return [{ path, text: project.ts.createPrinter().printFile(rewritten as ts.SourceFile) }];
  }

  const { text, map } = emit(project, file, transformer);
  const module = project.moduleOf(file.fileName);
  const names = { file: basename(path), source: specifierOf(file.fileName, path).replace(/^\.\//, "") };
  return [
    { path, text: text.replace(/(?<=\/\/# sourceMappingURL=).*\s*$/, () => `${encodeURIComponent(names.file)}.map\n`) },
    { path: `${path}.map`, text: await declarationMap(map, names, module) },
  ];
}

function emit(
  project: Project,
  file: ts.SourceFile,
  transformer: ts.TransformerFactory<ts.SourceFile | ts.Bundle>,
): { text: string; map: string } {
  const emitted = { text: "", map: "" };
  const write: ts.WriteFileCallback = (name, text) => (emitted[name.endsWith(".map") ? "map" : "text"] = text);
  const { diagnostics } = project.program.emit(file, write, undefined, true, { afterDeclarations: [transformer] });
  if (diagnostics.length === 0) return emitted;
  throw new CompileError(
    diagnostics.map((diagnostic) => translate(project, diagnostic, file.fileName)),
    project.moduleOf(file.fileName)?.source ?? file.text,
  );
}

const declarationPath = (output: string): string => resolve(output.replace(/\.([cm]?)[jt]s$/, ".d.$1ts"));

function commonFolder(paths: string[]): string {
  let folder = dirname(paths[0]);
  while (folder !== dirname(folder) && !paths.every((path) => isWithin(path, folder))) folder = dirname(folder);
  return folder;
}
