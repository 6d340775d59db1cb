#!/usr/bin/env node
import { accessSync, constants, statSync } from "node:fs";
import { isSource } from "../modules/translate/extensions.ts";
import { runProgram } from "../node-loader/run-program.ts";
import { loadScript } from "../start-up/load-script.ts";
import type { Command, Outcome } from "./command.ts";

// The command is built as CommonJS, and a program that it runs must not find it in `require.main`.
delete process.mainModule;

void start(process.argv.slice(2)).then(async (outcome) => {
  // The user's program runs out here, where nothing stands between its errors and Node.
  if (typeof outcome === "function") await outcome();
  else process.exitCode = outcome;
});

/** `run` and `compile` are often over in an instant, so a plain call of either loads nothing that it does not need. */
async function start(args: string[]): Promise<Outcome> {
  const [name, ...rest] = args;
  if (name === "run" && rest.length > 0 && isReadableSource(rest[0])) return () => runProgram(rest[0], rest.slice(1));
  if (name !== "compile" || rest.includes("--help") || rest.includes("-h") || process.versions.bun) {
    return (await import("./dispatch.ts")).dispatch(args);
  }
  const script = loadScript<Command>("compile");
  const result = await script.exports.main(rest);
  if (result === 0) script.saveBytecode();
  return result;
}

function isReadableSource(file: string): boolean {
  try {
    accessSync(file, constants.R_OK);
    return !file.startsWith("-") && isSource(file) && statSync(file).isFile();
  } catch {
    return false;
  }
}
