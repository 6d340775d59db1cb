import { mkdirSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { shownPath } from "../../modules/files/shown-path.ts";
import { isSystemError, reasonFor } from "../../modules/files/system-error.ts";
import { contains } from "../../modules/files/paths.ts";
import type { OutputFile } from "../plan/index.ts";

const HELD_BY_ANOTHER = ["EPERM", "EACCES", "EBUSY"];

/** The pauses double, so all together they last about twice this. */
const LONGEST_PAUSE_MS = 2048;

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
    files.forEach(({ path }, index) => onDisk(path, () => patiently(() => renameSync(staged[index], path))));
  } catch (error) {
    for (const temporary of staged) tidy(() => rmSync(temporary));
    for (const { top, folder } of made.reverse()) removeEmptyFolders(folder, dirname(top));
    throw error;
  }
}

/**
 * On a disk that ignores case, the old output of a file renamed only in case is its new output too.
 * This gives each such file its new name, and returns the stale paths that are left.
 */
export function keepRecased(stale: string[], outputs: Set<string>): string[] {
  const fold = (path: string): string => path.normalize("NFC").toLowerCase();
  const byFoldedName = new Map([...outputs].map((path) => [fold(path), path]));
  return stale.filter((path) => {
    const twin = byFoldedName.get(fold(path));
    if (twin === undefined || !onDisk(path, () => isSameFile(path, twin))) return true;
    onDisk(twin, () => recase(path, twin));
    return false;
  });
}

/** A rename changes only the last name of a path, and the folders above it may differ too. */
function recase(from: string, to: string): void {
  if (from === to) return;
  recase(dirname(from), dirname(to));
  if (basename(from) !== basename(to)) patiently(() => renameSync(join(dirname(to), basename(from)), to));
}

function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}

/** Removes outputs whose sources are gone, and the folders inside `outDir` that this leaves empty. */
export function removeFiles(paths: string[], outDir: string): void {
  for (const path of paths) {
    onDisk(path, () => patiently(() => rmSync(path, { force: true })));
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

/** Windows refuses to move or remove a file while a virus scanner or an indexer has it open, which is seldom long. */
function patiently(operation: () => void): void {
  for (let pause = 1; ; pause *= 2) {
    try {
      return operation();
    } catch (error) {
      const held = process.platform === "win32" && isSystemError(error) && HELD_BY_ANOTHER.includes(error.code);
      if (!held || pause > LONGEST_PAUSE_MS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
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
