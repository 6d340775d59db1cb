#!/usr/bin/env node
import { loadScript } from "../start-up/load-script.ts";
import type { Command, Outcome } from "./command.ts";

const outcome = await start(process.argv.slice(2));
// The user's program runs out here, where nothing stands between its errors and Node.
if (typeof outcome === "function") await outcome();
else process.exitCode = outcome;

/** `run` and `compile` are often over in an instant, so they come from scripts, which load faster than modules. */
async function start(args: string[]): Promise<Outcome> {
  const [name, ...rest] = args;
  const mayWantHelp = rest.includes("--help") || rest.includes("-h");
  // Under Bun, `run` needs `import()`, which a script lacks.
  if ((name !== "run" && name !== "compile") || mayWantHelp || process.versions.bun) {
    return (await import("./dispatch.ts")).dispatch(args);
  }
  const script = loadScript<Command>(name);
  const result = await script.exports.main(rest);
  if (result === 0 || typeof result === "function") script.saveBytecode();
  return result;
}
