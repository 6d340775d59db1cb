import { dirname, resolve } from "node:path";
import type { OutputBundle, Plugin } from "rollup";
import type { UnpluginContext, UnpluginMessage } from "unplugin";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { renderDiagnostics } from "../../diagnostics/render.ts";
import { readSource } from "../../modules/read-source.ts";
import { shownPath } from "../../modules/shown-path.ts";
import { isFile } from "../../modules/specifiers.ts";
import { fileOf, RUNTIME_PATH, SOURCE_ID } from "../module-id.ts";
import type { Translation } from "../translate.ts";

/** Vite's plugins get a context that is Rollup's and a little more. */
type Context = UnpluginContext & { environment?: { mode: string } };

export function rollupHooks(): Partial<Plugin> {
  return {
    load: loadSource,
    outputOptions: ignoreRuntime,
    generateBundle: (_options, bundle) => standardiseIgnoreLists(bundle),
  };
}

/** Rollup puts the text that it loaded in the source map, so that text must be decoded already. */
export function loadSource(
  this: UnpluginContext & { addWatchFile(file: string): void },
  id: string,
): string | undefined {
  const file = fileOf(id);
  if (!SOURCE_ID.test(id) || !isFile(file)) return undefined;
  this.addWatchFile(file);
  try {
    return readSource(file, shownPath(file));
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    this.error(logOf(file, error.diagnostics[0], error.message));
  }
}

/** The default rule lists node_modules, where the runtime is not if the package is linked from a checkout. */
export function ignoreRuntime<Options extends { sourcemapIgnoreList?: unknown }>(options: Options): Options {
  const sourcemapIgnoreList = (source: string, map: string): boolean =>
    source.includes("node_modules") || resolve(dirname(map), source) === RUNTIME_PATH;
  return { ...options, sourcemapIgnoreList: options.sourcemapIgnoreList ?? sourcemapIgnoreList };
}

/** Rollup writes the list only under the name it had before it was standard. */
function standardiseIgnoreLists(bundle: OutputBundle): void {
  for (const chunk of Object.values(bundle)) {
    if (chunk.type !== "chunk" || !chunk.map || !("x_google_ignoreList" in chunk.map)) continue;
    Object.assign(chunk.map, { ignoreList: chunk.map.x_google_ignoreList });
    const asset = bundle[chunk.sourcemapFileName ?? ""];
    if (asset?.type !== "asset" || typeof asset.source !== "string") continue;
    asset.source = JSON.stringify({ ...JSON.parse(asset.source), ignoreList: chunk.map.x_google_ignoreList });
  }
}

export function reportToRollup(context: Context, { file, source, warnings, error }: Translation): void {
  // Of a warning, `vite build` prints the message and nothing else.
  const messageOnly = context.environment?.mode === "build";
  for (const warning of warnings) {
    const rendered = renderDiagnostics([warning], source);
    context.warn({ ...logOf(file, warning, rendered), ...(messageOnly && { message: rendered, frame: "" }) });
  }
  if (error) context.error(logOf(file, error.diagnostics[0], error.message));
}

/** Rollup stops at one error, so the frame carries the rest of `rendered`: the hint and any further errors. */
function logOf(file: string, first: Diagnostic, rendered: string): UnpluginMessage & { frame: string } {
  return {
    message: `${first.message} [${first.code}]`,
    pluginCode: first.code,
    id: file,
    loc: { file, line: first.line, column: first.column - 1 },
    frame: rendered.split("\n").slice(first.message.split("\n").length).join("\n"),
    // The compiler's own stack says nothing about the user's program.
    stack: "",
  };
}
