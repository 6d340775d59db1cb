import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

export function contains(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

export function commonFolder(folders: string[]): string {
  return folders.reduce((common, folder) => {
    while (!contains(common, folder) && dirname(common) !== common) common = dirname(common);
    return common;
  }, folders[0] ?? resolve());
}

/** An absolute path with links followed as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const absolute = resolve(path);
    return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
  }
}

/** Whether a path or a URL is inside an installed package. */
export function isInstalled(path: string): boolean {
  return /(?:^|[\\/])node_modules[\\/]/.test(path);
}
