import { loadScript } from "../start-up/load-script.ts";
import type * as Exports from "./hooks/index.ts";

export type Hooks = typeof Exports;

let hooks: Hooks | undefined;

/** The hooks hold the compiler. Where they have a thread of their own, the program's thread seldom needs it. */
export function loadHooks(): Hooks {
  if (hooks) return hooks;
  const { exports, saveBytecode } = loadScript<Hooks>("hooks");
  const load: Hooks["load"] = (url, context, next) => {
    const loaded = exports.load(url, context, next);
    if (url.endsWith(".def")) saveBytecode();
    return loaded;
  };
  return (hooks = { ...exports, load });
}
