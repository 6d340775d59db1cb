import { asyncDisposeKey, disposeKey, type Cleanup } from "./disposal.ts";

/** The error under way in a block, boxed because `undefined` can be thrown. */
export type Failure = { error: unknown } | undefined;

/** What to throw when a deferred statement throws `error`, so that an earlier failure is not lost. */
export function suppress(error: unknown, earlier: Failure): unknown {
  if (!earlier) return error;
  const message = "A deferred statement failed after an earlier error";
  return typeof SuppressedError === "function"
    ? new SuppressedError(error, earlier.error, message)
    : Object.assign(new Error(message), { name: "SuppressedError", error, suppressed: earlier.error });
}

/** Runs deferred statements, last first. */
export function unwind(stack: Cleanup[], failure: Failure): void {
  for (const cleanup of stack.reverse()) {
    try {
      cleanup();
    } catch (error) {
      failure = { error: suppress(error, failure) };
    }
  }
  if (failure) throw failure.error;
}

/** As `unwind`, waiting for the statements that are async functions and for no others. */
export async function unwindAsync(stack: Cleanup[], failure: Failure): Promise<void> {
  for (const cleanup of stack.reverse()) {
    try {
      const pending = cleanup();
      if (pending) await pending;
    } catch (error) {
      failure = { error: suppress(error, failure) };
    }
  }
  if (failure) throw failure.error;
}

/** A deferred statement as a resource, to take its turn among a block's `using` declarations. */
export function disposable(cleanup: Cleanup, async?: boolean): Disposable & AsyncDisposable {
  return { [async ? asyncDisposeKey() : disposeKey()]: cleanup } as unknown as Disposable & AsyncDisposable;
}
