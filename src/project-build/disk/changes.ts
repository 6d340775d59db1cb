import { readFileSync } from "node:fs";
import { dirname, join, basename } from "node:path";
import { failFile } from "../../modules/files/file-error.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { linkedMapUrl } from "../../modules/code/source-map-url.ts";
import { isSystemError } from "../../modules/files/system-error.ts";
import { realPath } from "../../modules/files/paths.ts";
import type { OutputFile, Plan } from "../plan/index.ts";
import { WriteError } from "./write.ts";

/**
 * The outputs that differ from what the disk holds. Those that would replace a source become errors of the plan.
 * `ours` holds the paths that an earlier build of this process wrote.
 */
export function changedFiles(plan: Plan, ours: Set<string>): OutputFile[] {
  const sourceFolders = new Set([...plan.sources].map((source) => dirname(source)));
  return [...plan.outputs.values()].filter((file) => {
    const present = contentsOf(file.path);
    if (present === undefined) return true;
    if (present.equals(Buffer.from(file.contents))) return false;

    const folder = realPath(dirname(file.path));
    const isRead = plan.sources.has(join(folder, basename(file.path)));
    if (isRead || (sourceFolders.has(folder) && !ours.has(file.path) && !looksGenerated(file.path, present))) {
      plan.attempt(() => failFile(file.origin, "output-overwrites-source", { output: shownPath(file.path) }));
    }
    return true;
  });
}

function contentsOf(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (isSystemError(error) && error.code === "EISDIR") throw new WriteError(error, path);
    // Whatever else is wrong, writing will meet it too.
    return undefined;
  }
}

/** Beside the sources, a file that nothing imports may still be somebody's work. */
function looksGenerated(path: string, contents: Buffer): boolean {
  return /\.map$|[\\/]deference-runtime\.[^\\/]+$/.test(path) || linkedMapUrl(contents.toString()) !== undefined;
}
