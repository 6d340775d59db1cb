import type { Code } from "../diagnostics/catalogue/index.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { Reporter, type Details } from "../diagnostics/reporter.ts";

/** Reports a fault of a whole file, which has no line to show. */
export function failFile<C extends Code>(file: string, code: C, ...details: Details<C>): never {
  try {
    return new Reporter(file, "").fail(code, { start: 0, end: 0 }, ...details);
  } catch (error) {
    throw error instanceof CompileError ? new CompileError(error.diagnostics) : error;
  }
}
