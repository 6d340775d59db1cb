// Builds what must start quickly: three small modules that share no chunk, and the scripts that they load through
// src/start-up. A script is one function expression, with all of its imports inside it.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { build, type BuildOptions, type Plugin } from "esbuild";
import type { ScriptName } from "../start-up/load-script.ts";

const MODULES = {
  cli: "src/cli/main.ts",
  register: "src/node-loader/register.ts",
  hooks: "src/node-loader/hooks.ts",
};

const SCRIPTS: Record<ScriptName, string> = {
  compile: "src/cli/quick/compile.ts",
  run: "src/cli/quick/run.ts",
  register: "src/node-loader/install.ts",
  hooks: "src/node-loader/hooks/index.ts",
};

/** The other commands are an entry point of the main build. */
const leaveDispatch: Plugin = {
  name: "leave-dispatch",
  setup: (hooks) => hooks.onResolve({ filter: /\/dispatch\.ts$/ }, () => ({ path: "./dispatch.js", external: true })),
};

export async function bundleStartUp(options: BuildOptions): Promise<void> {
  await build({ ...options, entryPoints: MODULES, plugins: [leaveDispatch] });
  const { outputFiles } = await build({
    ...options,
    entryPoints: SCRIPTS,
    entryNames: "[name].script",
    format: "cjs",
    define: { "import.meta.url": "importMetaUrl" },
    banner: { js: '(function (require, module, importMetaUrl) { "use strict";' },
    footer: { js: "})" },
    write: false,
  });
  for (const { path, text } of outputFiles) {
    if (/\P{ASCII}/u.test(text)) throw new Error(`${path} must be ASCII. Use an escape in the regular expression.`);
    writeFileSync(path, `// ${createHash("sha256").update(text).digest("hex").slice(0, 16)}\n${text}`);
  }
}
