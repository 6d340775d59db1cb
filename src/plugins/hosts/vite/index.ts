import type { Plugin as RollupPlugin } from "rollup";
import type { Plugin, UserConfig } from "vite";
import { RUNTIME_SPECIFIER } from "../../../modules/resolve/runtime.ts";
import { SOURCE_ID } from "../../shared/module-id.ts";
import { esbuildPlugin } from "../esbuild/index.ts";
import { Imports, type Context } from "../rollup/imports.ts";
import { loadSource, rolldownPlugin, translateKeepingJsx } from "../rollup/index.ts";
import { ignoreRuntime } from "../rollup/source-maps.ts";
import { devServerPlugin, runtimeMapPlugin } from "./dev-server.ts";
import { jsxPlugin } from "./jsx.ts";
import { vitestPlugin } from "./vitest.ts";

export function vitePlugins(): Plugin[] {
  return [compilerPlugin(), jsxPlugin(), devServerPlugin(), runtimeMapPlugin(), vitestPlugin()];
}

function compilerPlugin(): Plugin {
  const imports = new Imports({ importers: "dialect", relays: true });
  let jsxOptions: unknown;
  const hooks: RollupPlugin = {
    name: "deference",
    buildStart: () => imports.forget(),
    watchChange: () => imports.forget(),
    resolveId: imports.hook,
    load: {
      filter: { id: [SOURCE_ID, Imports.RELAY_ID] },
      handler(this: Context, id) {
        // The dev server reads files itself, which is how it keeps to `server.fs.allow`.
        return imports.relayAt(this, id) ?? (this.environment?.mode === "dev" ? undefined : loadSource.call(this, id));
      },
    },
    transform: {
      filter: { id: SOURCE_ID },
      // Other plugins that come first, as Solid's does, can read only JavaScript.
      order: "pre",
      handler(text, id) {
        // Vite 6.2 and older ignore filters.
        return SOURCE_ID.test(id) ? translateKeepingJsx(this, text, id, jsxOptions) : undefined;
      },
    },
    outputOptions: ignoreRuntime,
  };
  return {
    // Vite's types for Rollup's hooks are Rolldown's copies of them.
    ...(hooks as Plugin),
    enforce: "pre",
    configResolved({ oxc, esbuild }) {
      jsxOptions = oxc ? oxc.jsx : esbuild;
    },
    config(): UserConfig {
      // The dependency scan and workers are builds of their own. Before Vite 8 the scan ran on esbuild.
      const scan = this?.meta.rolldownVersion
        ? { rolldownOptions: { plugins: [rolldownPlugin({ relays: false }) as Plugin] } }
        : { esbuildOptions: { plugins: [esbuildPlugin({ imports: false })] } };
      return {
        optimizeDeps: { ...scan, extensions: [".def"], exclude: [RUNTIME_SPECIFIER] },
        worker: { plugins: () => [compilerPlugin(), jsxPlugin()] },
      };
    },
  };
}
