// The module that `module.register` loads, in the thread that it makes for hooks.
import { loadHooks } from "./load-hooks.ts";

export const { initialize, resolve, load } = loadHooks();
