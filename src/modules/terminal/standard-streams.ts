import { fstatSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Tty from "node:tty";
import { isSystemError } from "../files/system-error.ts";

export const STDOUT = 1;
export const STDERR = 2;

/** Writes all of `text` before it returns, without the cost of starting Node's streams. Works from any thread. */
export function writeAll(descriptor: number, text: string): void {
  // A Windows console wants UTF-16, which only the streams give it.
  if (process.platform === "win32" && isTerminal(descriptor)) {
    return void (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (!isSystemError(error) || error.code !== "EAGAIN") throw error;
      // The pipe is full, and another process made it non-blocking.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function isTerminal(descriptor: number): boolean {
  // node:tty loads all of node:net, so it is asked only about what could be a terminal.
  if (!fstatSync(descriptor).isCharacterDevice()) return false;
  return (createRequire(import.meta.url)("node:tty") as typeof Tty).isatty(descriptor);
}

export function wantsColour(descriptor: number): boolean {
  return isTerminal(descriptor) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}
