import type { Connect, Plugin } from "vite";
import { compile } from "../../../compiler/compile.ts";
import { RUNTIME_PATH, SOURCE_ID } from "../../shared/module-id.ts";

const SCRIPT_SOURCE = /(<script\b[^>]*?\ssrc\s*=\s*["']?[^"'>?]+\.def)(?:\?(t=\d+))?(?=["'\s>])/gi;

/** Has the dev server treat a request for a `.def` file as one for a script. */
export function devServerPlugin(): Plugin {
  return {
    name: "deference:dev-server",
    enforce: "pre",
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
