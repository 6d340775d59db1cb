import { readdirSync, statSync, type Dirent, type Stats } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { failFile, fileWarning } from "../../modules/files/file-error.ts";
import { kindOf, type ModuleKind } from "../../modules/resolve/module-kind.ts";
import { failToRead } from "../../modules/files/read-source.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { isSystemError, reasonFor } from "../../modules/files/system-error.ts";
import { commonFolder, contains, realPath } from "../../modules/files/paths.ts";
import type { Plan } from "./index.ts";

export interface Entry {
  /** Where the user sees it, which decides where its output goes. */
  path: string;
  /** Where links lead, which is where Node resolves its imports from. */
  real: string;
}

export interface Entries {
  /** The folder whose tree the output repeats. */
  root: string;
  files: Entry[];
}

/** Finds the sources that the user's files and folders name, in an order that depends only on their names. */
export function discover(inputs: string[], outDir: string, plan: Plan): Entries {
  const roots: string[] = [];
  const found = new Map<string, Entry>();

  function walk(folder: string, real: string, above: string[]): void {
    if (above.some((ancestor) => contains(real, ancestor))) {
      failFile(shownPath(folder), "link-loop", { target: shownPath(real) });
    }
    plan.folders.add(real);
    for (const item of list(folder)) {
      if (item.name.startsWith(".") || item.name === "node_modules") continue;
      const path = join(folder, item.name);
      plan.attempt(() => {
        const kind = item.isSymbolicLink() ? follow(path, plan) : item;
        const target = item.isSymbolicLink() ? realPath(path) : join(real, item.name);
        if (kind?.isDirectory() && target !== outDir) walk(path, target, [...above, real]);
        else if (kind?.isFile() && item.name.endsWith(".def")) found.set(path, { path, real: target });
      });
    }
  }

  for (const input of inputs) {
    const real = realPath(input);
    const parent = realPath(dirname(resolve(input)));
    plan.folders.add(parent);
    plan.attempt(() => {
      if (!statOf(input).isDirectory()) {
        const path = join(parent, basename(input));
        roots.push(parent);
        return void found.set(path, { path, real });
      }
      roots.push(real);
      walk(real, real, []);
    });
  }
  if (found.size === 0 && plan.errors.length === 0) plan.attempt(() => failFile(inputs[0], "no-sources"));
  return { root: commonFolder(roots), files: [...found.keys()].sort().map((path) => found.get(path)!) };
}

function statOf(input: string): Stats {
  try {
    return statSync(input);
  } catch (error) {
    return failToRead(error, input);
  }
}

function list(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    return failToRead(error, folder, shownPath(folder));
  }
}

/** A bad link is an error where its name says that it is a source. Any other may have been a folder of them. */
function follow(link: string, plan: Plan): Stats | undefined {
  try {
    return statSync(link);
  } catch (error) {
    if (link.endsWith(".def") || !isSystemError(error)) failToRead(error, link, shownPath(link));
    plan.warn(fileWarning(shownPath(link), "link-skipped", { reason: reasonFor(error, link) }));
    return undefined;
  }
}

/** A file that the user names is a source unless its name says otherwise. */
export function entryKind({ path }: Entry, plan: Plan): ModuleKind {
  const kind = kindOf(path, plan.configs);
  return kind === "asset" && extname(path) !== ".json" ? "source" : kind;
}
