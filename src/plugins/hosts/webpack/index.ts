// webpack and Rspack, which shares its interface. The plugin sets up `deference/loader`, and does what a loader cannot.
import { relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Compilation, Compiler, RuleSetRule, WebpackError } from "webpack";
import { CompileError } from "../../../diagnostics/compile-error.ts";
import { NEIGHBOUR_EXTENSIONS } from "../../../modules/translate/index.ts";
import { mayHoldMap, withRuntimeIgnored } from "../../shared/output-maps.ts";
import { RUNTIME_PATH } from "../../shared/module-id.ts";
import type { Options } from "../../shared/options.ts";
import { resolveInProject } from "./imports.ts";
import { locationOf } from "./messages.ts";

const LOADER = fileURLToPath(new URL("./loader.js", import.meta.url));

export function applyToCompiler(compiler: Compiler, options: Options): void {
  const { rules } = compiler.options.module;
  const use = [{ loader: LOADER, options: { ...options } }];
  // By now every other plugin has added its rules.
  compiler.hooks.afterPlugins.tap("deference", () => {
    const unclaimed = NEIGHBOUR_EXTENSIONS.filter((extension) => !mayLoad(rules, `a${extension}`));
    // `new URL("a.def", import.meta.url)` stays an asset.
    const dependency = { not: "url" };
    // webpack's own stripping of types would refuse a `.tsx` file even after it is translated.
    const parser = { typescript: false };
    rules.unshift(
      // A `.def` file is a module even with no import or export.
      { test: /\.def$/, dependency, type: "javascript/esm" },
      ...unclaimed.map((extension) => ({ test: new RegExp(`\\${extension}$`), dependency, use, parser })),
    );
    // The last loader runs first.
    rules.push({ test: /\.def$/, dependency, enforce: "pre", use });
  });

  compiler.hooks.compilation.tap("deference", (compilation) => ignoreRuntime(compiler, compilation));
  compiler.hooks.normalModuleFactory.tap("deference", resolveInProject);
  compiler.hooks.compilation.tap("deference", ({ hooks }) => {
    hooks.succeedModule.tap("deference", (module) => {
      // Rspack's modules do not show their errors.
      for (const error of module.getErrors?.() ?? []) placeError(error as WebpackError);
    });
  });
}

/** Whether one of the user's rules may give a file of this name a loader. In doubt, it may. */
function mayLoad(rules: Compiler["options"]["module"]["rules"], name: string): boolean {
  return rules.some((rule) => {
    if (!rule || rule === "...") return false;
    const { test, use, loader, oneOf = [], rules: nested = [] }: RuleSetRule = rule;
    if (test instanceof RegExp && !test.test(name)) return false;
    return Boolean(use ?? loader) || mayLoad([...oneOf, ...nested], name);
  });
}

function ignoreRuntime({ webpack, context, options }: Compiler, compilation: Compilation): void {
  const runtime = relative(context, RUNTIME_PATH).replaceAll(sep, "/");
  const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING + 1;
  compilation.hooks.processAssets.tap({ name: "deference", stage }, (assets) => {
    for (const [name, asset] of Object.entries(assets)) {
      if (!options.devtool || !mayHoldMap(name)) continue;
      const marked = withRuntimeIgnored(name, asset.source().toString(), (source) => source.endsWith(runtime));
      if (marked) compilation.updateAsset(name, new webpack.sources.RawSource(marked));
    }
  });
}

/** webpack wraps what a loader throws in an error that has no position. */
function placeError(wrapper: WebpackError & { error?: unknown }): void {
  if (wrapper.error instanceof CompileError) wrapper.loc = locationOf(wrapper.error.diagnostics[0]);
}
