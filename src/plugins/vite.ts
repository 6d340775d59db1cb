import type { Plugin } from "vite";
import { runtimeMapPlugin } from "./hosts/vite.ts";
import { unplugin } from "./unplugin.ts";

/** Compiles `.def` files in Vite and Vitest: `plugins: [deference()]`. */
export default function deference(): Plugin[] {
  return [unplugin.vite(), runtimeMapPlugin()];
}
