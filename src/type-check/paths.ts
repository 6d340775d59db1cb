import { dirname, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const RUNTIME = "deference/runtime";

/** An absolute path as TypeScript writes it, with forward slashes on every system. */
export const normalise = (path: string): string => resolve(path).replaceAll("\\", "/");

/** A path as diagnostics show it. */
export const shown = (path: string): string => relative(".", path) || ".";

/** The folder of the runtime's declarations in the built package. */
export const runtimeTypes = (): string => normalise(fileURLToPath(new URL("./types/runtime", import.meta.url)));

export const isDef = (path: string): boolean => path.endsWith(".def");

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.replace(/\/?$/, "/"));
}

/** How the file at `from` imports the one at `to`. */
export function specifierOf(to: string, from: string): string {
  return relative(dirname(from), to)
    .replaceAll("\\", "/")
    .replace(/^(?!\.\.\/)/, "./");
}
