import { compileModule, inspect, type CompiledModule } from "../../../src/compiler/compile.ts";
import { CompileError } from "../../../src/diagnostics/compile-error.ts";
import type { Diagnostic } from "../../../src/diagnostics/diagnostic.ts";

export const FILENAME = "main.def";

export interface Compilation {
  diagnostics: Diagnostic[];
  /** Absent when the source has errors. */
  output?: { module: CompiledModule; ir: string };
}

export function compileSource(source: string): Compilation {
  const options = { filename: FILENAME, sourceMap: false };
  try {
    const module = compileModule(source, options);
    return { diagnostics: module.warnings, output: { module, ir: inspect(source, "ir", options) } };
  } catch (error) {
    if (error instanceof CompileError) return { diagnostics: error.diagnostics };
    // A fault in the compiler must not leave the page showing the last program's output as this one's.
    const message = `The compiler failed: ${String(error)}`;
    const start = { file: FILENAME, line: 1, column: 1, endLine: 1, endColumn: 1 };
    return { diagnostics: [{ code: "internal", severity: "error", message, ...start }] };
  }
}
