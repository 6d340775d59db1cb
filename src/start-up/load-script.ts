// Where the compiler must start quickly, it is built as a script: one file, which needs no module loader and whose
// bytecode can be cached. See src/packaging/bundle-start-up.ts.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import { readCache, writeCache } from "./code-cache.ts";

export type ScriptName = "compile" | "translator";

export interface LoadedScript<Exports> {
  exports: Exports;
  /** V8 compiles a function when it is first called, so call this once the script has done its usual work. */
  saveBytecode(): void;
}

type Wrapper = (require: NodeJS.Require, module: { exports: unknown }, importMetaUrl: string) => void;

export function loadScript<Exports>(name: ScriptName): LoadedScript<Exports> {
  const url = new URL(`./${name}.script.js`, import.meta.url);
  // The build writes only ASCII, which this reads fastest.
  const text = readFileSync(url, "latin1");
  // The first line is a comment that holds a hash of the rest.
  const key = `${name}-${text.slice("// ".length, text.indexOf("\n"))}`;
  const cachedData = readCache(key);
  const script = new Script(text, { filename: fileURLToPath(url), cachedData });
  const module = { exports: {} as Exports };
  (script.runInThisContext() as Wrapper)(createRequire(url), module, url.href);

  let isSaved = cachedData !== undefined && !script.cachedDataRejected;
  return {
    exports: module.exports,
    saveBytecode() {
      if (!isSaved) writeCache(key, () => script.createCachedData());
      isSaved = true;
    },
  };
}
