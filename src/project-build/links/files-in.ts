import { readdirSync } from "node:fs";
import { join } from "node:path";
import { contains } from "../../modules/files/paths.ts";
import { isFile } from "../../modules/resolve/specifiers.ts";
import { isSystemError } from "../../modules/files/system-error.ts";
import type { Origin } from "./destination.ts";

/**
 * The files in a folder that a module may name, in order. Folders below it count too, unless it holds the module:
 * a path that starts at `./` or `../` would otherwise bring the whole project along.
 */
export function filesIn(folder: string, origin: Origin, deep = !contains(folder, origin.module.path)): string[] {
  origin.plan.folders.add(folder);
  try {
    const items = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    return items.flatMap((item) => {
      const path = join(folder, item.name);
      if (item.name.startsWith(".") || item.name === "node_modules" || origin.outputPaths.isOutput(path)) return [];
      if (item.isDirectory()) return deep ? filesIn(path, origin, deep) : [];
      return isFile(path) ? [path] : [];
    });
  } catch (error) {
    if (isSystemError(error)) return [];
    throw error;
  }
}
