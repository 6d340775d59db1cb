import type { Code } from "../../diagnostics/catalogue/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { Reporter, type Details } from "../../diagnostics/reporter.ts";

/** Reports a fault of a whole file, which has no line to show. */
export function failFile<C extends Code>(file: string, code: C, ...details: Details<C>): never {
  try {
    return new Reporter(file, "").fail(code, { start: 0, end: 0 }, ...details);
  } catch (error) {
    throw error instanceof CompileError ? new CompileError(error.diagnostics) : error;
  }
}

export function fileWarning<C extends Code>(file: string, code: C, ...details: Details<C>): Diagnostic[] {
  const reporter = new Reporter(file, "");
  reporter.report(code, { start: 0, end: 0 }, ...details);
  return reporter.warnings;
}
