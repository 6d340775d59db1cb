import { createUnplugin, type UnpluginOptions } from "unplugin";
import { setUpEsbuild } from "./hosts/esbuild.ts";
import { reportToRollup, rollupHooks } from "./hosts/rollup.ts";
import { viteHooks } from "./hosts/vite.ts";
import { isAsset, reportToWebpack, setUpWebpack } from "./hosts/webpack.ts";
import { fileOf, RUNTIME_PATH, RUNTIME_REQUEST, SOURCE_ID } from "./module-id.ts";
import { translate } from "./translate.ts";

const name = "deference";

/** The plugin for every bundler. What one of them needs beyond this is in `hosts/`. */
export const unplugin = createUnplugin<undefined, false>((_options, { framework }): UnpluginOptions => {
  // unplugin's own esbuild hooks drop a message's source line, and write the runtime's absolute path into the bundle.
  if (framework === "esbuild") return { name, esbuild: { setup: setUpEsbuild } };

  return {
    name,
    enforce: "pre",
    resolveId: { filter: { id: RUNTIME_REQUEST }, handler: () => RUNTIME_PATH },
    transform: {
      filter: { id: SOURCE_ID },
      handler(text, id) {
        const native = this.getNativeBuildContext?.();
        const loader = native?.framework === "webpack" ? native.loaderContext : undefined;
        if (loader && isAsset(loader)) return undefined;
        const translation = translate(fileOf(id), text);
        if (loader) reportToWebpack(loader, translation);
        else reportToRollup(this, translation);
        return translation.output;
      },
    },
    rollup: rollupHooks(),
    vite: viteHooks(unplugin),
    webpack: setUpWebpack,
  };
});
