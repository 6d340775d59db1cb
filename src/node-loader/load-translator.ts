import { loadScript, type LoadedScript } from "../start-up/load-script.ts";
import type * as Translator from "./translator/index.ts";

let script: LoadedScript<typeof Translator> | undefined;

/** The translator holds the compiler, so a thread loads it only once it has work for it. */
export function loadTranslator(): typeof Translator {
  return (script ??= loadScript("translator")).exports;
}

/** Call this once the translator has compiled some of the dialect. */
export function saveTranslator(): void {
  script?.saveBytecode();
}
