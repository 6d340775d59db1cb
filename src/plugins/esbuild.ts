import type { Plugin } from "esbuild";
import { esbuildPlugin } from "./hosts/esbuild/index.ts";

/** Compiles `.def` files in esbuild: `plugins: [deference()]`. */
export default function deference(): Plugin {
  return esbuildPlugin();
}
