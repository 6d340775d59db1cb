// A user's project: a scratch folder with the packed package and the real tools in its node_modules.
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { inject } from "vitest";
import { scratch } from "./command.js";
import { linkTools } from "./pack.js";
import { OFFLINE, toolPath } from "./tools.js";

// The tools under test must not take themselves for part of this Vitest run, or of the npm script that started it.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(VITEST|NODE_ENV$|TEST$|FORCE_COLOR$|npm_(?!config_(registry|cache|userconfig)$))/.test(name),
);

/** The environment of a user's shell. */
export const USER_ENV = { ...Object.fromEntries(inherited), ...OFFLINE, NO_COLOR: "1" };

/**
 * `install` is "packed" for the tarball, or "linked" for what `npm install /path/to/checkout` leaves.
 * `tools` names packages of test/tools to add. `["vite", "vitest-3/node_modules/vite"]` adds one under another name.
 */
export function userProject(files, { install = "packed", tools = [] } = {}) {
  const project = scratch({ "package.json": `{ "type": "module" }`, ...files });
  for (const tool of tools) {
    const [name, from = name] = [tool].flat();
    mkdirSync(dirname(project.path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(toolPath(from), project.path(`node_modules/${name}`));
  }
  linkTools(project.path());
  symlinkSync(inject("packages")[install], project.path("node_modules/deference"));

  const node = (args, options) => project.node(args, { env: USER_ENV, ...options });
  const start = (command, args, options) => project.start(command, args, { env: USER_ENV, ...options });
  const startNode = (args) => start(process.execPath, args);
  const command = "node_modules/deference/dist/cli.cjs";
  return {
    ...project,
    node,
    start,
    startNode,
    deference: (args, options) => node([command, ...args], options),
    startDeference: (args) => startNode([command, ...args]),
  };
}
