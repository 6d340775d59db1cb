import { relative } from "node:path";
import type { PluginBuild } from "esbuild";
import { ConfigFiles } from "../../../modules/config/index.ts";
import { relayCode, Relays } from "../../shared/commonjs.ts";
import { overrules, projectFileFor } from "../../shared/resolve.ts";

const RELAY = "commonjs";

/** Marks a question that this plugin put to esbuild itself. */
const ASKED = Symbol("asked");

/** Makes the imports of `.def` files mean what they do under `deference run`. */
export function resolveFromDialect(build: PluginBuild, root: string): void {
  let configs: ConfigFiles, relays: Relays;
  build.onStart(() => {
    configs = new ConfigFiles();
    relays = new Relays();
  });

  build.onResolve({ filter: /^/, namespace: "file" }, async ({ path, importer, resolveDir, kind, ...rest }) => {
    if (!importer.endsWith(".def") || rest.pluginData === ASKED || rest.with?.type) return undefined;
    const ours = projectFileFor(path, importer, configs);
    const wanted = kind === "require-call" ? undefined : relays.wantedWithDefault(importer, path);
    if (ours === undefined && wanted === undefined) return undefined;

    const hosts = await build.resolve(path, { importer, namespace: "file", resolveDir, kind, pluginData: ASKED });
    if (hosts.external) return undefined;
    const overruled = ours !== undefined && overrules(ours, hosts.errors.length > 0 ? undefined : hosts.path, importer);
    const file = overruled ? ours : hosts.path;
    if (wanted === undefined || !relays.isCommonJs(file)) return overruled ? { path: ours } : undefined;

    // esbuild loads one module for each path and suffix.
    const name = `${relative(root, file).replaceAll("\\", "/")}.mjs`;
    const pluginData = { contents: relayCode(file, wanted), resolveDir };
    return { namespace: RELAY, path: name, suffix: `?${String(wanted)}`, pluginData, sideEffects: hosts.sideEffects };
  });

  build.onLoad({ filter: /^/, namespace: RELAY }, ({ pluginData }) => pluginData);
}
