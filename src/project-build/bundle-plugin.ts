import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type { OnLoadResult, Plugin } from "esbuild";
import { compileModule, type CompiledModule } from "../compiler/compile.ts";
import { markedAsModule } from "../modules/lower.ts";
import { readSource } from "../modules/read-source.ts";
import { shownPath } from "../modules/shown-path.ts";
import { inlineMap } from "../modules/source-map-url.ts";
import { importedFile, isFile, RUNTIME_SPECIFIER, RUNTIME_URL } from "../modules/specifiers.ts";
import type { Memory } from "./memory.ts";
import { realPath } from "./paths.ts";
import type { Plan } from "./plan.ts";
import type { Progress } from "./planner.ts";

/** The runtime's name in a bundle's map. Its path would tell where the package was installed. */
export const RUNTIME_SOURCE = "deference:runtime.js";

/** Tells esbuild that a file failed. The plan holds the real errors. */
export const ALREADY_REPORTED = "This file has errors.";

export interface Loaded extends CompiledModule {
  source: string;
}

interface Context {
  plan: Plan;
  /** Filled with each source that compiled, by path. */
  loaded: Map<string, Loaded>;
  memory: Memory<Loaded>;
  progress: Progress;
  external: string[];
  sourceMap: boolean;
}

/** Gives esbuild the compiled sources and the runtime, and notes in the plan each file that it reads. */
export function sourcesPlugin({ plan, loaded, memory, progress, external, sourceMap }: Context): Plugin {
  function compileSource(path: string): OnLoadResult {
    const filename = shownPath(path);
    const source = readSource(path, filename);
    const module = memory.recall({ key: path, path, text: source }, plan, () => {
      return { ...compileModule(source, { filename, sourceMap }), source };
    });
    loaded.set(path, module);
    const { map } = module;
    const code = markedAsModule(module.code);
    return { contents: map ? inlineMap(code, { ...map, sources: [pathToFileURL(path).href] }) : code, loader: "js" };
  }

  return {
    name: "deference",
    setup(build) {
      const [namespace, name] = RUNTIME_SOURCE.split(":");
      build.onResolve({ filter: /^deference\/runtime$/ }, () => {
        if (external.includes(RUNTIME_SPECIFIER) || external.includes("deference")) return { external: true };
        return { namespace, path: name, sideEffects: false };
      });
      build.onLoad({ filter: /^/, namespace }, () => ({ contents: readFileSync(new URL(RUNTIME_URL)) }));

      // To Node a specifier is a URL, and to esbuild a path or a glob.
      build.onResolve({ filter: /^\.\.?\/.*[%*]/ }, ({ path: specifier, importer }) => {
        const { path, suffix } = importedFile(specifier, importer);
        return isFile(path) ? { path: realPath(path), suffix } : undefined;
      });

      build.onLoad({ filter: /^/, namespace: "file" }, async ({ path }) => {
        if (!/[\\/]node_modules[\\/]/.test(dirname(path) + "/")) plan.read(path);
        if (!path.endsWith(".def")) return undefined;
        await progress(loaded.size, plan.sources.size);
        return plan.attempt(() => compileSource(path)) ?? { errors: [{ text: ALREADY_REPORTED }] };
      });
    },
  };
}
