import { readFileSync, statSync } from "node:fs";
import type { ConfigFiles } from "../../modules/config/index.ts";
import { isInstalled } from "../../modules/files/paths.ts";
import { outlineOfCommonJs } from "../../modules/outline/index.ts";
import { resolveImport } from "../../modules/resolve/index.ts";
import { isSource } from "../../modules/translate/extensions.ts";

/** A larger file is a package's built output, and a package of more files is one too. Both would be slow to search. */
const LARGEST_READ = 64 * 1024;
const MOST_READ = 200;

/** Whatever may be a relative import. It spares nearly every file a parse, and decides nothing. */
const MAY_IMPORT = /\b(from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]*)["']/g;

/** What is installed stays as it is while a build watches. */
const ofInstalled = new Map<string, string | undefined>();
const ofLinked = new WeakMap<ConfigFiles, typeof ofInstalled>();

/** The file of a package that Node cannot load: a source, or a module whose import only TypeScript's rule resolves. */
export function unbuiltFileOf(entry: string, configs: ConfigFiles): string | undefined {
  if (!ofLinked.has(configs)) ofLinked.set(configs, new Map());
  const known = isInstalled(entry) ? ofInstalled : ofLinked.get(configs)!;
  if (!known.has(entry)) known.set(entry, search(entry, configs));
  return known.get(entry);
}

function search(entry: string, configs: ConfigFiles): string | undefined {
  if (isSource(entry)) return entry;
  const files = new Set([entry]);
  for (const file of files) {
    if (!/\.[cm]?js$/.test(file) || statSync(file).size > LARGEST_READ) continue;
    const code = readFileSync(file, "utf8");
    for (const [, word, specifier] of code.matchAll(MAY_IMPORT)) {
      const found = resolveImport(specifier, file, { by: word === "require" ? word : "import", configs });
      if (found.kind !== "file") continue;
      if (isSource(found.path) || found.rule === "typescript") {
        if (loads(code, specifier)) return isSource(found.path) ? found.path : file;
      } else if (files.size < MOST_READ) files.add(found.path);
    }
  }
  return undefined;
}

function loads(code: string, specifier: string): boolean {
  return outlineOfCommonJs(code).requests.some(
    (request) =>
      request.specifier === specifier && (request.kind === "static" || request.loader?.onlyResolves === false),
  );
}
