import { realpathSync } from "node:fs";
import Module, { syncBuiltinESMExports } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { WorkerOptions } from "node:worker_threads";
import { linkAlone } from "./alone.ts";
import { install } from "./install.ts";
import { ENTRY_STAND_IN } from "./protocol.ts";

/**
 * Runs a program in this process, as `node --import deference/register` would.
 * With no process in between, its signals, standard input and exit code need no forwarding.
 */
export async function runProgram(file: string, args: string[]): Promise<void> {
  const program = pathToFileURL(realpathSync(file)).href;
  process.argv.splice(1, Infinity, resolve(file), ...args);
  if (process.versions.bun) return runUnderBun(program);
  const isAlone = linkAlone(program);
  if (!isAlone) install(program);
  passOnToWorkersAndForks();
  Module.runMain(fileURLToPath(isAlone ? program : ENTRY_STAND_IN));
}

/** Bun has none of Node's hooks. It loads TypeScript itself, and `.def` files through the plugin. */
async function runUnderBun(program: string): Promise<void> {
  await import(new URL("./bun.js", import.meta.url).href);
  await import(program);
}

function passOnToWorkersAndForks(): void {
  const preload = `--import=${new URL("./register.js", import.meta.url).href}`;
  process.execArgv.push(preload);

  // An import would load this for every command.
  const threads = process.getBuiltinModule("node:worker_threads");
  // A worker inherits the options that Node really started with, not those in `process.execArgv`.
  threads.Worker = class Worker extends threads.Worker {
    constructor(file: string | URL, options?: WorkerOptions) {
      super(file, { ...options, execArgv: options?.execArgv ?? [preload] });
    }
  };
  syncBuiltinESMExports();
}
