import type { WebpackPluginInstance } from "webpack";
import { unplugin } from "./unplugin.ts";

/** Compiles `.def` files in webpack: `plugins: [deference()]`. */
export default function deference(): WebpackPluginInstance {
  return unplugin.webpack();
}
