// A path that a module joins to its own folder is not rewritten, so it may lead nowhere once the module has moved.
import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { contains, isInstalled } from "../../modules/files/paths.ts";
import { placeIn } from "../../modules/outline/open-module.ts";
import type { Origin } from "./destination.ts";

/** Warns of each such path that finds a file from the source, and none from `folder`. The plan must be whole. */
export function warnOfLeftBehind({ module, reporter, plan }: Origin, folder: string): void {
  if (isInstalled(module.path)) return;
  const own = dirname(module.path);
  for (const { path, ...span } of module.outline.ownPlace.paths) {
    const [before, after] = [join(own, path), join(folder, path)];
    if (contains(before, own) || !existsSync(before) || existsSync(after)) continue;
    if ([...plan.outputs.keys()].some((output) => contains(after, output))) continue;
    const specifier = relative(own, before)
      .replaceAll(sep, "/")
      .replace(/^(?!\.\.\/)/, "./");
    reporter.report("file-left-behind", placeIn(module, span), { specifier });
  }
}
