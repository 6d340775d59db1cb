// text → parse → analyse → lower → emit → code and map
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/lines.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { withinStack } from "../diagnostics/within-stack.ts";
import { parse } from "./1-parse/index.ts";
import { literalValue } from "./1-parse/literals.ts";
import type { TokenStarts } from "./1-parse/token-starts.ts";
import { Analyser, type Analysis } from "./2-analyse/index.ts";
import { lower } from "./3-lower/index.ts";
import { emit, encodeMappings, type Segment } from "./4-emit/index.ts";
import type { Module } from "./ir/index.ts";
import { outlineModule } from "./ir/outline.ts";

export type { Segment };

const RUNTIME = "deference/runtime";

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
  /** Whether the code holds JSX, which is left as written. */
  hasJsx: boolean;
}

/** What the project's own tools may ask for beyond the public options. */
export interface ModuleOptions extends CompileOptions {
  /** Gives the specifier to write in place of each one in an import, a re-export or a literal `import()`. */
  rewriteSpecifier?: (specifier: string) => string;
  /** Goes on past the errors that analysis finds, for an editor. The code is then not fit to run. */
  tolerant?: boolean;
  /** Has each layout's decoder report what it reads, for `deference inspect`. */
  traceLayouts?: boolean | undefined;
}

/** The span is that of the string literal. */
export interface ModuleRequest extends Span {
  specifier: string;
  dynamic: boolean;
}

/** What a tool needs to ask the checker about the source: its analysis, and where its expressions are in the code. */
export interface TypedTree {
  analysis: Analysis;
  printed: Map<Span, Span>;
}

export interface CompiledModule extends CompileResult {
  /** What the user's code imports at run time, as written. */
  requests: ModuleRequest[];
  /** Whether generated code imports the runtime. */
  usesRuntime: boolean;
  /** Whether it holds `using`, a decorator, `accessor` or `import defer`, which Node 20 cannot run. */
  needsLowering: boolean;
  segments: Iterable<Segment>;
  /** Where the comments are in the source. */
  comments: Span[];
  /** For the TypeScript output only. */
  tree?: TypedTree;
  /** Empty unless `tolerant`. */
  errors: Diagnostic[];
}

export function compile(source: string, options: CompileOptions = {}): CompileResult {
  const { code, map, warnings, hasJsx } = compileModule(source, options);
  return { code, map, warnings, hasJsx };
}

export function compileModule(source: string, options: ModuleOptions = {}): CompiledModule {
  if (typeof source !== "string") throw new TypeError(`The source must be a string, not ${typeof source}`);
  const { filename = "input.def", runtime = RUNTIME, sourceMap = true, output } = options;
  const reporter = new Reporter(filename, source);
  return withinStack(reporter, () => {
    const { module, analysis, tokenStarts } = lowerModule(reporter, options);
    const { code, segments, usesRuntime, printed } = emit(module, source, analysis.templates, runtime);
    const map: RawSourceMap | null = sourceMap
      ? {
          version: 3,
          file:
            filename.replace(/^.*[\\/]|\.def$/gs, "") +
            (output === "ts" ? ".ts" : ".js") +
            (analysis.hasJsx ? "x" : ""),
          sources: [filename],
          sourcesContent: [source],
          names: [],
          mappings: encodeMappings(code, segments, tokenStarts, () => reporter.lines),
        }
      : null;
    const requests = analysis.requests
      .map(({ path, dynamic }) => ({
        specifier: literalValue(path) as string,
        start: path.start,
        end: path.end,
        dynamic,
      }))
      .sort((a, b) => a.start - b.start);
    const { warnings, errors } = reporter;
    const tree = output === "ts" ? { analysis, printed } : undefined;
    return {
      code,
      map,
      warnings,
      errors,
      tree,
      requests,
      usesRuntime,
      needsLowering: analysis.needsLowering,
      hasJsx: analysis.hasJsx,
      comments: analysis.module.comments,
      segments,
    };
  });
}

/** The syntax tree as JSON, or the IR as an outline. */
export function inspect(source: string, stage: "ast" | "ir", options: CompileOptions = {}): string {
  const reporter = new Reporter(options.filename ?? "input.def", source);
  return withinStack(reporter, () => {
    if (stage === "ast") return `${JSON.stringify(parse(reporter).module, keepEveryConstant, 2)}\n`;
    return `${outlineModule(lowerModule(reporter, options).module, source)}\n`;
  });
}

function keepEveryConstant(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return `${value}n`;
  return value === undefined || (typeof value === "number" && !Number.isFinite(value)) ? String(value) : value;
}

/** The phases up to the IR. */
function lowerModule(
  reporter: Reporter,
  options: ModuleOptions,
): { module: Module; analysis: Analysis; tokenStarts: TokenStarts } {
  const types = options.output === "ts";
  const analyser = new Analyser(reporter, types);
  const { module: tree, tokenStarts } = parse(reporter, (statement) => analyser.add(statement));
  const analysis = analyser.finish(tree);
  if (!options.tolerant) reporter.throwIfErrors();
  const module = lower(reporter.source, analysis, {
    types,
    runtime: options.runtime ?? RUNTIME,
    rewriteSpecifier: options.rewriteSpecifier,
    traceLayouts: options.traceLayouts ?? false,
  });
  return { module, analysis, tokenStarts };
}
