import { CompileError } from "../diagnostics/compile-error.ts";

/** What a step gives, or the `CompileError` that it throws. */
export function outcomeOf<T>(step: () => T): T | CompileError {
  try {
    return step();
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}
