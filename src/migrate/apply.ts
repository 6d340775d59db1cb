import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import type { Change } from "./plan.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Makes every change or none. No old file is written to: each is set aside until all the new ones stand. */
export function applyChanges(changes: Change[]): void {
  for (const { path, newPath } of changes) if (path === newPath) accessSync(path, constants.W_OK);
  const undo: (() => void)[] = [];
  const setAside: string[] = [];
  // With a listener, a signal waits until this function has returned.
  const wait = (): void => {};
  for (const signal of SIGNALS) process.on(signal, wait);
  try {
    for (const { path, newPath, contents } of changes) {
      const { mode } = statSync(path);
      const aside = join(dirname(path), `.deference-${randomUUID()}.tmp`);
      renameSync(path, aside);
      undo.push(() => renameSync(aside, path));
      setAside.push(aside);
      const descriptor = openSync(newPath, "wx");
      undo.push(() => rmSync(newPath));
      try {
        writeFileSync(descriptor, contents);
      } finally {
        closeSync(descriptor);
      }
      chmodSync(newPath, mode);
    }
    undo.length = 0;
    for (const path of setAside) rmSync(path);
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, wait);
  }
}
