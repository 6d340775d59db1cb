import { CompileError } from "../../diagnostics/compile-error.ts";
import { openModule, type OpenModule } from "../../modules/outline/open-module.ts";
import { outcomeOf } from "../../modules/outcome.ts";
import { readSource } from "../../modules/files/read-source.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { isWrittenForRequire } from "../../modules/resolve/module-kind.ts";
import type { TranslateOptions } from "../../modules/translate/index.ts";
import type { Plan } from "./index.ts";

type Options = Pick<TranslateOptions, "target" | "always" | "forNode">;

interface Remembered {
  source: string;
  /** Everything else that the outcome depends on. */
  settings: string;
  outcome: OpenModule | CompileError;
}

/** What each file compiled to, or failed with, so that a watching build compiles only what changed. */
export class TranslationCache {
  readonly #options: Options;
  readonly #files = new Map<string, Remembered>();

  constructor(options: Options) {
    this.#options = options;
  }

  /** Reads and translates a module. Throws `CompileError`. */
  open(path: string, kind: OpenModule["kind"], plan: Plan): OpenModule {
    const { configs } = plan;
    const source = readSource(path, shownPath(path));
    const tsconfig = kind === "source" ? configs.tsconfigOf(path) : undefined;
    const settings = JSON.stringify([
      kind,
      tsconfig?.options,
      tsconfig?.fault,
      tsconfig && isWrittenForRequire(path, configs),
    ]);
    let known = this.#files.get(path);
    if (known?.source !== source || known.settings !== settings) {
      const outcome = outcomeOf(() => openModule({ path, kind, source }, { ...this.#options, configs }));
      this.#files.set(path, (known = { source, settings, outcome }));
      plan.compiled.push(path);
    }
    if (known.outcome instanceof CompileError) throw known.outcome;
    return known.outcome;
  }

  /** Forgets the files that a build had no use for, unless an error kept it from reaching them. */
  prune({ errors, sources }: Plan): void {
    if (errors.length > 0) return;
    for (const path of this.#files.keys()) if (!sources.has(path)) this.#files.delete(path);
  }
}
