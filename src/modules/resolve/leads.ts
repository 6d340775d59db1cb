// Where a specifier points, before anything asks whether a file is there.
import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { ConfigFiles, Package } from "../config/index.ts";
import { loadPackage } from "../load-package.ts";
import { importedFile, isRelative } from "./specifiers.ts";

/**
 * How a specifier reaches its file: as a path or a `file:` URL, through the `imports` of the importer's package, by that
 * package's own name, through an installed package, or through tsconfig.json's `paths`, `baseUrl` or `rootDirs`.
 */
export type Route = "path" | "imports" | "self" | "package" | "tsconfig";

export interface Lead {
  path: string;
  /** The specifier's query and fragment. */
  suffix: string;
  route: Route;
  /** When Node tries extensions, `main` and `index` on the path. */
  completed: "never" | "by require" | "always";
  /** For an installed package. Its `specifier` is the one that names it, even where the import said `#name`. */
  installed?: { name: string; folder: string; specifier: string };
}

/** A module that is no file: one of Node's own, or a URL. */
export interface External {
  kind: "external";
  specifier: string;
}

export interface Search {
  importer: string;
  conditions: readonly string[];
  configs: ConfigFiles;
}

export const PACKAGE_NAME = /^((?:@[^/]+\/)?[^/]+)(?:\/(.*))?$/s;

/** Where Node looks. A package's maps may give several places, or none. */
export function nodeLeads(specifier: string, search: Search): Lead[] | External {
  if (isRelative(specifier) || isAbsolute(specifier)) {
    const { path, suffix } = importedFile(specifier, search.importer);
    const ending = /(?:^|\/)\.{0,2}$/.test(specifier) && !path.endsWith(sep) ? sep : "";
    return [{ path: path + ending, suffix, route: "path", completed: "by require" }];
  }
  if (specifier.startsWith("file:")) return fileUrlLeads(specifier);
  if (isBuiltin(specifier) || URL.canParse(specifier)) return { kind: "external", specifier };
  return specifier.startsWith("#") ? importsLeads(specifier, search) : packageLeads(specifier, search);
}

/** Where only TypeScript looks. */
export function tsconfigLeads(specifier: string, { importer, configs }: Search): Lead[] {
  const tsconfig = configs.tsconfigOf(importer);
  if (!tsconfig) return [];
  const [, name, suffix] = /^(.[^?]*)(.*)$/s.exec(specifier) ?? ["", "", ""];
  const paths = isRelative(name) ? tsconfig.twinsOf(join(dirname(importer), name)) : tsconfig.aliasesOf(name);
  return paths.map((path) => ({ path, suffix, route: "tsconfig", completed: "never" }));
}

/** A package's own maps name its output. TypeScript goes from there to the source, so that nothing need be built first. */
export function inputLeads(lead: Lead, { importer, configs }: Search): Lead[] {
  if (lead.route !== "imports" && lead.route !== "self") return [];
  return (configs.tsconfigOf(importer)?.inputsOf(lead.path) ?? []).map((path) => ({ ...lead, path }));
}

function fileUrlLeads(specifier: string): Lead[] {
  return orNone(() => {
    const url = new URL(specifier);
    return [{ path: fileURLToPath(url), suffix: url.search + url.hash, route: "path", completed: "never" }];
  });
}

function importsLeads(specifier: string, search: Search): Lead[] | External {
  const own = search.configs.packageOf(dirname(search.importer));
  if (!own?.manifest.imports) return [];
  const { imports } = own.manifest;
  const targets = orNone(() => loadPackage("resolve-pkg-maps").resolveImports(imports, specifier, search.conditions));
  if (targets.length > 0 && !isRelative(targets[0])) {
    return targets[0].startsWith("#") ? [] : nodeLeads(targets[0], { ...search, importer: manifestOf(own) });
  }
  return targets.map((target) => mappedLead(target, own, "imports"));
}

function packageLeads(specifier: string, { importer, conditions, configs }: Search): Lead[] {
  const [, name, subpath = ""] = PACKAGE_NAME.exec(specifier) ?? [];
  if (name === undefined) return [];
  const exported = (from: Package, route: Route): Lead[] =>
    orNone(() => loadPackage("resolve-pkg-maps").resolveExports(from.manifest.exports!, subpath, conditions)).map(
      (target) => mappedLead(target, from, route),
    );

  const own = configs.packageOf(dirname(importer));
  if (own?.manifest.name === name && own.manifest.exports) return exported(own, "self");

  const folder = installedFolder(name, dirname(importer));
  if (folder === undefined) return [];
  const manifest = configs.manifestIn(folder);
  const installed = { name, folder, specifier };
  if (manifest?.exports) return exported({ folder, manifest }, "package").map((lead) => ({ ...lead, installed }));
  const completed = subpath === "" ? "always" : "by require";
  return [{ path: join(folder, subpath || sep), suffix: "", route: "package", completed, installed }];
}

function mappedLead(target: string, from: Package, route: Route): Lead {
  return { ...importedFile(target, manifestOf(from)), route, completed: "never" };
}

function manifestOf({ folder }: Package): string {
  return join(folder, "package.json");
}

export function installedFolder(name: string, from: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return folder;
  return dirname(from) === from ? undefined : installedFolder(name, dirname(from));
}

/** A map that lacks the specifier, or is malformed, leads nowhere. */
function orNone<T>(find: () => T[]): T[] {
  try {
    return find();
  } catch {
    return [];
  }
}
