// Each bundler, set up as docs/tools.md shows it, to turn src/main.def into dist/main.js with a map.
import { VITE, viteConfig } from "../support/vite-server.js";

/** `build` and `watch` are arguments to Node. In watch mode, each build that succeeds ends with `built`. */
export const bundlers = [
  {
    name: "Vite",
    files: {
      "vite.config.js": viteConfig(
        `build: { sourcemap: true, minify: false, lib: { entry: "src/main.def", formats: ["es"], fileName: "main" } }`,
      ),
    },
    build: [VITE, "build"],
    watch: [VITE, "build", "--watch"],
    built: /built in/,
  },
  {
    name: "Rollup",
    files: {
      "rollup.config.js": `import deference from "deference/rollup";
        export default { input: "src/main.def", output: { dir: "dist", sourcemap: true }, plugins: [deference()] };`,
    },
    build: ["node_modules/rollup/dist/bin/rollup", "--config"],
    watch: ["node_modules/rollup/dist/bin/rollup", "--config", "--watch"],
    built: /created dist/,
    // Rollup reads CommonJS only through another plugin.
    except: ["own-commonjs"],
  },
  {
    name: "esbuild",
    files: {
      "build.js": `import { build, context } from "esbuild";
        import deference from "deference/esbuild";
        const options = { entryPoints: ["src/main.def"], outdir: "dist", bundle: true, format: "esm", sourcemap: true };
        const announce = { name: "announce", setup: (b) => b.onEnd((r) => void (r.errors.length || console.log("built"))) };
        if (process.argv[2]) await (await context({ ...options, plugins: [deference(), announce] })).watch();
        else await build({ ...options, plugins: [deference()] }).catch(() => (process.exitCode = 1));`,
    },
    build: ["build.js"],
    watch: ["build.js", "--watch"],
    built: /built/,
  },
  {
    name: "Rolldown",
    files: {
      "rolldown.config.js": `import deference from "deference/rolldown";
        export default { input: "src/main.def", output: { dir: "dist", sourcemap: true }, plugins: [deference()] };`,
    },
    build: ["node_modules/rolldown/bin/cli.mjs", "--config"],
    watch: ["node_modules/rolldown/bin/cli.mjs", "--config", "--watch"],
    built: /Rebuilt dist/,
  },
  ofWebpackKind("webpack", "webpack"),
];

/** It is in test/tools. It has no place for a position, so it shows the command's, whose columns count from 1. */
export const rspack = { ...ofWebpackKind("Rspack", "@rspack/core"), tools: ["@rspack/core"], firstColumn: 1 };

function ofWebpackKind(name, packageName) {
  return {
    name,
    files: {
      "build.cjs": `const bundle = require("${packageName}").${name.toLowerCase()};
        const { default: deference } = require("deference/${name.toLowerCase()}");
        const options = { entry: "./src/main.def", mode: "production", optimization: { minimize: false }, devtool: "source-map", };
        bundle({ ...options, watch: !!process.argv[2], plugins: [deference()] }, (error, stats) => {
          if (error) throw error;
          console.log(stats.toString({ preset: "errors-warnings" }), stats.hasErrors() ? "" : "\\nbuilt");
          process.exitCode = stats.hasErrors() ? 1 : 0;
        });`,
    },
    build: ["build.cjs"],
    watch: ["build.cjs", "--watch"],
    built: /built/,
  };
}
