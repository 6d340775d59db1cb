import { dirname, resolve } from "node:path";
import type { OutputBundle } from "rollup";
import { RUNTIME_PATH } from "../../shared/module-id.ts";

/** The default rule lists node_modules, where the runtime is not if the package is linked from a checkout. */
export function ignoreRuntime<Options extends { sourcemapIgnoreList?: unknown }>(options: Options): Options {
  const sourcemapIgnoreList = (source: string, map: string): boolean =>
    source.includes("node_modules") || resolve(dirname(map), source) === RUNTIME_PATH;
  return { ...options, sourcemapIgnoreList: options.sourcemapIgnoreList ?? sourcemapIgnoreList };
}

/** Rollup writes the list only under the name it had before it was standard. */
export function standardiseIgnoreLists(bundle: OutputBundle): void {
  for (const chunk of Object.values(bundle)) {
    if (chunk.type !== "chunk" || !chunk.map || !("x_google_ignoreList" in chunk.map)) continue;
    Object.assign(chunk.map, { ignoreList: chunk.map.x_google_ignoreList });
    const asset = bundle[chunk.sourcemapFileName ?? ""];
    if (asset?.type !== "asset" || typeof asset.source !== "string") continue;
    asset.source = JSON.stringify({ ...JSON.parse(asset.source), ignoreList: chunk.map.x_google_ignoreList });
  }
}
