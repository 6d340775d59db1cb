import { readFileSync, statSync } from "node:fs";
import type { ConfigFiles } from "../../modules/config/index.ts";
import { outlineOfCommonJs } from "../../modules/outline/index.ts";
import { resolveImport } from "../../modules/resolve/index.ts";
import { isRelative } from "../../modules/resolve/specifiers.ts";
import { isSource } from "../../modules/translate/extensions.ts";

/** A larger file is a package's built output, and would be slow to parse. */
const LARGEST_READ = 64 * 1024;

const answers = new WeakMap<ConfigFiles, Map<string, string | undefined>>();

/** The source that a package's entry is, or imports directly. Node cannot load such a package. */
export function unbuiltFileOf(entry: string, configs: ConfigFiles): string | undefined {
  const known = answers.get(configs) ?? new Map<string, string | undefined>();
  answers.set(configs, known);
  if (!known.has(entry)) known.set(entry, isSource(entry) ? entry : importedSource(entry, configs));
  return known.get(entry);
}

function importedSource(entry: string, configs: ConfigFiles): string | undefined {
  if (!/\.[cm]?js$/.test(entry) || statSync(entry).size > LARGEST_READ) return undefined;
  for (const { kind, specifier } of outlineOfCommonJs(readFileSync(entry, "utf8")).requests) {
    if (!isRelative(specifier) || (kind !== "static" && kind !== "require")) continue;
    const found = resolveImport(specifier, entry, { by: kind === "static" ? "import" : kind, configs });
    if (found.kind === "file" && isSource(found.path)) return found.path;
  }
  return undefined;
}
