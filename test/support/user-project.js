// A user's project: a scratch folder with the packed package and the real tools in its node_modules.
import { symlinkSync } from "node:fs";
import { inject } from "vitest";
import { scratch } from "./command.js";
import { linkTools } from "./pack.js";

/** `install` is "packed" for the tarball, or "linked" for what `npm install /path/to/checkout` leaves. */
export function userProject(files, { install = "packed" } = {}) {
  const project = scratch({ "package.json": `{ "type": "module" }`, ...files });
  linkTools(project.path());
  symlinkSync(inject("packages")[install], project.path("node_modules/deference"));

  // The tools under test must not take themselves for part of this Vitest run.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV$|TEST$|FORCE_COLOR$)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), NO_COLOR: "1" };
  const node = (args, options) => project.node(args, { env, ...options });
  const startNode = (args) => project.start(process.execPath, args, { env });
  const command = "node_modules/deference/dist/cli.js";
  return {
    ...project,
    node,
    startNode,
    deference: (args, options) => node([command, ...args], options),
    startDeference: (args) => startNode([command, ...args]),
  };
}
