import { createRequire } from "node:module";
import type * as Esbuild from "esbuild";
import { parse } from "../compiler/1-parse/index.ts";
import { analyse } from "../compiler/2-analyse/index.ts";
import { compileModule, type CompiledModule, type ModuleOptions, type RawSourceMap } from "../compiler/compile.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { isEsbuildFailure, reportUnlowerable, sourceSpan, spanOf } from "./esbuild-messages.ts";
import { inlineMap } from "./source-map-url.ts";

/** The oldest engine that output runs on when nobody names another. */
export const DEFAULT_TARGET = "node20.19";

/** The built-ins that esbuild's helpers refer to. */
const HELPERS_USE = /^(?:Object|Symbol|Promise|Reflect|Math|RegExp|BigInt|Weak(?:Map|Set)|(?:Type|Suppressed)?Error)$/;

const NAME_HELPER = /^var (__name\d*) = \(target, value\) => __defProp\d*(\(target, "name", .*\));$/m;

export interface TargetOptions extends ModuleOptions {
  /** esbuild's names for the engines that must run the output, separated by commas. */
  target?: string;
  /** Whether to lower even a file with none of the syntax that Node 20 lacks, as an older target needs. */
  always?: boolean;
}

/** Segments describe the compiler's own output, so they do not outlive lowering. */
export type LoweredModule = Omit<CompiledModule, "segments" | "needsLowering" | "errors">;

/** Compiles, then has esbuild rewrite `using`, decorators and `accessor` if there are any. Throws `CompileError`. */
export function compileForTarget(source: string, options: TargetOptions = {}): LoweredModule {
  const compiled = compileModule(source, options);
  if (!compiled.needsLowering && !options.always) return compiled;
  const reporter = new Reporter(options.filename ?? "input.def", source);
  const { target = DEFAULT_TARGET } = options;
  // Given a format, esbuild renames what is in its helpers' way. It also regroups the exports, so only such a file gets one.
  const renaming = { format: "esm", treeShaking: false } as const;
  const marked = { ...compiled, code: markedAsModule(compiled.code) };
  return { ...compiled, ...lower(marked, target, reporter, hidesBuiltIn(source) ? renaming : {}) };
}

/**
 * esbuild takes code with no import or export for sloppy CommonJS, where `this`, `module` and `exports` have values and
 * a function leaks out of its block.
 */
export function markedAsModule(code: string): string {
  return `${code}\nexport {};`;
}

function hidesBuiltIn(source: string): boolean {
  const reporter = new Reporter("", source);
  const { bindings } = analyse(parse(reporter).module, reporter).scope;
  return [...(bindings?.keys() ?? [])].some((name) => HELPERS_USE.test(name));
}

/** Rewrites JavaScript for `target`. The map that comes back still leads to the source that `reporter` holds. */
export function lower(
  { code, map, segments }: Pick<CompiledModule, "code" | "map" | "segments">,
  target: string,
  reporter: Reporter,
  settings: Esbuild.TransformOptions = {},
): Pick<CompiledModule, "code" | "map"> {
  try {
    // esbuild composes its map with one that the input carries.
    const input = map ? inlineMap(code, { ...map, sources: ["source"], sourcesContent: [] }) : code;
    const output = loadEsbuild().transformSync(input, {
      ...settings,
      target: target.split(","),
      sourcemap: map ? "external" : false,
      sourcesContent: false,
      // It renames a function or class that shadows another or refers to itself, which would change its `name`.
      keepNames: true,
      charset: "utf8",
      logLevel: "silent",
    });
    // Where the user's own text holds such a line, it could be in a string.
    const lowered = NAME_HELPER.test(code) ? output.code : hoistNameHelper(output.code);
    if (!map) return { code: lowered, map };
    const { names, mappings } = JSON.parse(output.map) as RawSourceMap;
    return { code: lowered, map: { ...map, names, mappings } };
  } catch (error) {
    if (!isEsbuildFailure(error)) throw error;
    for (const { text, location } of error.errors) {
      const at = location ? sourceSpan(spanOf(location, code), segments) : { start: 0, end: 0 };
      reportUnlowerable(reporter, at, text, target);
    }
    reporter.throwIfErrors();
    throw error;
  }
}

/** In an import cycle, a function can be called before its module's `var`s are set. No line moves, so the map holds. */
function hoistNameHelper(code: string): string {
  return code.replace(NAME_HELPER, "function $1(target, value) { return Object.defineProperty$2; }");
}

/** Loaded late because most files never need it, and by `require` because Node's module hooks cannot wait. */
export function loadEsbuild(): typeof Esbuild {
  return createRequire(import.meta.url)("esbuild") as typeof Esbuild;
}
