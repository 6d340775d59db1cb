import { printable } from "../diagnostics/render.ts";
import { STDERR, writeAll } from "../modules/terminal/standard-streams.ts";
import { isSystemError } from "../modules/files/system-error.ts";

/** Prints a failure that belongs to no line of any source. */
export function complain(message: string): void {
  try {
    writeAll(STDERR, `deference: ${printable(message)}\n`);
  } catch (error) {
    // With standard error closed too, the exit code is all that is left.
    if (!isSystemError(error)) throw error;
  }
}
