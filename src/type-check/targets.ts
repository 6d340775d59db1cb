import { statSync } from "node:fs";
import { dirname } from "node:path";
import { failFile } from "../modules/files/file-error.ts";
import { failToRead } from "../modules/files/read-source.ts";
import { configsFrom, nearestConfig, sourcesIn } from "./config.ts";
import type { Config, Engine, Target } from "./engine.ts";
import { isDef, isWithin, normalise } from "./paths.ts";

const SOURCE = /\.(def|[cm]?[jt]s|[jt]sx)$/;

/** Sorts the files and folders that the user named by the tsconfig.json that governs them. */
export function targetsOf(engine: Engine, paths: string[]): Target[] {
  const configs = new Map<string | undefined, Config[]>();
  function governing(folder: string): Config[] {
    const key = nearestConfig(folder);
    if (!configs.has(key)) configs.set(key, configsFrom(engine, key));
    return configs.get(key)!;
  }

  const files = paths.flatMap((written) => {
    const path = normalise(written);
    const found = isFolder(written) ? filesIn(path, governing(path)) : [path].filter((file) => SOURCE.test(file));
    return found.length > 0 ? found : failFile(written, "nothing-to-check");
  });

  const roots = new Map<Config, string[]>();
  for (const file of new Set(files)) {
    const nearest = governing(dirname(file));
    const config =
      [...nearest, ...[...configs.values()].flat()].find(({ files }) => files.includes(file)) ?? nearest[0];
    if (!roots.has(config)) roots.set(config, []);
    roots.get(config)!.push(file);
  }
  return [...roots].map(([config, roots]) => ({ config, roots }));
}

/** What the configuration lists in a folder. One that lists no .def file there was not written with them in mind. */
function filesIn(folder: string, configs: Config[]): string[] {
  const listed = configs.flatMap(({ files }) => files).filter((file) => isWithin(file, folder));
  if (listed.some(isDef)) return listed;
  const present = sourcesIn(folder);
  return listed.length > 0 ? [...listed, ...present.filter(isDef)] : present;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    return failToRead(error, path);
  }
}
