// Builds what must start quickly: the command and two small modules, which share no chunk, and the scripts that they
// load through src/start-up. A script is one function expression, with all of its imports inside it.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { build, type BuildOptions, type Plugin } from "esbuild";
import type { ScriptName } from "../start-up/load-script.ts";

const MODULES = {
  register: "src/node-loader/register.ts",
  hooks: "src/node-loader/hooks.ts",
};

const SCRIPTS: Record<ScriptName, string> = {
  compile: "src/cli/compile-alone.ts",
  translator: "src/node-loader/translator/index.ts",
};

/** The other commands are an entry point of the main build. */
const leaveDispatch: Plugin = {
  name: "leave-dispatch",
  setup: (hooks) => hooks.onResolve({ filter: /\/dispatch\.ts$/ }, () => ({ path: "./dispatch.js", external: true })),
};

/** To import one of Node's modules is to read all of its exports, and some of those load further modules. */
const takeFromNode: Plugin = {
  name: "take-from-node",
  setup(hooks) {
    hooks.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: "node", sideEffects: false }));
    hooks.onLoad({ filter: /./, namespace: "node" }, ({ path }) => ({
      contents: [
        `const whole = process.getBuiltinModule("${path}"), take = (name) => whole[name];`,
        "export default whole;",
        ...Object.keys(process.getBuiltinModule(path)!).map(
          (name) => `export const ${name} = /* @__PURE__ */ take("${name}");`,
        ),
      ].join("\n"),
    }));
  },
};

export async function bundleStartUp(options: BuildOptions): Promise<void> {
  await build({ ...options, entryPoints: MODULES, plugins: [takeFromNode] });
  await bundleCommand(options);
  await bundleScripts(options);
}

/** Node starts CommonJS sooner than a module. `cli.js` is the path that people and editors know. */
async function bundleCommand(options: BuildOptions): Promise<void> {
  await build({
    ...options,
    entryPoints: { cli: "src/cli/main.ts" },
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    define: { "import.meta.url": "importMetaUrl" },
    banner: { js: '"use strict"; const importMetaUrl = require("node:url").pathToFileURL(__filename).href;' },
    plugins: [leaveDispatch, takeFromNode],
  });
  const alias = 'process.getBuiltinModule("node:module").createRequire(import.meta.url)("./cli.cjs");';
  writeFileSync("dist/cli.js", `#!/usr/bin/env node\n${alias}\n`, { mode: 0o755 });
}

async function bundleScripts(options: BuildOptions): Promise<void> {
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
