import { CompileError } from "../diagnostics/compile-error.ts";
import type { Plan } from "./plan.ts";

interface Remembered<T> {
  text: string;
  outcome: T | CompileError;
}

/** What each file compiled to, or failed with, so that a watching build compiles only what changed. */
export class Memory<T> {
  #current = new Map<string, Remembered<T>>();
  #previous = new Map<string, Remembered<T>>();

  /** Starts a build. Files that the last one did not ask for are forgotten. */
  turn(): void {
    [this.#previous, this.#current] = [this.#current, new Map()];
  }

  recall(
    file: { key: string; path: string; text: string },
    plan: Plan,
    compile: () => T,
    holds?: (known: T) => boolean,
  ): T {
    const { key, path, text } = file;
    const known = this.#current.get(key) ?? this.#previous.get(key);
    let outcome = known?.text === text ? known.outcome : undefined;
    if (outcome === undefined || (!(outcome instanceof CompileError) && holds?.(outcome) === false)) {
      plan.compiled.push(path);
      outcome = outcomeOf(compile);
    }
    this.#current.set(key, { text, outcome });
    if (outcome instanceof CompileError) throw outcome;
    return outcome;
  }
}

function outcomeOf<T>(compile: () => T): T | CompileError {
  try {
    return compile();
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}
