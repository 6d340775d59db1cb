import { basename, dirname, extname, relative, resolve } from "node:path";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Replacement } from "../../diagnostics/reporter.ts";
import { translate } from "../diagnose.ts";
import type { Project } from "../engine.ts";
import { loadEngine } from "../load.ts";
import { isWithin, normalise, RUNTIME, runtimeTypes, specifierOf } from "../paths.ts";
import { targetsOf } from "../targets.ts";
import { declarationMap, linksOf } from "./map.ts";
import { memberEdits } from "./members.ts";
import { runtimeDeclarations } from "./runtime.ts";

/** A source file and the JavaScript that is built from it, by absolute paths. */
export interface Built {
  source: string;
  output: string;
}

export interface OutputFile {
  path: string;
  text: string;
}

const TYPED = /\.(def|[cm]?[jt]s|[jt]sx)$/;
const DECLARATION = /\.d\.([^./]+\.ts|[cm]?ts)$/;

/**
 * The declarations and declaration maps of built files, of the project's files that those mention, and of the runtime,
 * whose JavaScript is at `options.runtime`. Type errors do not stop it: they are for `check`.
 */
export async function declarations(sources: Built[], options: { runtime: string }): Promise<OutputFile[]> {
  const typed = sources.filter(({ source }) => TYPED.test(source));
  if (typed.length === 0) return [];
  const engine = await loadEngine(dirname(typed[0].source));
  const places = new Places(typed, options.runtime);
  const files = new Map<string, string>();

  try {
    for (const target of targetsOf(engine, [...places.outputs.keys()])) {
      const project = engine.open(target, "declare");
      const wanted = new Set(target.roots);
      for (const source of wanted) {
        for (const { path, text } of declare(project, source, places, wanted)) files.set(path, text);
      }
    }
  } finally {
    engine.close();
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
function declare(project: Project, source: string, places: Places, wanted: Set<string>): OutputFile[] {
  const output = places.outputOf(source);
  const path = declarationPath(output);

  /** The runtime and the project's own files are imported where they were built. Packages stay as they are. */
  function rewritten(specifier: string): string {
    const imported = project.resolve(specifier, source);
    if (specifier === RUNTIME || (imported && isWithin(imported, runtimeTypes()))) {
      places.usesRuntime = true;
      return specifierOf(places.runtime, output);
    }
    if (!imported || !project.reached.includes(imported)) return specifier;
    if (extname(imported) !== ".json") wanted.add(imported);
    return specifierOf(places.outputOf(imported), output);
  }
  const editsOf = (text: string): Replacement[] =>
    project
      .specifiersIn(text)
      .map(({ start, end, specifier }) => ({ start, end, text: JSON.stringify(rewritten(specifier)) }))
      .sort((a, b) => a.start - b.start);

  if (DECLARATION.test(source)) {
    const text = project.textOf(source)!;
    return [{ path, text: edited(text, editsOf(text)) }];
  }

  const module = project.moduleOf(source);
  const { text, map, findings } = project.declare(source);
  if (findings.length > 0) {
    const diagnostics = findings.map((finding) => translate(project, finding, source));
    throw new CompileError(diagnostics, module?.source ?? project.textOf(source));
  }
  const input = module?.code ?? project.textOf(source)!;
  const links = linksOf({ text, map }, input, module?.pieces);
  const edits = [...editsOf(text), ...memberEdits(project, source, text, links)].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  );
  const url = `${encodeURIComponent(basename(path))}.map\n`;
  const declaration = {
    name: basename(path),
    text: edited(text, edits).replace(/(?<=\/\/# sourceMappingURL=).*\s*$/, () => url),
  };
  const original = { name: specifierOf(source, path).replace(/^\.\//, ""), text: module?.source ?? input };
  return [
    { path, text: declaration.text },
    { path: `${path}.map`, text: declarationMap(links, edits, declaration, original) },
  ];
}

function edited(text: string, edits: Replacement[]): string {
  return edits.reduceRight((rest, edit) => rest.slice(0, edit.start) + edit.text + rest.slice(edit.end), text);
}

const declarationPath = (output: string): string => resolve(output.replace(/\.([cm]?)[jt]s$/, ".d.$1ts"));

function commonFolder(paths: string[]): string {
  let folder = dirname(paths[0]);
  while (folder !== dirname(folder) && !paths.every((path) => isWithin(path, folder))) folder = dirname(folder);
  return folder;
}
