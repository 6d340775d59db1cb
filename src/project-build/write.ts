import { mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { shownPath } from "../modules/shown-path.ts";
import { isSystemError, reasonFor } from "../modules/system-error.ts";
import { contains } from "./paths.ts";
import type { OutputFile } from "./plan.ts";

/** The system refused an output. */
export class WriteError extends Error {
  constructor(cause: NodeJS.ErrnoException, path: string) {
    super(`Cannot write ${shownPath(path)}: ${reasonFor(cause, path)}.`, { cause });
  }
}

/**
 * Writes every file under a temporary name, and only then renames them all, so a fault leaves the old output whole.
 * It never yields, so a handled signal waits until it is done.
 */
export function writeFiles(files: OutputFile[]): void {
  const staged: string[] = [];
  const made: { top: string; folder: string }[] = [];
  try {
    for (const folder of new Set(files.map(({ path }) => dirname(path)))) {
      const top = onDisk(folder, () => mkdirSync(folder, { recursive: true }));
      if (top !== undefined) made.push({ top, folder });
    }
    for (const { path, contents } of files) {
      const temporary = join(dirname(path), `.deference-${process.pid}-${staged.length}.tmp`);
      const mode = typeof contents === "string" && contents.startsWith("#!") ? 0o777 : 0o666;
      staged.push(temporary);
      onDisk(path, () => writeFileSync(temporary, contents, { mode }));
    }
    files.forEach(({ path }, index) => onDisk(path, () => renameSync(staged[index], path)));
  } catch (error) {
    for (const temporary of staged) tidy(() => rmSync(temporary));
    for (const { top, folder } of made.reverse()) removeEmptyFolders(folder, dirname(top));
    throw error;
  }
}

/** Removes outputs whose sources are gone, and the folders inside `outDir` that this leaves empty. */
export function removeFiles(paths: string[], outDir: string): void {
  for (const path of paths) {
    onDisk(path, () => rmSync(path, { force: true }));
    removeEmptyFolders(dirname(path), outDir);
  }
}

function removeEmptyFolders(folder: string, keep: string): void {
  if (folder === keep || !contains(keep, folder)) return;
  tidy(() => {
    rmdirSync(folder);
    removeEmptyFolders(dirname(folder), keep);
  });
}

function onDisk<T>(path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw isSystemError(error) ? new WriteError(error, path) : error;
  }
}

/** What cannot be cleared away must not hide the fault that is being reported. */
function tidy(operation: () => void): void {
  try {
    operation();
  } catch (error) {
    if (!isSystemError(error)) throw error;
  }
}
