// What the main thread and the module hooks agree on. The hooks may run in a thread of their own.
import type { LoadFnOutput } from "node:module";

/**
 * Node will start only a file that it knows to be a module. So `deference run` starts this one, which the hooks resolve to
 * the program. That makes the program Node's main module, whatever its extension.
 */
export const ENTRY_STAND_IN = new URL("./hooks.js", import.meta.url).href;

/** In a file URL, the parameter that holds the module's JavaScript. No file is read. */
export const CODE_PARAMETER = "deference-code";

export interface HookSettings {
  /** The URL of the program that `deference run` was given. */
  program?: string;
  /** Whether layouts are compiled for `deference inspect`. */
  traceLayouts?: boolean;
  /** The code of the modules that the main thread has already compiled, by path. */
  ready?: Map<string, string>;
}

export function asModule(source: string): LoadFnOutput {
  return { format: "module", source, shortCircuit: true };
}

/** A `CompileError` as it crosses threads, where an error keeps its own properties and loses its class. */
export interface LoadFailure extends Error {
  /** The diagnostics, as the terminal should show them. */
  deferenceReport: string;
}

export function isLoadFailure(error: unknown): error is LoadFailure {
  return error instanceof Error && "deferenceReport" in error;
}
