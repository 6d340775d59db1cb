import { basename, extname, join, relative } from "node:path";
import type * as Esbuild from "esbuild";
import type { RawSourceMap } from "../compiler/compile.ts";
import { isEsbuildFailure } from "../modules/esbuild-messages.ts";
import { DEFAULT_TARGET, loadEsbuild } from "../modules/lower.ts";
import { shownPath } from "../modules/shown-path.ts";
import { reportMessages } from "./bundle-messages.ts";
import { RUNTIME_SOURCE, sourcesPlugin, type Loaded } from "./bundle-plugin.ts";
import { addDeclarations } from "./declare.ts";
import type { Entries } from "./discover.ts";
import { Memory } from "./memory.ts";
import type { BuildOptions, BundleOptions } from "./options.ts";
import { markPackageType } from "./package-type.ts";
import { runtimeIn } from "./placement.ts";
import type { Plan } from "./plan.ts";
import type { Planner, Progress } from "./planner.ts";
import { withMap } from "./with-map.ts";

/** A bundled CommonJS package still calls `require` for Node's own modules, and an ES module has none. */
const REQUIRE_BANNER = `import { createRequire as $createRequire } from "node:module";
const require = $createRequire(import.meta.url);`;

/** Plans one bundle for each entry, through esbuild. */
export class BundlePlanner implements Planner {
  readonly #options: BuildOptions;
  readonly #bundle: BundleOptions;
  readonly #memory = new Memory<Loaded>();

  constructor(options: BuildOptions, bundle: BundleOptions) {
    this.#options = options;
    this.#bundle = bundle;
  }

  async fill(plan: Plan, entries: Entries, progress: Progress): Promise<void> {
    if (plan.errors.length > 0) return;
    const { outDir, sourceMap, target = DEFAULT_TARGET } = this.#options;
    const { format, platform, external } = this.#bundle;
    const { root, files } = entries;

    const loaded = new Map<string, Loaded>();
    const context = { plan, loaded, memory: this.#memory, progress, external, sourceMap: sourceMap !== "none" };
    const settings = {
      ...this.#bundle,
      entryPoints: files.map(({ path, real }) => ({ in: real, out: withoutExtension(relative(root, path)) })),
      // Paths in the bundle's comments start here, so they are the same from any working folder.
      absWorkingDir: root,
      outdir: outDir,
      bundle: true,
      write: false,
      metafile: true,
      sourcemap: sourceMap !== "none" && "external",
      target: target.split(","),
      // A module is strict, and esbuild does not say so when it writes a script.
      banner: format === "esm" ? undefined : { js: '"use strict";' },
      logLevel: "silent",
      plugins: [sourcesPlugin(context)],
    } satisfies Esbuild.BuildOptions;

    try {
      let result = await loadEsbuild().build(settings);
      if (format === "esm" && platform === "node" && callsRequire(result.metafile)) {
        result = await loadEsbuild().build({ ...settings, banner: { js: REQUIRE_BANNER } });
      }
      reportMessages(result, { plan, loaded, root, target });
      this.#addOutputs(result.outputFiles, plan);
    } catch (error) {
      if (!isEsbuildFailure(error)) throw error;
      reportMessages(error, { plan, loaded, root, target });
    }
    this.#memory.prune(plan);
    markPackageType(format === "esm" ? "module" : "commonjs", external, outDir, plan);
    const built = settings.entryPoints.map((entry) => ({ source: entry.in, output: join(outDir, `${entry.out}.js`) }));
    await addDeclarations(built, runtimeIn(outDir), plan, this.#options);
  }

  #addOutputs(outputs: Esbuild.OutputFile[], plan: Plan): void {
    const texts = new Map(outputs.map(({ path, text }) => [path, text]));
    for (const [path, contents] of texts) {
      if (path.endsWith(".js.map")) continue;
      const mapText = path.endsWith(".js") ? texts.get(`${path}.map`) : undefined;
      const map = mapText === undefined ? null : finishMap(JSON.parse(mapText) as RawSourceMap, path);
      const files = withMap({ path, contents, origin: shownPath(path) }, map, this.#options.sourceMap);
      plan.attempt(() => files.forEach((file) => plan.write(file)));
    }
  }
}

function withoutExtension(path: string): string {
  return path.slice(0, path.length - extname(path).length);
}

function callsRequire({ outputs }: Esbuild.Metafile): boolean {
  return Object.values(outputs).some(({ imports }) => imports.some(({ kind }) => kind.startsWith("require")));
}

/** Lists what a debugger should step over: the runtime and packages. */
function finishMap(map: RawSourceMap, output: string): RawSourceMap & { ignoreList: number[] } {
  const isLibrary = (source: string): boolean => source === RUNTIME_SOURCE || /(?:^|\/)node_modules\//.test(source);
  const ignoreList = map.sources.flatMap((source, index) => (isLibrary(source) ? [index] : []));
  return { ...map, file: basename(output), ignoreList };
}
