import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { changedFiles } from "./disk/changes.ts";
import { discover } from "./plan/discover.ts";
import type { BuildOptions } from "./options.ts";
import { isInstalled, realPath } from "../modules/files/paths.ts";
import { Plan } from "./plan/index.ts";
import type { Planner, Progress } from "./plan/planner.ts";
import { TreePlanner } from "./tree/index.ts";
import { keepRecased, removeFiles, WriteError, writeFiles } from "./disk/write.ts";

export interface Outcome {
  plan: Plan;
  /** How many files were written, which leaves out those that were already right. */
  written: number;
  removed: number;
  fault?: WriteError;
}

/** Each build finds the sources, plans all the output in memory, and writes it if all is well. */
export class Builder {
  readonly #options: BuildOptions;
  #planner: Planner | undefined;
  #lastOutputs = new Set<string>();

  constructor(options: BuildOptions) {
    this.#options = { ...options, outDir: realPath(options.outDir) };
  }

  async build(progress: Progress): Promise<Outcome> {
    const options = this.#options;
    const { bundle, inputs, outDir } = options;
    this.#planner ??= bundle
      ? new (await import("./bundle/index.ts")).BundlePlanner(options, bundle)
      : new TreePlanner(options);

    const plan = new Plan();
    await this.#planner.fill(plan, discover(inputs, outDir, plan), progress).finally(handleSignals);
    for (const path of plan.configs.read) if (!isInstalled(path)) plan.folders.add(dirname(path));
    try {
      return { plan, ...this.#carryOut(plan) };
    } catch (fault) {
      if (!(fault instanceof WriteError)) throw fault;
      return { plan, written: 0, removed: 0, fault };
    }
  }

  #carryOut(plan: Plan): { written: number; removed: number } {
    const changed = plan.errors.length > 0 ? [] : changedFiles(plan, this.#lastOutputs);
    if (plan.errors.length > 0) return { written: 0, removed: 0 };

    // A plain file that is built where it stands is its own output, and never ours to remove.
    const outputs = new Set([...plan.outputs.keys()].filter((path) => !plan.sources.has(path)));
    const earlier = new Set([...this.#lastOutputs, ...plan.obsolete]);
    const stale = [...earlier].filter((path) => !plan.outputs.has(path) && !plan.sources.has(path));
    writeFiles(changed);
    const gone = keepRecased(stale, outputs);
    removeFiles(gone, this.#options.outDir);
    this.#lastOutputs = outputs;
    return { written: changed.length, removed: gone.length };
  }
}

/**
 * Lets a signal be handled before anything is written, and before esbuild's death by the same Ctrl-C is taken for a bug.
 * Two turns of the event loop are sure to hold a poll.
 */
async function handleSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
