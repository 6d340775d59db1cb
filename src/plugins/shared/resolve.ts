// A host's own resolver knows the user's aliases, conditions and externals, so it is asked first. Ours fills the gaps.
import { extname, isAbsolute, resolve } from "node:path";
import type { ConfigFiles } from "../../modules/config/index.ts";
import { isInstalled } from "../../modules/files/paths.ts";
import { resolveImport } from "../../modules/resolve/index.ts";

/**
 * The file of the project that `specifier` names, where a host may miss it: by TypeScript's rule, `#imports` or the
 * package's own name. Plain paths and installed packages are the host's affair.
 */
export function projectFileFor(specifier: string, importer: string, configs: ConfigFiles): string | undefined {
  if (!isAbsolute(importer) || specifier.startsWith("\0")) return undefined;
  if (isInstalled(importer) && extname(importer) !== ".def") return undefined;
  const found = resolveImport(specifier, resolve(importer), { configs });
  if (found.kind !== "file" || found.installed || (found.route === "path" && found.rule === "node")) return undefined;
  return found.path + found.suffix;
}

/** Whether to take our file over the host's: it has none, or it took `a.js` in a `.def` file where `check` takes `a.ts`. */
export function overrules(ours: string, hosts: string | undefined, importer: string): boolean {
  if (hosts === undefined) return true;
  const stem = (path: string): string => resolve(path).replace(/\.(?:[cm]?[jt]sx?|json)$/, "");
  return extname(importer) === ".def" && resolve(ours) !== resolve(hosts) && stem(ours) === stem(hosts);
}
