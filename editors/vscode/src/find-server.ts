import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

const COMMAND = join("dist", "cli.js");

export interface Search {
  /** A `.def` file that the server is wanted for. */
  file: string;
  /** The workspace folder that holds it, if one does. */
  folder: string | undefined;
  /** The `deference.path` setting. */
  setting: string;
}

/** The script of the `deference` command, or what to tell the user when there is none. */
export function findServer({ file, folder, setting }: Search): { script: string } | { problem: string } {
  if (setting) {
    const path = resolve(folder ?? dirname(file), setting);
    const script = existsSync(path) && statSync(path).isDirectory() ? join(path, COMMAND) : path;
    if (existsSync(script)) return { script };
    return { problem: `The setting deference.path leads to ${script}, which does not exist.` };
  }

  for (let directory = dirname(file); ; directory = dirname(directory)) {
    const installed = join(directory, "node_modules", "deference");
    const script = join(installed, COMMAND);
    if (existsSync(script)) return { script };
    if (existsSync(installed)) return { problem: `Deference is not built. Run "npm install" in ${installed}.` };
    if (directory === dirname(directory)) break;
  }
  return {
    problem:
      "Deference is not installed in this project, so .def files get colours only. " +
      'Run "npm install /path/to/deference" in it, or set deference.path.',
  };
}
