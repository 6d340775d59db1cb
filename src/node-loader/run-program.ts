import { realpathSync } from "node:fs";
import Module, { syncBuiltinESMExports } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import threads, { type WorkerOptions } from "node:worker_threads";
import { install } from "./install.ts";
import { ENTRY_STAND_IN } from "./protocol.ts";

/**
 * Runs a program in this process, as `node --import deference/register` would.
 * With no process in between, its signals, standard input and exit code need no forwarding.
 */
export async function runProgram(file: string, args: string[]): Promise<void> {
  install(pathToFileURL(realpathSync(file)).href);
  passOnToWorkersAndForks();
  process.argv.splice(1, Infinity, resolve(file), ...args);
  Module.runMain(fileURLToPath(ENTRY_STAND_IN));
}

function passOnToWorkersAndForks(): void {
  const preload = `--import=${new URL("./register.js", import.meta.url).href}`;
  process.execArgv.push(preload);

  // A worker inherits the options that Node really started with, not those in `process.execArgv`.
  threads.Worker = class Worker extends threads.Worker {
    constructor(file: string | URL, options?: WorkerOptions) {
      super(file, { ...options, execArgv: options?.execArgv ?? [preload] });
    }
  };
  syncBuiltinESMExports();
}
