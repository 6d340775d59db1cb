import { relative, sep } from "node:path";
import type { Compiler, LoaderContext, WebpackError } from "webpack";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { renderDiagnostics } from "../../diagnostics/render.ts";
import { mayHoldMap, withRuntimeIgnored } from "../ignore-list.ts";
import { RUNTIME_PATH } from "../module-id.ts";
import type { Translation } from "../translate.ts";

export function setUpWebpack(compiler: Compiler): void {
  const { Compilation, sources } = compiler.webpack;
  const runtime = relative(compiler.context, RUNTIME_PATH).replaceAll(sep, "/");

  // A `.def` file is a module even with no import or export. `new URL("a.def", import.meta.url)` stays an asset.
  compiler.options.module.rules.unshift({ test: /\.def$/, dependency: { not: "url" }, type: "javascript/esm" });

  compiler.hooks.compilation.tap("deference", (compilation) => {
    compilation.hooks.succeedModule.tap("deference", (module) => {
      for (const error of module.getErrors() ?? []) placeError(error as WebpackError);
    });
    const stage = Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING + 1;
    compilation.hooks.processAssets.tap({ name: "deference", stage }, (assets) => {
      for (const [name, asset] of Object.entries(assets)) {
        if (!compiler.options.devtool || !mayHoldMap(name)) continue;
        const marked = withRuntimeIgnored(name, asset.source().toString(), (source) => source.endsWith(runtime));
        if (marked) compilation.updateAsset(name, new sources.RawSource(marked));
      }
    });
  });
}

export function isAsset(loader: LoaderContext<unknown>): boolean {
  return loader._module!.type.startsWith("asset");
}

export function reportToWebpack(loader: LoaderContext<unknown>, { source, warnings, error }: Translation): void {
  // With a cache on disk, a new compiler must not be handed the old one's output.
  loader.addBuildDependency(import.meta.filename);
  for (const warning of warnings) {
    const report = new loader._compiler!.webpack.WebpackError(renderDiagnostics([warning], source));
    loader._module!.addWarning(Object.assign(report, { loc: locationOf(warning) }));
  }
  // Throwing, unlike emitting, spares the user an error for each import of the module's missing exports.
  if (error) throw Object.assign(error, { stack: "" });
}

/** webpack wraps what a loader throws in an error that has no position. */
function placeError(wrapper: WebpackError & { error?: unknown }): void {
  if (wrapper.error instanceof CompileError) wrapper.loc = locationOf(wrapper.error.diagnostics[0]);
}

function locationOf({ line, column, endLine, endColumn }: Diagnostic): WebpackError["loc"] {
  return { start: { line, column: column - 1 }, end: { line: endLine, column: endColumn - 1 } };
}
