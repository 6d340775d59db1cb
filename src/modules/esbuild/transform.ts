// One pass of esbuild over one file, for TypeScript, JSX or an older target.
import type { TransformOptions, TransformResult } from "esbuild";
import type { RawSourceMap } from "../../compiler/compile.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import { after, type Code } from "../code/index.ts";
import { isEsbuildFailure, reportUnlowerable, spanOf } from "./messages.ts";
import { spanInSource } from "../code/positions.ts";
import { loadEsbuild } from "./load.ts";
import { repair } from "./repair.ts";

/**
 * esbuild takes code with no import or export for sloppy CommonJS, where `this`, `module` and `exports` have values and
 * a function leaks out of its block.
 */
export function markedAsModule(code: string): string {
  return `${code}\nexport {};`;
}

/** With no map in `input`, `settings.sourcemap` says that the input is the source itself, and asks for a map to it. */
export function transform(input: Code, settings: TransformOptions, reporter: Reporter): Code {
  const output = run(input, settings, reporter);
  const { names, mappings: made } = JSON.parse(output.map) as RawSourceMap;
  // CommonJS has no functions that can be called before it has started to run.
  const wanted = { names: true, helpers: settings.format !== "cjs" };
  const { code, mappings } = repair({ code: output.code, names, mappings: made, sourcesContent: [input.code] }, wanted);
  if (input.map) return { code, map: after(input.map, mappings, names) };
  const sources = { file: "", sources: [reporter.file], sourcesContent: [reporter.source] };
  return { code, map: settings.sourcemap ? { version: 3, ...sources, names, mappings } : null };
}

function run(input: Code, settings: TransformOptions, reporter: Reporter): TransformResult {
  try {
    return loadEsbuild().transformSync(input.code, {
      ...settings,
      sourcemap: "external",
      sourcesContent: false,
      // For a target that lacks these, esbuild would drop them without a word.
      supported: { "import-attributes": true, "import-meta": true, "dynamic-import": true },
      charset: "utf8",
      logLevel: "silent",
    });
  } catch (error) {
    if (!isEsbuildFailure(error)) throw error;
    for (const { text, location } of error.errors) {
      const at = location ? spanInSource(spanOf(location, input.code), input, reporter.source) : { start: 0, end: 0 };
      if (text.includes("target environment")) reportUnlowerable(reporter, at, text, String(settings.target));
      else reporter.report("neighbour-syntax", at, { text });
    }
    reporter.throwIfErrors();
    throw error;
  }
}
