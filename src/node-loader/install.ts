import module from "node:module";
import { isMainThread } from "node:worker_threads";
import { STDERR, writeAll } from "../modules/standard-streams.ts";
import { isLoadFailure } from "./protocol.ts";

/** From this version Node warns of `module.register`, and its in-thread successor is settled. */
const IN_THREAD_FROM = 26;

/** Makes this thread able to import `.def` files, with stack traces that show their lines. */
export async function install(): Promise<void> {
  process.setSourceMapsEnabled(true);
  const hooks = new URL("./hooks.js", import.meta.url).href;
  if (Number.parseInt(process.versions.node) < IN_THREAD_FROM) module.register(hooks);
  else (module as unknown as { registerHooks(hooks: unknown): void }).registerHooks(await import(hooks));
  if (isMainThread) process.on("uncaughtExceptionMonitor", exitWithDiagnostics);
}

/** Node would print a compile error that nobody catches below a line of its own source. */
function exitWithDiagnostics(error: unknown): void {
  if (!isLoadFailure(error)) return;
  if (process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback()) return;
  writeAll(STDERR, `${error.deferenceReport}\n`);
  process.exit(1);
}
