import type { UnpluginInstance } from "unplugin";
import type { Connect, Plugin, UserConfig } from "vite";
import { compile } from "../../compiler/compile.ts";
import { RUNTIME_SPECIFIER } from "../../modules/specifiers.ts";
import { RUNTIME_PATH, SOURCE_ID } from "../module-id.ts";
import { ignoreRuntime, loadSource } from "./rollup.ts";

/** Vitest's default, and the same for `.def`. */
const TEST_FILES = ["**/*.{test,spec}.?(c|m)[jt]s?(x)", "**/*.{test,spec}.def"];

const SCRIPT_SOURCE = /(<script\b[^>]*?\ssrc\s*=\s*["']?[^"'>?]+\.def)(?:\?(t=\d+))?(?=["'\s>])/gi;

type VitestConfig = UserConfig & { test?: { include?: string[] } };

export function viteHooks(plugins: UnpluginInstance<undefined, false>): Partial<Plugin> {
  return {
    config(config: VitestConfig): VitestConfig {
      // The dependency scan and workers are builds of their own. Before Vite 8 the scan ran on esbuild.
      const scan = this?.meta.rolldownVersion
        ? { rolldownOptions: { plugins: [plugins.rolldown()] } }
        : { esbuildOptions: { plugins: [plugins.esbuild()] } };
      return {
        optimizeDeps: { ...scan, extensions: [".def"], exclude: [RUNTIME_SPECIFIER] },
        worker: { plugins: () => [plugins.vite()] },
        test: config.test?.include ? {} : { include: [...TEST_FILES] },
      };
    },
    load: {
      filter: { id: SOURCE_ID },
      handler(id) {
        // The dev server reads files itself, which is how it keeps to `server.fs.allow`.
        return this.environment.mode === "dev" ? undefined : loadSource.call(this, id);
      },
    },
    outputOptions: ignoreRuntime,
    configureServer(server) {
      server.middlewares.use(markAsScript);
    },
    transformIndexHtml: {
      order: "post",
      // Importers ask for `main.def?import`. Under a second URL the browser would run the module twice.
      handler: (html) =>
        html.replace(SCRIPT_SOURCE, (_, tag: string, time?: string) => `${tag}?import${time ? `&${time}` : ""}`),
    },
  };
}

/**
 * Vite knows a script of an unknown extension only by this header. It has another value for a worker, and browsers
 * send it only to HTTPS and localhost.
 */
const markAsScript: Connect.NextHandleFunction = ({ url = "", headers }, _response, next) => {
  const destination = headers["sec-fetch-dest"];
  if (SOURCE_ID.test(url) && (!destination || /(?:worker|worklet)$/.test(destination))) {
    headers["sec-fetch-dest"] = "script";
  }
  next();
};

/** The dev server serves the runtime as a module of its own, with no map to list it in. */
export function runtimeMapPlugin(): Plugin {
  return {
    name: "deference:runtime-map",
    apply: "serve",
    transform(text, id) {
      if (id !== RUNTIME_PATH.replaceAll("\\", "/")) return undefined;
      // JavaScript compiles to itself, so this only makes the map. Vite drops the map of code that is unchanged.
      const { code, map } = compile(text, { filename: id });
      return { code: `${code}\n`, map: { ...map!, ignoreList: [0], x_google_ignoreList: [0] } };
    },
  };
}
