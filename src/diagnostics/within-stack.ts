// The parser limits nesting, but a long chain of forms (`a is A && b is B && …`) is flat to it and deep to later phases.
import type { Reporter } from "./reporter.ts";

const places = new WeakMap<Error, number>();

/** Notes which offset of the source was being worked on when `error` was thrown. The first note stands. */
export function thrownAt(offset: number, error: unknown): unknown {
  if (error instanceof Error && !places.has(error)) places.set(error, offset);
  return error;
}

/** Runs `work`, and reports an overflow of the stack as a fault of the source. */
export function withinStack<T>(reporter: Reporter, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!isOverflow(error)) throw error;
    const start = places.get(error) ?? 0;
    return reporter.fail("too-deep", { start, end: start });
  }
}

function isOverflow(error: unknown): error is Error {
  return error instanceof Error && error.name !== "CompileError" && /call stack|too much recursion/.test(error.message);
}
