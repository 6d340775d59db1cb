// Makes JavaScript fit an engine. The compiler lowers `using`, decorators and `accessor`, which is all that Node 20
// lacks. esbuild does the rest, for an older target.
import { compileModule, type CompiledModule, type ModuleOptions } from "../../compiler/compile.ts";
import { downlevelModule } from "../../compiler/downlevel.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { after, type Code } from "../code/index.ts";
import { lowerWithEsbuild } from "../esbuild/older-targets.ts";
import { outcomeOf } from "../outcome.ts";

export { loadEsbuild } from "../esbuild/load.ts";
export { markedAsModule } from "../esbuild/transform.ts";

/** The oldest engine that output runs on when nobody names another. */
export const DEFAULT_TARGET = "node20.19";

export interface TargetOptions extends ModuleOptions {
  /** esbuild's names for the engines that must run the output, separated by commas. */
  target?: string;
  /** Whether to lower even a file with none of the syntax that Node 20 lacks, as an older target needs. */
  always?: boolean;
}

/** Segments describe the compiler's own output, so they do not outlive lowering. */
export type LoweredModule = Omit<CompiledModule, "segments" | "needsLowering" | "errors">;

/** Compiles a file in the dialect for a target. JSX stays as written. Throws `CompileError`. */
export function compileForTarget(source: string, options: TargetOptions = {}): LoweredModule {
  const compiled = compileModule(source, options);
  if (!compiled.needsLowering && !options.always) return compiled;
  const reporter = new Reporter(options.filename ?? "input.def", source);
  const { code, map, usesRuntime } = forTarget(compiled, compiled.needsLowering, options, reporter);
  return { ...compiled, code, map, usesRuntime: compiled.usesRuntime || usesRuntime };
}

/** The same for an ES module in plain JavaScript. `reporter` holds the source that its map leads to. */
export function lowerJavaScript(input: Code, target: string, reporter: Reporter, always = false): Code {
  const read = outcomeOf(() => compileModule(input.code, { sourceMap: false }));
  // For what the compiler cannot read, esbuild has the last word.
  if (read instanceof CompileError) return lowerWithEsbuild(input, target, reporter);
  const { code, map } = forTarget(input, read.needsLowering, { target, always }, reporter);
  return { code, map };
}

function forTarget(
  input: Code,
  isNewer: boolean,
  { target = DEFAULT_TARGET, always = false, runtime = "deference/runtime" }: TargetOptions,
  reporter: Reporter,
): Code & { usesRuntime: boolean } {
  if (!isNewer || target === "esnext") {
    return { ...(always ? lowerWithEsbuild(input, target, reporter) : input), usesRuntime: false };
  }
  const own = downlevelModule(input.code, runtime);
  const lowered = { code: own.code, map: input.map && after(input.map, own.mappings()) };
  return {
    ...(always || own.defersImports ? lowerWithEsbuild(lowered, target, reporter) : lowered),
    usesRuntime: own.usesRuntime,
  };
}
