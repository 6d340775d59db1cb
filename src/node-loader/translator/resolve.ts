// The imports that Node cannot resolve by itself.
import type { ResolveFnOutput } from "node:module";
import { pathToFileURL } from "node:url";
import { resolveImport } from "../../modules/resolve/index.ts";
import { importedFile, isFile, isRelative } from "../../modules/resolve/specifiers.ts";
import { configs } from "./compile-for-node.ts";
import { explainBadImport } from "./explain.ts";

/** Tries TypeScript's rules on an import that Node refused with `error`. */
export function resolveRefused(
  error: NodeJS.ErrnoException,
  specifier: string,
  importer: string,
  conditions: string[],
): ResolveFnOutput {
  const by = conditions.includes("import") ? "import" : "require";
  const found = resolveImport(specifier, importer, { by, conditions, configs });
  if (found.kind !== "file" || found.rule === "node") throw explainBadImport(error, specifier, importer);
  return { url: pathToFileURL(found.path).href + found.suffix, shortCircuit: true };
}

/** A specifier with a bare `#` or `%` in a file's name, escaped so that Node finds the file that a bundler would. */
export function spelledAsUrl(specifier: string, importer: string): string {
  if (!isRelative(specifier)) return specifier;
  const { path, suffix } = importedFile(specifier, importer);
  return isFile(path) ? pathToFileURL(path).href + suffix : specifier;
}
