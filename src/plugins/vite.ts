import type { Plugin } from "vite";
import { vitePlugins } from "./hosts/vite/index.ts";

/** Compiles `.def` files in Vite and Vitest: `plugins: [deference()]`. */
export default function deference(): Plugin[] {
  return vitePlugins();
}
