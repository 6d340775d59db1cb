import type { Entries } from "./discover.ts";
import type { Plan } from "./index.ts";

/** Hears how far a build has come. The build waits for it, which is when a signal can be handled. */
export type Progress = (done: number, total: number) => void | Promise<void>;

/** One way to turn sources into output. It may remember its work from one build to the next. */
export interface Planner {
  fill(plan: Plan, entries: Entries, progress: Progress): Promise<void>;
}
