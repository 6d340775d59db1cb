import type { Plugin } from "rolldown";
import { rolldownPlugin } from "./hosts/rollup/index.ts";

/** Compiles `.def` files in Rolldown: `plugins: [deference()]`. */
export default function deference(): Plugin {
  return rolldownPlugin() as Plugin;
}
