// What the main thread and the module hooks agree on. The hooks may run in a thread of their own.

/** Before a file URL, asks for that file as Deference source whatever its extension, as a script with a shebang needs. */
export const SOURCE_PREFIX = "deference-source:";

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
