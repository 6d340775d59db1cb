import { readFileSync, writeFileSync } from "node:fs";
import { build, transform, type BuildOptions, type Plugin } from "esbuild";
import { bundleRuntime } from "./bundle-runtime.ts";
import { bundleStartUp } from "./bundle-start-up.ts";
import { requireAsImport, installedBeside, licenceNotices } from "./vendoring.ts";

const shared = {
  bundle: true,
  format: "esm",
  outdir: "dist",
  external: installedBeside(),
  metafile: true,
  logLevel: "warning",
} satisfies BuildOptions;

/** The parser is over half of the compiler's text, and its names are of no use to anyone. */
const shortenParser: Plugin = {
  name: "shorten-parser",
  setup(hooks) {
    hooks.onLoad({ filter: /parser\.generated\.js$/ }, async ({ path }) => ({
      contents: (await transform(readFileSync(path), { minify: true, format: "esm" })).code,
    }));
  },
};

/** Node starts faster on less text. Other names are kept, so that a stack trace from a bug still says where it is. */
const compact = {
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  plugins: [shortenParser, requireAsImport],
} satisfies BuildOptions;

const entryPoints = {
  index: "src/index.ts",
  dispatch: "src/cli/dispatch.ts",
  "content-mapper": "src/type-check/mapper/main.ts",
  esbuild: "src/plugins/esbuild.ts",
  vite: "src/plugins/vite.ts",
  rollup: "src/plugins/rollup.ts",
  webpack: "src/plugins/webpack.ts",
  rolldown: "src/plugins/rolldown.ts",
  rspack: "src/plugins/rspack.ts",
  loader: "src/plugins/loader.ts",
  jest: "src/plugins/jest.ts",
  bun: "src/plugins/bun.ts",
  prettier: "src/formatter/plugin.ts",
  eslint: "src/linter/plugin.ts",
};

/** The loader replaces the text of this file, if Next.js has the rule for it. See plugins/hosts/turbopack.ts. */
const SERVER_ACTIONS = `throw new Error('A .def file with "use server" needs this in turbopack.rules: "*.def.js": { loaders: ["deference/loader"] }');\n`;

/** Writes the package's entry points to `dist`. Chunks sit beside them, so `import.meta.url` is always in `dist`. */
export async function bundle(): Promise<void> {
  const builds = await Promise.all([
    build({ ...shared, ...compact, entryPoints, splitting: true, platform: "node", target: "node20.19" }),
  ]);
  await bundleStartUp({ ...shared, ...compact, plugins: [shortenParser], platform: "node", target: "node20.19" });
  await bundleRuntime();
  // Jest cannot require an ES module. Node and bundlers can, and `exports` gives them the one copy.
  await build({ entryPoints: ["dist/runtime.js"], outfile: "dist/runtime.cjs", format: "cjs", platform: "node" });
  writeFileSync("dist/server-actions.def.js", SERVER_ACTIONS);
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licenceNotices(builds.map(({ metafile }) => metafile)));
}
