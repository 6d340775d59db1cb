// JavaScript with `using`, decorators or `accessor` → JavaScript without them. `compile` leaves them as written, and
// whatever is about to run its output passes that through here.
import { Reporter } from "../diagnostics/reporter.ts";
import { parse } from "./1-parse/index.ts";
import { analyse } from "./2-analyse/index.ts";
import { downlevel } from "./3-lower/downlevel/index.ts";
import { search } from "./3-lower/shared/search.ts";
import { emit, encodeMappings } from "./4-emit/index.ts";
import type { ImportCall } from "./ast/index.ts";

export interface Downlevelled {
  code: string;
  /** The `mappings` of a source map that leads back to the given code. */
  mappings(): string;
  usesRuntime: boolean;
  /** Whether it holds `import defer`, which only an engine can do. */
  defersImports: boolean;
}

/** Throws `CompileError` unless `code` is a valid module. */
export function downlevelModule(code: string, runtime: string): Downlevelled {
  const reporter = new Reporter("", code);
  const { module, tokenStarts } = parse(reporter);
  const analysis = analyse(module, reporter, { resolves: true });
  reporter.throwIfErrors();
  const output = emit(downlevel(code, analysis), code, analysis.templates, runtime);
  const mappings = (): string => encodeMappings(output.code, output.segments, tokenStarts, () => reporter.lines);
  const defersImports =
    module.body.some((node) => node.type === "Import" && node.phase === "defer") ||
    search<ImportCall>(module, "ImportCall").some(({ deferred }) => deferred);
  return { code: output.code, mappings, usesRuntime: output.usesRuntime, defersImports };
}
