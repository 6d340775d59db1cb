// `npm run install:tools`: the packages that package.json here lists, and conda-forge's builds of the newer Nodes.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { folderOfNode, NODE_VERSIONS } from "../support/tools.js";

const NO_MICROMAMBA = `The tools tests run on Node ${NODE_VERSIONS.join(", ")}, which micromamba installs, and it is not on PATH.
Install micromamba, and run this again. \`npm test\` needs neither.`;

function run(command, ...args) {
  const { status } = spawnSync(command, args, { cwd: fileURLToPath(new URL(".", import.meta.url)), stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

if (spawnSync("micromamba", ["--version"]).error) {
  console.error(NO_MICROMAMBA);
  process.exit(1);
}

// The Nodes go inside node_modules, which this empties.
run("npm", "ci");
for (const major of NODE_VERSIONS) {
  run("micromamba", "create", "--quiet", "-y", "-p", folderOfNode(major), "-c", "conda-forge", `nodejs=${major}`);
}
