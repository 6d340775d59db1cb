import { CompileError } from "../diagnostics/compile-error.ts";
import { outcomeOf } from "../modules/outcome.ts";
import type { Plan } from "./plan.ts";

interface Remembered<T> {
  path: string;
  text: string;
  outcome: T | CompileError;
}

/** What each file compiled to, or failed with, so that a watching build compiles only what changed. */
export class Memory<T> {
  readonly #files = new Map<string, Remembered<T>>();

  /** Forgets the files that a build had no use for, unless an error kept it from reaching them. */
  prune({ errors, sources }: Plan): void {
    if (errors.length > 0) return;
    for (const [key, { path }] of this.#files) if (!sources.has(path)) this.#files.delete(key);
  }

  recall(
    file: { key: string; path: string; text: string },
    plan: Plan,
    compile: () => T,
    holds?: (known: T) => boolean,
  ): T {
    const { key, path, text } = file;
    const known = this.#files.get(key);
    let outcome = known?.text === text ? known.outcome : undefined;
    if (outcome === undefined || (!(outcome instanceof CompileError) && holds?.(outcome) === false)) {
      plan.compiled.push(path);
      outcome = outcomeOf(compile);
    }
    this.#files.set(key, { path, text, outcome });
    if (outcome instanceof CompileError) throw outcome;
    return outcome;
  }
}
