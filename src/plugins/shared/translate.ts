import { dirname } from "node:path";
import type { ModuleRequest, RawSourceMap } from "../../compiler/compile.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { ConfigFiles } from "../../modules/config/index.ts";
import { suggestPath } from "../../modules/files/nearest-name.ts";
import { readSource } from "../../modules/files/read-source.ts";
import { printReport, reportOf } from "../../modules/terminal/report.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { importedFile, isFile, isRelative, reportBadImport } from "../../modules/resolve/specifiers.ts";
import { translate } from "../../modules/translate/index.ts";
import type { Options } from "./options.ts";

export interface Output {
  code: string;
  map: RawSourceMap;
  /** Whether JSX is left in the code, for the host to compile. */
  hasJsx: boolean;
}

/** What became of one file: either `output` or `error` is there. */
export interface Outcome {
  file: string;
  source: string;
  warnings: Diagnostic[];
  /** The tsconfig.json and package.json files that the output depends on. */
  configFiles: string[];
  output?: Output;
  error?: CompileError;
}

/** What is left of a byte-order mark, UTF-16 or a legacy code page in a file that was read as UTF-8. */
const MISREAD = /^\ufeff|\ufffd|^.?\0/s;

/** Translates the `text` that a host read from `file`, or that another plugin made up for it. */
export function translateForHost(file: string, text: string, { jsx }: Options = {}): Outcome {
  const filename = shownPath(file);
  const configs = new ConfigFiles();
  let source = text;
  try {
    if (MISREAD.test(text) && isFile(file)) source = readSource(file, filename);
    const { code, map, hasJsx, warnings, requests } = translate(file, source, { jsx, configs });
    return {
      file,
      source,
      warnings: [...warnings, ...misspeltImports(requests, file, new Reporter(filename, source))],
      configFiles: [...configs.read],
      output: { code, map: { ...map!, sources: [file] }, hasJsx },
    };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { file, source, warnings: [], configFiles: [...configs.read], error };
  }
}

/** For a host with no form of its own for messages: prints the warnings, and throws an error. */
export function translateOrThrow(file: string, text: string, options?: Options): Output {
  const { source, warnings, output, error } = translateForHost(file, text, options);
  printReport(reportOf(warnings, source));
  if (output) return output;
  // The compiler's own stack says nothing about the user's program. Bun prints it even if `stack` is replaced.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const bare = new SyntaxError(error!.message);
  Error.stackTraceLimit = stackTraceLimit;
  throw bare;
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
