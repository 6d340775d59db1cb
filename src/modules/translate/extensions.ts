import { extname } from "node:path";

/** The files that are ordinary TypeScript or JSX. */
export const NEIGHBOUR_EXTENSIONS = [".ts", ".mts", ".cts", ".tsx", ".jsx"];

/** The files that Node cannot be left to load. */
export const SOURCE_EXTENSIONS = [".def", ...NEIGHBOUR_EXTENSIONS];

export function isSource(path: string): boolean {
  return SOURCE_EXTENSIONS.includes(extname(path));
}
