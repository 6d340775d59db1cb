import type { Compiler } from "webpack";
import { applyToCompiler } from "./hosts/webpack/index.ts";
import type { Options } from "./shared/options.ts";

export type { Options };

/** Compiles `.def` files in Rspack: `plugins: [deference()]`. */
export default function deference(options: Options = {}): { apply(compiler: unknown): void } {
  return { apply: (compiler) => applyToCompiler(compiler as Compiler, options) };
}
