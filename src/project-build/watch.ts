import { watch as watchFolder, type FSWatcher } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isSystemError } from "../modules/files/system-error.ts";
import type { Plan } from "./plan/index.ts";

/** An editor's save, or a checkout, is several events in quick succession. */
const SETTLE_MS = 25;

/**
 * Calls `build`, and again whenever something that it read may have changed. Never returns.
 * Folders are watched rather than files, because editors save by replacing the file.
 */
export async function watch(build: () => Promise<Plan>): Promise<never> {
  let watchers = new Map<string, FSWatcher>();
  let plan = await build();

  for (;;) {
    // A folder that was replaced has left its watcher behind, so all are made anew.
    let wake!: () => void;
    const changed = new Promise<void>((resolve) => (wake = resolve));
    const previous = watchers;
    watchers = watchFolders(plan, wake);
    for (const watcher of previous.values()) watcher.close();

    // What happened before these watchers began is found by building: when nothing did, that is quick and silent.
    plan = await build();
    if ([...plan.folders].every((folder) => watchers.has(folder))) await changed;
    await setTimeout(SETTLE_MS);
  }
}

/** A folder that is not there is watched through the nearest one above it that is. */
function watchFolders({ folders, sources, configs }: Plan, onChange: () => void): Map<string, FSWatcher> {
  const matters = (path: string): boolean => path.endsWith(".def") || sources.has(path) || configs.read.has(path);
  const open = (folder: string): FSWatcher => {
    try {
      return watchFolder(folder, (event, name) => {
        if (event === "rename" || !name || matters(join(folder, name))) onChange();
      }).on("error", onChange);
    } catch (error) {
      const unreachable = isSystemError(error) && ["ENOENT", "ENOTDIR", "ELOOP", "EACCES"].includes(error.code);
      if (!unreachable || dirname(folder) === folder) throw error;
      return open(dirname(folder));
    }
  };
  return new Map([...folders].map((folder) => [folder, open(folder)]));
}
