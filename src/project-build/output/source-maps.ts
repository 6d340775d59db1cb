import { basename } from "node:path";
import type { RawSourceMap } from "../../compiler/compile.ts";
import { isInstalled } from "../../modules/files/paths.ts";
import { inlineMap, linkMap } from "../../modules/code/source-map-url.ts";
import type { SourceMapMode } from "../options.ts";
import type { OutputFile } from "../plan/index.ts";

/** The runtime's name in a map. Its path would tell where the package was installed. */
export const RUNTIME_SOURCE = "deference:runtime.js";

/** A JavaScript file and its map, in the form that the user asked for. Debuggers are told to skip the runtime and packages. */
export function withMap(
  file: OutputFile & { contents: string },
  sourceMap: RawSourceMap | null,
  mode: SourceMapMode,
): OutputFile[] {
  if (!sourceMap || mode === "none") return [file];
  const isLibrary = (source: string): boolean => source === RUNTIME_SOURCE || isInstalled(source);
  const ignoreList = sourceMap.sources.flatMap((source, index) => (isLibrary(source) ? [index] : []));
  const map = { ...sourceMap, file: basename(file.path), ignoreList };
  if (mode === "inline") return [{ ...file, contents: inlineMap(file.contents, map) }];
  const path = `${file.path}.map`;
  // Engines ignore a comment whose URL holds a space or a quote.
  const url = encodeURIComponent(basename(path)).replaceAll("'", "%27");
  return [
    { ...file, contents: linkMap(file.contents, url) },
    { ...file, path, contents: JSON.stringify(map) },
  ];
}
