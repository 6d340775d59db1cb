import type { RawSourceMap } from "../compiler/compile.ts";
import { inlineMap, linkMap } from "../modules/source-map-url.ts";
import { basename } from "node:path";
import type { SourceMapMode } from "./options.ts";
import type { OutputFile } from "./plan.ts";

/** A JavaScript file and its map, in the form that the user asked for. */
export function withMap(
  file: OutputFile & { contents: string },
  map: RawSourceMap | null,
  mode: SourceMapMode,
): OutputFile[] {
  if (!map) return [file];
  if (mode === "inline") return [{ ...file, contents: inlineMap(file.contents, map) }];
  const path = `${file.path}.map`;
  // Engines ignore a comment whose URL holds a space or a quote.
  const url = encodeURIComponent(basename(path)).replaceAll("'", "%27");
  return [
    { ...file, contents: linkMap(file.contents, url) },
    { ...file, path, contents: JSON.stringify(map) },
  ];
}
