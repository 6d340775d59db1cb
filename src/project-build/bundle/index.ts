import { basename, dirname, extname, join, relative } from "node:path";
import type * as Esbuild from "esbuild";
import type { RawSourceMap } from "../../compiler/compile.ts";
import type { Code } from "../../modules/code/index.ts";
import { prependLine } from "../../modules/code/edits.ts";
import { repair } from "../../modules/esbuild/repair.ts";
import { isEsbuildFailure } from "../../modules/esbuild/messages.ts";
import { DEFAULT_TARGET, loadEsbuild } from "../../modules/translate/lower.ts";
import { isInstalled } from "../../modules/files/paths.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { RUNTIME_SPECIFIER } from "../../modules/resolve/runtime.ts";
import { addDeclarations } from "../output/declarations.ts";
import type { Entries } from "../plan/discover.ts";
import { withHashbangForNode } from "../output/hashbang.ts";
import { TranslationCache } from "../plan/translation-cache.ts";
import type { BuildOptions, BundleOptions } from "../options.ts";
import { addOutputPackage } from "../output/package-json.ts";
import { OutputPaths, runtimeIn } from "../plan/output-paths.ts";
import type { Plan } from "../plan/index.ts";
import type { Planner, Progress } from "../plan/planner.ts";
import { readAsset } from "../output/assets.ts";
import { featuresLackedBy, warnOfKept, type Feature } from "../plan/target-features.ts";
import { withMap } from "../output/source-maps.ts";
import { reportMessages, type Said } from "./messages.ts";
import { BundleModules } from "./modules.ts";
import { warnOfMoves } from "./moves.ts";
import { BundleRun } from "./plugin.ts";
import { preambleFor, replacementsFor } from "./preamble.ts";

interface Bundled {
  source: string;
  output: string;
}

/** Plans one bundle for each entry, and one for each worker that they start, through esbuild. */
export class BundlePlanner implements Planner {
  readonly #options: BuildOptions;
  readonly #bundle: BundleOptions;
  readonly #translations: TranslationCache;
  /** A bundle holds what it imports, so only `import.meta` is left of the features that a target may lack. */
  readonly #lacked: Feature[];

  constructor(options: BuildOptions, bundle: BundleOptions) {
    this.#options = options;
    this.#bundle = bundle;
    this.#translations = new TranslationCache({ target: options.target, forNode: bundle.platform === "node" });
    this.#lacked = featuresLackedBy(options.target).filter(
      (feature) => feature === "import.meta" && bundle.format === "esm",
    );
  }

  async fill(plan: Plan, entries: Entries, progress: Progress): Promise<void> {
    if (plan.errors.length > 0) return;
    const { outDir, sourceMap, target = DEFAULT_TARGET } = this.#options;
    const bundle = this.#bundle;
    const { root, files } = entries;
    const modules = new BundleModules(
      entries,
      plan,
      new OutputPaths(entries, outDir),
      this.#translations,
      this.#options,
    );
    const built = files.map(({ path, real }) => ({
      source: real,
      output: join(outDir, `${withoutExtension(relative(root, path))}.js`),
    }));

    // A module's URLs are spelt from the bundle that holds it, so each output folder has a run of its own.
    const said: Said[] = [];
    for (let waiting = [...built]; waiting.length > 0;) {
      const folder = dirname(waiting[0].output);
      const run = new BundleRun({ plan, bundle, modules, root, folder, sourceMap: sourceMap !== "none", progress });
      said.push(
        await this.#run(
          run,
          waiting.filter(({ output }) => dirname(output) === folder),
          root,
          plan,
        ),
      );
      const workers = takeSideFiles(modules, built, plan);
      waiting = [...waiting.filter(({ output }) => dirname(output) !== folder), ...workers];
    }

    for (const { module, reporter } of modules.prepared.values()) {
      if (!isInstalled(module.path)) warnOfKept(module, this.#lacked, target, reporter);
    }
    if (bundle.platform === "node") warnOfMoves(said, modules, root);
    reportMessages(said, { plan, modules, root, target });
    this.#translations.prune(plan);
    const type = bundle.format === "esm" ? "module" : "commonjs";
    addOutputPackage({ type, outDir, built, viaProject: this.#importsViaProject(plan) }, plan);
    await addDeclarations(built.slice(0, files.length), runtimeIn(outDir), plan, this.#options);
  }

  async #run(run: BundleRun, bundles: Bundled[], root: string, plan: Plan): Promise<Said> {
    const { target = DEFAULT_TARGET } = this.#options;
    try {
      const { errors, warnings, outputFiles, metafile } = await loadEsbuild().build({
        ...this.#bundle,
        entryPoints: bundles.map(({ source, output }) => ({ in: source, out: basename(output, ".js") })),
        // Paths in the bundle's comments start here, so they are the same from any working folder.
        absWorkingDir: root,
        outdir: dirname(bundles[0].output),
        bundle: true,
        write: false,
        metafile: true,
        // The map also says what esbuild has renamed.
        sourcemap: "external",
        target: target.split(","),
        supported: { "import-attributes": true, "import-meta": true, "dynamic-import": true },
        define: replacementsFor(this.#bundle),
        // Our resolver reads tsconfig.json. For Node, packages give the files that Node would load.
        tsconfigRaw: "{}",
        conditions: this.#bundle.platform === "node" ? ["module-sync"] : undefined,
        logLevel: "silent",
        // We have warned already of each `import()` that cannot be followed.
        logOverride: { "unsupported-dynamic-import": "silent" },
        plugins: [run.plugin],
      });
      this.#addOutputs(outputFiles, callsRequire(metafile), plan);
      return { run, errors, warnings, metafile };
    } catch (error) {
      if (!isEsbuildFailure(error)) throw error;
      return { run, errors: error.errors, warnings: error.warnings };
    }
  }

  #addOutputs(outputs: Esbuild.OutputFile[], needsRequire: boolean, plan: Plan): void {
    const texts = new Map(outputs.map(({ path, text }) => [path, text]));
    for (const [path, text] of texts) {
      if (path.endsWith(".js.map") || (path.endsWith(".css.map") && this.#options.sourceMap === "none")) continue;
      const isScript = path.endsWith(".js");
      const mapText = isScript ? texts.get(`${path}.map`) : undefined;
      const bare = withHashbangForNode(
        mapText === undefined ? { code: text, map: null } : this.#withOwnNames(text, mapText),
      );
      const preamble = isScript ? preambleFor(this.#bundle, text, needsRequire) : "";
      const { code, map } = preamble ? prependLine(bare, preamble) : bare;
      const files = withMap({ path, contents: code, origin: shownPath(path) }, map, this.#options.sourceMap);
      plan.attempt(() => files.forEach((file) => plan.write(file)));
    }
  }

  #withOwnNames(text: string, mapText: string): Code {
    const map = JSON.parse(mapText) as RawSourceMap;
    const { code, mappings } = repair({ ...map, code: text }, { names: !this.#bundle.minify, helpers: false });
    return { code, map: this.#options.sourceMap === "none" ? null : { ...map, mappings } };
  }

  #importsViaProject({ configs }: Plan): boolean {
    const name = configs.packageOf(dirname(this.#options.outDir))?.manifest.name;
    const isOwn = (specifier: string): boolean =>
      specifier !== RUNTIME_SPECIFIER && `${specifier}/`.startsWith(`${name}/`);
    return this.#bundle.external.some((specifier) => specifier.startsWith("#") || isOwn(specifier));
  }
}

/** Adds the side files that are new to `built`. It copies the data files, and gives the workers, which need bundles. */
function takeSideFiles(modules: BundleModules, built: Bundled[], plan: Plan): Bundled[] {
  const known = new Set(built.map(({ source }) => source));
  const added = [...modules.sideFiles]
    .filter((source) => !known.has(source))
    .sort()
    .map((source) => ({ source, output: modules.outputFor(source) }));
  built.push(...added);
  for (const { source, output } of added.filter((file) => modules.kindOf(file.source) === "asset")) {
    plan.read(source);
    plan.attempt(() => plan.write({ path: output, contents: readAsset(source), origin: shownPath(source) }));
  }
  return added.filter(({ source }) => modules.kindOf(source) !== "asset");
}

function withoutExtension(path: string): string {
  return path.slice(0, path.length - extname(path).length);
}

/** CommonJS may call `require` in ways that esbuild cannot see. */
function callsRequire({ inputs, outputs }: Esbuild.Metafile): boolean {
  const isLeft = Object.values(outputs).some(({ imports }) => imports.some(({ kind }) => kind.startsWith("require")));
  return isLeft || Object.values(inputs).some(({ format }) => format === "cjs");
}
