// What the main thread and the module hooks agree on. The hooks may run in a thread of their own.

/** Before a file URL, asks for the program to run. It is a source whatever its extension: a script may have none. */
export const MAIN_PREFIX = "deference-main:";

/** In a file URL, the parameter that holds the module's JavaScript. No file is read. */
export const CODE_PARAMETER = "deference-code";

/** A `CompileError` as it crosses threads, where an error keeps its own properties and loses its class. */
export interface LoadFailure extends Error {
  /** The diagnostics, as the terminal should show them. */
  deferenceReport: string;
}

export function isLoadFailure(error: unknown): error is LoadFailure {
  return error instanceof Error && "deferenceReport" in error;
}
