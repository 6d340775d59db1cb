// Importing this module under Bun is enough for its runtime: `preload = ["deference/bun"]` in bunfig.toml.
import { setUpBun, type BunPlugin } from "./hosts/bun.ts";

declare const Bun: { plugin(plugin: BunPlugin): void } | undefined;

/** Compiles `.def` files in `Bun.build`: `plugins: [deference()]`. */
export default function deference(): BunPlugin {
  return { name: "deference", setup: setUpBun };
}

// A plugin that bunfig.toml names for Bun's dev server is used as it is exported, without a call.
deference.setup = setUpBun;

if (typeof Bun !== "undefined") Bun.plugin(deference());
