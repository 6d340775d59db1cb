import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { OnLoadResult, OnResolveArgs, OnResolveResult, Plugin } from "esbuild";
import { quote } from "../../modules/code/edits.ts";
import type { Code } from "../../modules/code/index.ts";
import { markedAsModule } from "../../modules/translate/lower.ts";
import { isInstalled } from "../../modules/files/paths.ts";
import { resolveImport } from "../../modules/resolve/index.ts";
import { inlineMap } from "../../modules/code/source-map-url.ts";
import { RUNTIME_SPECIFIER, RUNTIME_URL } from "../../modules/resolve/runtime.ts";
import { isWrittenForRequire } from "../../modules/resolve/module-kind.ts";
import { isSource } from "../../modules/translate/extensions.ts";
import type { BundleOptions } from "../options.ts";
import type { Plan } from "../plan/index.ts";
import type { Progress } from "../plan/planner.ts";
import { isFreeOfSideEffects } from "../output/side-effects.ts";
import { RUNTIME_SOURCE } from "../output/source-maps.ts";
import type { BundleModules } from "./modules.ts";
import { REQUIRER, requirerOf } from "./requires.ts";

/** Tells esbuild that a file failed. The plan holds the real errors. */
export const ALREADY_REPORTED = "This file has errors.";

/**
 * esbuild gives the default import of CommonJS the meaning that it has in Node only when the importer's name says that it
 * is an ES module. So such files go by a name with this added.
 */
const AS_MODULE = ".mjs";

const CONDITIONS = { node: undefined, browser: ["browser", "module"], neutral: [] };

interface RunContext {
  plan: Plan;
  bundle: BundleOptions;
  modules: BundleModules;
  /** The folder that esbuild's paths start from. */
  root: string;
  /** Where this run's bundles go. */
  folder: string;
  sourceMap: boolean;
  progress: Progress;
}

/** One run of esbuild, for the bundles of one output folder. */
export class BundleRun {
  /** What esbuild was given for each file that it did not read itself, by real path. */
  readonly given = new Map<string, Code>();
  readonly #realPaths = new Map<string, string>();
  readonly #resolved = new Map<string, string>();
  readonly #context: RunContext;

  constructor(context: RunContext) {
    this.#context = context;
  }

  get plugin(): Plugin {
    return {
      name: "deference",
      setup: (build) => {
        const [namespace] = RUNTIME_SOURCE.split(":");
        build.onResolve({ filter: /^/ }, (request) => this.#resolve(request));
        build.onLoad({ filter: /^/, namespace }, () => ({ contents: readFileSync(new URL(RUNTIME_URL)) }));
        build.onLoad({ filter: /^/, namespace: REQUIRER }, ({ path }) => ({
          contents: requirerOf(path),
          resolveDir: this.#context.root,
        }));
        build.onLoad({ filter: /^/, namespace: "file" }, ({ path, with: { type } }) =>
          this.#load(this.realPath(path), type),
        );
      },
    };
  }

  /** The file that esbuild knows as `path`. */
  realPath(path: string): string {
    return this.#realPaths.get(path) ?? path;
  }

  /** The real path of the file that an import brought into the bundle. */
  resolved(specifier: string, importer: string): string | undefined {
    return this.#resolved.get(`${importer}\0${specifier}`);
  }

  #resolve({
    path: specifier,
    importer,
    namespace: origin,
    kind,
    with: attributes,
  }: OnResolveArgs): OnResolveResult | undefined {
    const { plan, bundle, root } = this.#context;
    if (kind === "entry-point") return { path: this.#nameFor(resolve(root, specifier)) };
    if (specifier.startsWith(`${REQUIRER}:`))
      return { namespace: REQUIRER, path: specifier.slice(REQUIRER.length + 1) };
    if (specifier === RUNTIME_SPECIFIER) {
      const [namespace, path] = RUNTIME_SOURCE.split(":");
      return this.#isExternal(specifier) ? { external: true } : { namespace, path, sideEffects: false };
    }
    if (!["import-statement", "dynamic-import", "require-call"].includes(kind) || this.#isExternal(specifier))
      return undefined;

    const from = origin === REQUIRER ? resolve(root, "requirer.js") : this.realPath(importer);
    const by = kind === "require-call" ? "require" : "import";
    const found = resolveImport(specifier, from, {
      by,
      conditions: CONDITIONS[bundle.platform],
      configs: plan.configs,
    });
    if (found.kind === "missing") {
      for (const { path } of found.leads) if (!isInstalled(path)) plan.folders.add(dirname(path));
    }
    if (found.kind !== "file" || this.#isExternal(found.path)) return undefined;

    const { path, suffix, rule, installed } = found;
    this.#resolved.set(`${from}\0${specifier}`, path);
    const name = attributes.type ? path : this.#nameFor(path);
    // esbuild knows more of packages than Node does, such as the `browser` field, and reads plain paths as Node does.
    const isPackaged = installed !== undefined || isInstalled(from);
    const isPlain = rule === "node" ? isPackaged || !/[%*]/.test(specifier) : isPackaged && bundle.platform !== "node";
    // But for a package with no package.json, it takes the `type` of the project.
    const isMistyped = isInstalled(path) && !plan.configs.packageOf(dirname(path));
    // `sideEffects` is a promise to a package's users. Its own program runs every module that it imports.
    const mayDrop = isFreeOfSideEffects(path, plan.configs);
    const isOwn = plan.configs.packageOf(dirname(path))?.folder === plan.configs.packageOf(root)?.folder;
    if (name === path && isPlain && !isMistyped && !(mayDrop && isOwn)) return undefined;
    return { path: name, suffix, sideEffects: isOwn || !mayDrop };
  }

  #nameFor(path: string): string {
    const { plan, bundle, modules } = this.#context;
    const isUntyped = (): boolean => plan.configs.packageOf(dirname(path))?.manifest.type !== "module";
    const isProjectModule = (): boolean => !isInstalled(path) && isUntyped() && modules.kindOf(path) === "esm";
    const needsName = path.endsWith(".js")
      ? bundle.platform === "node" && isProjectModule()
      : modules.kindOf(path) === "source" && modules.prepare(path)?.module.format !== "commonjs";
    // For another platform, only esbuild knows which imports are of CommonJS.
    if (!needsName || (bundle.platform !== "node" && isWrittenForRequire(path, plan.configs))) return path;
    this.#realPaths.set(path + AS_MODULE, path);
    return path + AS_MODULE;
  }

  /** As esbuild reads `--external`: a package with all its files, or a path, in which one `*` stands for anything. */
  #isExternal(name: string): boolean {
    const { bundle, root } = this.#context;
    return bundle.external
      .flatMap((pattern) => (pattern.startsWith(".") ? [pattern, resolve(root, pattern)] : [pattern]))
      .some((pattern) => {
        const [before, after] = pattern.split("*");
        return after === undefined
          ? `${name}/`.startsWith(`${pattern}/`)
          : name.startsWith(before) && name.endsWith(after);
      });
  }

  async #load(path: string, type: string | undefined): Promise<OnLoadResult | undefined> {
    const { plan, modules, folder, sourceMap, progress } = this.#context;
    if (!isInstalled(path) || isSource(path)) plan.read(path);
    // To esbuild, a file with an attribute and the same file without one are two modules.
    if (type === "json" && path.endsWith(".json")) {
      return { contents: `export { default } from ${quote(`./${basename(path)}`)};`, loader: "js" };
    }
    if (type) return undefined;
    await progress(modules.prepared.size, plan.sources.size);
    const isRenamed = this.#realPaths.has(path + AS_MODULE);
    const loaded = modules.load(path, folder, isRenamed);
    if (loaded === "failed") return { errors: [{ text: ALREADY_REPORTED }] };
    if (!loaded) return isRenamed ? { contents: readFileSync(path), loader: "js" } : undefined;

    this.given.set(path, loaded);
    const code = modules.prepare(path)!.module.format === "module" ? markedAsModule(loaded.code) : loaded.code;
    const map = sourceMap && loaded.map && { ...loaded.map, sources: [pathToFileURL(path).href] };
    return { contents: map ? inlineMap(code, map) : code, loader: "js" };
  }
}
