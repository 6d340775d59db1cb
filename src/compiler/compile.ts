import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/lines.ts";

export interface RawSourceMap {
  version: 3;
  file: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface CompileOptions {
  /** The name that diagnostics and the source map give the file. */
  filename?: string;
  /** Whether to make a source map. Default: true. */
  sourceMap?: boolean;
  /** Where generated code imports its helpers from. Default: "deference/runtime". */
  runtime?: string;
  /** "ts" keeps the annotations and gives TypeScript. Default: "js". */
  output?: "js" | "ts";
}

export interface CompileResult {
  code: string;
  map: RawSourceMap | null;
  warnings: Diagnostic[];
}

/** What the project's own tools may ask for beyond the public options. */
export interface ModuleOptions extends CompileOptions {
  /** Gives the specifier to write in place of each one in an import, a re-export or a literal `import()`. */
  rewriteSpecifier?: (specifier: string) => string;
}

/** The span is that of the string literal. */
export interface ModuleRequest extends Span {
  specifier: string;
  dynamic: boolean;
}

/** Output that is a copy of `length` characters of source or, with length 0, was generated for the form at `source`. */
export interface Segment {
  source: number;
  generated: number;
  length: number;
}

export interface CompiledModule extends CompileResult {
  /** What the user's code imports at run time, as written. */
  requests: ModuleRequest[];
  /** Whether generated code imports the runtime. */
  usesRuntime: boolean;
  /** Whether it holds `using`, a decorator, `accessor` or `import defer`, which Node 20 cannot run. */
  needsLowering: boolean;
  segments: Segment[];
}

export function compile(source: string, options: CompileOptions = {}): CompileResult {
  const { code, map, warnings } = compileModule(source, options);
  return { code, map, warnings };
}

export function compileModule(source: string, options: ModuleOptions = {}): CompiledModule {
  const { filename = "input.def" } = options;
  const mappings = source
    .split("\n")
    .map((_, line) => (line ? "AACA" : "AAAA"))
    .join(";");
  const map: RawSourceMap = {
    version: 3,
    file: "",
    sources: [filename],
    sourcesContent: [source],
    names: [],
    mappings,
  };
  const segments = [{ source: 0, generated: 0, length: source.length }];
  return { code: source, map, warnings: [], requests: [], usesRuntime: false, needsLowering: false, segments };
}

/** The syntax tree or the IR of a file, as text for people. */
export function inspect(source: string, stage: "ast" | "ir", options: CompileOptions = {}): string {
  return JSON.stringify({ stage, source, options });
}
