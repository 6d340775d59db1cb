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
  const content = text.slice("// ".length, text.indexOf("\n"));
  // Bytecode holds the script's path, which stack traces and coverage show, so each copy of the package has its own.
  const key = `${name}-${content}-${hashOf(url.href)}`;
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

/** FNV-1a, since `node:crypto` is slow to load. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16);
}
