import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Config, Engine } from "./engine.ts";
import { normalise } from "./paths.ts";

const SOURCE = /\.(def|[cm]?ts|tsx)$/;
const NOT_OWN = /^(\.|(node_modules|bower_components|jspm_packages)$)/;

/** The nearest tsconfig.json from `folder` upwards. */
export function nearestConfig(folder: string): string | undefined {
  const path = normalise(join(folder, "tsconfig.json"));
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : nearestConfig(dirname(folder));
}

/** The configuration at a path, then those that it references. Never empty. */
export function configsFrom(engine: Engine, path: string | undefined): Config[] {
  if (path === undefined) return [{ path, files: [], references: [] }];
  const configs: Config[] = [];
  const paths = new Set([path]);
  for (const each of paths) {
    const config = engine.readConfig(each);
    configs.push(config);
    for (const reference of config.references) paths.add(reference);
  }
  return configs;
}

/** The sources under a folder that no tsconfig.json lists, but for packages and hidden folders. */
export function sourcesIn(folder: string, visited = new Set<string>()): string[] {
  const names = namesIn(folder, visited).filter((name) => !NOT_OWN.test(name));
  const paths = names.sort().map((name) => normalise(join(folder, name)));
  const folders = new Set(paths.filter(isFolder));
  return [
    ...paths.filter((path) => SOURCE.test(path) && !folders.has(path) && existsSync(path) && !isBuilt(path)),
    ...[...folders].flatMap((inner) => sourcesIn(inner, visited)),
  ];
}

/** A folder that cannot be read is empty, and so is one that a link leads to a second time. */
function namesIn(folder: string, visited: Set<string>): string[] {
  try {
    const real = realpathSync(folder);
    if (visited.has(real)) return [];
    visited.add(real);
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** A declaration beside its JavaScript is found through imports, and is most often a build's output. */
function isBuilt(path: string): boolean {
  return /\.d\.[cm]?ts$/.test(path) && existsSync(path.replace(/\.d\.([cm]?)ts$/, ".$1js"));
}
