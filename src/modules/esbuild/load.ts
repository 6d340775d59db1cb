import { createRequire } from "node:module";
import type * as Esbuild from "esbuild";

/** Loaded late because most files never need it, and by `require` because Node's module hooks cannot wait. */
export function loadEsbuild(): typeof Esbuild {
  return createRequire(import.meta.url)("esbuild") as typeof Esbuild;
}
