import { resolve } from "node:path";
import { build } from "esbuild";
import { defineConfig } from "vite";

const BUNDLES = {
  "bundle:runtime": "../../runtime/index.ts",
  "bundle:jsx": "src/run/jsx-runtime.ts",
  "bundle:worker": "src/run/worker.ts",
};

/** Importing one of `BUNDLES` gives that module, with all that it imports, as one string. */
const bundleAsText = {
  name: "bundle-as-text",
  resolveId: (id) => (Object.hasOwn(BUNDLES, id) ? `\0${id}` : null),
  async load(id) {
    if (!id.startsWith("\0bundle:")) return null;
    const { outputFiles, metafile } = await build({
      entryPoints: [resolve(import.meta.dirname, BUNDLES[id.slice(1)])],
      bundle: true,
      format: "esm",
      target: "es2022",
      metafile: true,
      write: false,
    });
    for (const input of Object.keys(metafile.inputs)) this.addWatchFile(resolve(input));
    return `export default ${JSON.stringify(outputFiles[0].text)};`;
  },
};

export default defineConfig({
  // Relative addresses, so that the built folder can be served from any path.
  base: "./",
  plugins: [bundleAsText],
  // The one large chunk is TypeScript, which only a program with JSX, decorators or `using` fetches.
  build: { chunkSizeWarningLimit: 4000 },
});
