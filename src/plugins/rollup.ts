import type { Plugin } from "rollup";
import { unplugin } from "./unplugin.ts";

/** Compiles `.def` files in Rollup: `plugins: [deference()]`. */
export default function deference(): Plugin {
  return unplugin.rollup();
}
