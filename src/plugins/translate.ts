import { dirname } from "node:path";
import type { ModuleRequest, RawSourceMap } from "../compiler/compile.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { compileForTarget } from "../modules/lower.ts";
import { suggestPath } from "../modules/nearest-name.ts";
import { readSource } from "../modules/read-source.ts";
import { shownPath } from "../modules/shown-path.ts";
import { importedFile, isFile, isRelative, reportBadImport } from "../modules/specifiers.ts";

export interface Output {
  code: string;
  map: RawSourceMap;
}

/** What became of one file: either `output` or `error` is there. */
export interface Translation {
  file: string;
  source: string;
  warnings: Diagnostic[];
  output?: Output;
  error?: CompileError;
}

/** What is left of a byte-order mark, UTF-16 or a legacy code page in a file that was read as UTF-8. */
const MISREAD = /^\ufeff|\ufffd|^.?\0/s;

/** Compiles the `text` that a bundler read from `file`, or that another plugin made up for it. */
export function translate(file: string, text: string): Translation {
  const filename = shownPath(file);
  let source = text;
  try {
    if (MISREAD.test(text) && isFile(file)) source = readSource(file, filename);
    const { code, map, warnings, requests } = compileForTarget(source, { filename });
    return {
      file,
      source,
      warnings: [...warnings, ...misspeltImports(requests, file, new Reporter(filename, source))],
      output: { code, map: { ...map!, sources: [file] } },
    };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { file, source, warnings: [], error };
  }
}

/** Only warnings, for the sake of the hint: another plugin may yet supply the module, and if not the bundler fails. */
function misspeltImports(requests: ModuleRequest[], file: string, reporter: Reporter): Diagnostic[] {
  for (const request of requests) {
    const { specifier } = request;
    if (!isRelative(specifier) || !specifier.endsWith(".def") || isFile(importedFile(specifier, file).path)) continue;
    if (suggestPath(specifier, dirname(file))) reportBadImport(reporter, request, file);
  }
  try {
    reporter.throwIfErrors();
    return [];
  } catch (error) {
    return (error as CompileError).diagnostics.map((diagnostic) => ({ ...diagnostic, severity: "warning" }));
  }
}
