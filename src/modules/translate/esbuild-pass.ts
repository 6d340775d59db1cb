import type { TransformOptions } from "esbuild";
import { compileModule, type RawSourceMap } from "../../compiler/compile.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { isEsbuildFailure, reportUnlowerable } from "../esbuild-messages.ts";
import { loadEsbuild, markedAsModule } from "../lower.ts";
import { inlineMap } from "../source-map-url.ts";
import { spanOf } from "../esbuild-messages.ts";
import { spanInSource } from "../positions.ts";

/** JavaScript, and the map that leads from it to the user's file. */
export interface Code {
  code: string;
  map: RawSourceMap | null;
}

/** One pass of esbuild. With no map in `input`, `settings.sourcemap` says that the input is the source itself. */
export function transform(input: Code, settings: TransformOptions, reporter: Reporter): Code {
  const { code, map } = input;
  const wantsMap = map !== null || Boolean(settings.sourcemap);
  try {
    const output = loadEsbuild().transformSync(
      map ? inlineMap(code, { ...map, sources: ["source"], sourcesContent: [] }) : code,
      {
        ...settings,
        sourcemap: wantsMap && "external",
        sourcesContent: false,
        supported: { "import-attributes": true, "import-meta": true, "dynamic-import": true },
        charset: "utf8",
        logLevel: "silent",
      },
    );
    if (!wantsMap) return { code: output.code, map: null };
    const { names, mappings } = JSON.parse(output.map) as RawSourceMap;
    const sources = { file: "", sources: [reporter.file], sourcesContent: [reporter.source] };
    return { code: output.code, map: { version: 3, ...sources, ...map, names, mappings } };
  } catch (error) {
    if (!isEsbuildFailure(error)) throw error;
    for (const { text, location } of error.errors) {
      const at = location ? spanInSource(spanOf(location, code), input, reporter.source) : { start: 0, end: 0 };
      if (text.includes("target environment")) reportUnlowerable(reporter, at, text, String(settings.target));
      else reporter.report("neighbour-syntax", at, { text });
    }
    reporter.throwIfErrors();
    throw error;
  }
}

/** Lowers plain JavaScript for `target`. */
export function lowerJavaScript(input: Code, target: string, reporter: Reporter, always = false): Code {
  if (!always && !compileModule(input.code, { sourceMap: false, tolerant: true }).needsLowering) return input;
  return transform({ ...input, code: markedAsModule(input.code) }, { target: target.split(",") }, reporter);
}
