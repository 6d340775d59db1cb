import { existsSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { basename, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { BuildResult, Location, OnLoadResult, PartialMessage, PluginBuild } from "esbuild";
import type { Diagnostic, Position } from "../../diagnostics/diagnostic.ts";
import { Lines } from "../../diagnostics/lines.ts";
import { markedAsModule } from "../../modules/lower.ts";
import { inlineMap } from "../../modules/source-map-url.ts";
import { RUNTIME_SPECIFIER, RUNTIME_URL } from "../../modules/specifiers.ts";
import { mayHoldMap, withRuntimeIgnored } from "../ignore-list.ts";
import { RUNTIME_PATH, RUNTIME_REQUEST, SOURCE_ID } from "../module-id.ts";
import { translate, type Translation } from "../translate.ts";

export function setUpEsbuild(build: PluginBuild): void {
  const options = build.initialOptions;
  const root = options.absWorkingDir ?? process.cwd();

  if (!options.external?.some((name) => [RUNTIME_SPECIFIER, "deference", "deference/*"].includes(name))) {
    build.onResolve({ filter: RUNTIME_REQUEST }, () => ({ path: RUNTIME_PATH, sideEffects: false }));
  }

  build.onLoad({ filter: /\.def$/, namespace: "file" }, async ({ path, suffix, with: attributes }) => {
    if (attributes.type || !SOURCE_ID.test(basename(path) + suffix)) return undefined;
    return resultOf(translate(path, await readFile(path, "utf8")), root);
  });

  if (options.sourcemap && options.bundle) {
    // Only the metafile names the files that esbuild wrote.
    if (options.write !== false) options.metafile = true;
    build.onEnd((result) => ignoreRuntime(result, root));
  }
}

function resultOf({ file, source, warnings, output, error }: Translation, root: string): OnLoadResult {
  const messages = (diagnostics: Diagnostic[]): PartialMessage[] =>
    diagnostics.map((diagnostic) => messageOf(diagnostic, relative(root, file), new Lines(source)));
  if (!output) return { errors: messages(error!.diagnostics), watchFiles: [file] };
  // esbuild reads a source's name as a URL that starts at the file.
  const map = { ...output.map, sources: [encodeURIComponent(basename(file))] };
  return { contents: inlineMap(markedAsModule(output.code), map), loader: "js", warnings: messages(warnings) };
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
