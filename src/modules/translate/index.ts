// The one way from a file to the JavaScript that runs. Every command, loader and plugin comes through here.
import { extname } from "node:path";
import type { ModuleRequest } from "../../compiler/compile.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Code } from "../code/index.ts";
import { ConfigFiles } from "../config/index.ts";
import { DEFAULT_TARGET } from "./lower.ts";
import { shownPath } from "../files/shown-path.ts";
import { RUNTIME_SPECIFIER } from "../resolve/runtime.ts";
import { translateDialect } from "./dialect.ts";
import { NEIGHBOUR_EXTENSIONS } from "./extensions.ts";
import { translateNeighbour } from "./neighbour.ts";

export * from "./extensions.ts";

export interface TranslateOptions {
  /** esbuild's names for the engines that must run the code, separated by commas. Default: Node 20.19. */
  target?: string;
  /** Whether to lower even a file with none of the syntax that Node 20 lacks, as an older target needs. */
  always?: boolean;
  /** Default: true. */
  sourceMap?: boolean;
  /** "preserve" leaves JSX as written, for a host that compiles it. Default: "lower". */
  jsx?: "lower" | "preserve";
  /** Whether its imports will lead where they do in Node, so that those of CommonJS can be known. Default: false. */
  forNode?: boolean;
  /** Whether layouts are compiled for `deference inspect`. Default: false. */
  traceLayouts?: boolean;
  /** Where a file in the dialect imports its helpers from. Default: "deference/runtime". */
  runtime?: string;
  /** Pass one to many calls, so that each tsconfig.json is read once. Its `read` lists the files to watch. */
  configs?: ConfigFiles;
}

/** One file, and all that its translation depends on. */
export interface Job extends Required<TranslateOptions> {
  path: string;
  /** The name in diagnostics and in the map. */
  filename: string;
  source: string;
}

export interface Translation extends Code {
  /** "commonjs" for a `.cts` file, and for TypeScript that uses `export =`, `module` or `exports`. */
  format: "module" | "commonjs";
  warnings: Diagnostic[];
  /** Whether JSX may be left in the code, which happens only with `jsx: "preserve"`. */
  hasJsx: boolean;
  /** What a file in the dialect imports, by positions in its source. Empty for a neighbour. */
  requests: ModuleRequest[];
}

/**
 * Translates `source`, the text of the file at the absolute `path`. Any extension but a neighbour's means the dialect.
 * Specifiers stay as written. Throws `CompileError`.
 */
export function translate(path: string, source: string, options: TranslateOptions = {}): Translation {
  const { target = DEFAULT_TARGET, always = false, sourceMap = true, jsx = "lower" } = options;
  const { forNode = false, traceLayouts = false, runtime = RUNTIME_SPECIFIER, configs = new ConfigFiles() } = options;
  const job: Job = {
    path,
    filename: shownPath(path),
    source,
    target,
    always,
    sourceMap,
    jsx,
    forNode,
    traceLayouts,
    runtime,
    configs,
  };
  return NEIGHBOUR_EXTENSIONS.includes(extname(path)) ? translateNeighbour(job) : translateDialect(job);
}
