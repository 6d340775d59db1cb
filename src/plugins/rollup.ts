import type { Plugin } from "rollup";
import { rollupPlugin } from "./hosts/rollup/index.ts";
import type { Options } from "./shared/options.ts";

export type { Options };

/** Compiles `.def` files in Rollup: `plugins: [deference()]`. */
export default function deference(options: Options = {}): Plugin {
  return rollupPlugin(options);
}
