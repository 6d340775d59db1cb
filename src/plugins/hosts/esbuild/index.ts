import { existsSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { basename, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { BuildResult, Location, OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import type { Diagnostic, Position } from "../../../diagnostics/diagnostic.ts";
import { Lines } from "../../../diagnostics/lines.ts";
import { markedAsModule } from "../../../modules/translate/lower.ts";
import { inlineMap } from "../../../modules/code/source-map-url.ts";
import { RUNTIME_SPECIFIER, RUNTIME_URL } from "../../../modules/resolve/runtime.ts";
import { mayHoldMap, withRuntimeIgnored } from "../../shared/output-maps.ts";
import { RUNTIME_PATH, RUNTIME_REQUEST, SOURCE_ID } from "../../shared/module-id.ts";
import { translateForHost, type Outcome } from "../../shared/translate.ts";
import { resolveFromDialect } from "./imports.ts";

/** Without `imports`, resolving is left to other plugins, as in a build that Vite runs. */
export function esbuildPlugin({ imports = true } = {}): Plugin {
  return { name: "deference", setup: (build) => setUp(build, imports) };
}

function setUp(build: PluginBuild, imports: boolean): void {
  const options = build.initialOptions;
  const root = options.absWorkingDir ?? process.cwd();
  refuseOldHost(build.esbuild?.version);

  if (!options.external?.some((name) => [RUNTIME_SPECIFIER, "deference", "deference/*"].includes(name))) {
    build.onResolve({ filter: RUNTIME_REQUEST }, () => ({ path: RUNTIME_PATH, sideEffects: false }));
  }
  if (imports) resolveFromDialect(build, root);

  // esbuild has given `with` since 0.19.7.
  build.onLoad({ filter: /\.def$/, namespace: "file" }, async ({ path, suffix, with: attributes }) => {
    if (attributes?.type || !SOURCE_ID.test(basename(path) + suffix)) return undefined;
    return resultOf(translateForHost(path, await readFile(path, "utf8"), { jsx: "preserve" }), root);
  });

  if (options.sourcemap && options.bundle) {
    // Only the metafile names the files that esbuild wrote.
    if (options.write !== false) options.metafile = true;
    build.onEnd((result) => ignoreRuntime(result, root));
  }
}

/** The oldest releases do not tell plugins their version. */
function refuseOldHost(version = "0.14 or older"): void {
  if (!/^0\.(?:\d|1[0-6])\b/.test(version)) return;
  const message = `deference/esbuild needs esbuild 0.17 or later, and this build runs on ${version}. Upgrade esbuild.`;
  throw Object.assign(new Error(message), { stack: "" });
}

function resultOf({ file, source, warnings, configFiles, output, error }: Outcome, root: string): OnLoadResult {
  const messages = (diagnostics: Diagnostic[]): PartialMessage[] =>
    diagnostics.map((diagnostic) => messageOf(diagnostic, relative(root, file), new Lines(source)));
  const watchFiles = [file, ...configFiles];
  if (!output) return { errors: messages(error!.diagnostics), watchFiles };
  // esbuild reads a source's name as a URL that starts at the file.
  const map = { ...output.map, sources: [encodeURIComponent(basename(file))] };
  const contents = inlineMap(markedAsModule(output.code), map);
  return { contents, loader: output.hasJsx ? "jsx" : "js", warnings: messages(warnings), watchFiles };
}

function messageOf(diagnostic: Diagnostic, file: string, lines: Lines): PartialMessage {
  const { code, message, hint, note } = diagnostic;
  // esbuild counts columns from 0, in bytes.
  const locate = ({ line, column, endLine, endColumn }: Position): Partial<Location> => {
    const lineText = lines.text(line);
    const marked = lineText.slice(column - 1, endLine === line ? endColumn - 1 : undefined);
    const before = lineText.slice(0, column - 1);
    return { file, line, lineText, column: Buffer.byteLength(before), length: Buffer.byteLength(marked) };
  };
  const notes = [...(note ? [{ text: note.message, location: locate(note) }] : []), ...(hint ? [{ text: hint }] : [])];
  return { text: `${message} [${code}]`, location: locate(diagnostic), notes, detail: diagnostic };
}

/** esbuild writes no `ignoreList`, so it is added to the finished maps. */
async function ignoreRuntime({ outputFiles, metafile }: BuildResult, root: string): Promise<void> {
  const mark = (path: string, text: string): string | undefined =>
    withRuntimeIgnored(path, text, (source) => URL.parse(source, pathToFileURL(path).href)?.href === RUNTIME_URL);

  if (outputFiles) {
    for (const file of outputFiles.filter(({ path }) => path === "<stdout>" || mayHoldMap(path))) {
      const marked = mark(resolve(root, file.path), file.text);
      if (marked) file.contents = Buffer.from(marked);
    }
    return;
  }
  for (const name of Object.keys(metafile?.outputs ?? {}).filter(mayHoldMap)) {
    const path = resolve(root, name);
    const marked = existsSync(path) && mark(path, await readFile(path, "utf8"));
    if (marked) await writeFile(path, marked);
  }
}
