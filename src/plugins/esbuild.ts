import type { Plugin } from "esbuild";
import { unplugin } from "./unplugin.ts";

/** Compiles `.def` files in esbuild: `plugins: [deference()]`. */
export default function deference(): Plugin {
  return unplugin.esbuild();
}
