// The tools that test/tools installs. Only a *.tools.test.js file may use them, since `npm test` runs without them.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const FOLDER = new URL("../tools/node_modules/", import.meta.url);

/** The path of a package of test/tools, or of a file in one: `toolPath("jest/bin/jest.js")`. */
export function toolPath(name) {
  const path = fileURLToPath(new URL(name, FOLDER));
  if (!existsSync(path)) throw new Error(`${name} is not installed. Run \`npm run install:tools\`.`);
  return path;
}

export const NODE_VERSIONS = [22, 24, 26];

export const folderOfNode = (major) => fileURLToPath(new URL(`.nodejs/${major}`, FOLDER));

/** The executable of one of `NODE_VERSIONS`. */
export const nodeOfVersion = (major) => toolPath(`.nodejs/${major}/bin/node`);

/** The executable of Bun, which has this name on every system. */
export const bun = () => toolPath("bun/bin/bun.exe");

/** Keeps the tools from reporting their use and from looking for updates. */
export const OFFLINE = {
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NO_UPDATE_NOTIFIER: "1",
  YARN_ENABLE_TELEMETRY: "0",
  npm_config_update_notifier: "false",
  pnpm_config_update_notifier: "false",
};
