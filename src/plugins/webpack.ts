import type { WebpackPluginInstance } from "webpack";
import { applyToCompiler } from "./hosts/webpack/index.ts";
import type { Options } from "./shared/options.ts";

export type { Options };

/** Compiles `.def` files in webpack: `plugins: [deference()]`. */
export default function deference(options: Options = {}): WebpackPluginInstance {
  return { apply: (compiler) => applyToCompiler(compiler, options) };
}
