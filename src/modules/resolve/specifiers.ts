import { statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Span } from "../../diagnostics/lines.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import { suggestPath } from "../files/nearest-name.ts";
import { isAbsent, isSystemError, reasonFor } from "../files/system-error.ts";

export interface ImportedFile {
  path: string;
  /** The specifier's query and fragment. */
  suffix: string;
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** The file that a relative specifier names. It is a URL, as in Node, unless only a plain path finds a file. */
export function importedFile(specifier: string, importer: string): ImportedFile {
  const literal = { path: resolve(dirname(importer), specifier), suffix: "" };
  if (!/[%#?]/.test(specifier)) return literal;
  try {
    const url = new URL(specifier, pathToFileURL(importer));
    const path = fileURLToPath(url);
    return isFile(path) || !isFile(literal.path) ? { path, suffix: url.search + url.hash } : literal;
  } catch {
    return literal;
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The relative URL by which the file `from` reaches `to`. Only what a URL would misread is escaped. */
export function relativeUrl(from: string, to: string): string {
  const route = relative(dirname(from), to);
  // On Windows, no relative path leads to another drive.
  if (isAbsolute(route)) return pathToFileURL(to, { windows: true }).href;
  const parts = route.split(sep);
  return parts.map((part) => part.replace(/[%#?:\\\p{Cc}\u2028\u2029]|^ | $/gu, encodeURIComponent)).join("/");
}

/** Says why an import leads to no file, with the nearest name that would. */
export function reportBadImport(reporter: Reporter, request: Span & { specifier: string }, importer: string): void {
  const { specifier } = request;
  if (!isRelative(specifier)) {
    const suggestion = 'A package must be installed, and the path of a file starts with "./" or "../".';
    return reporter.report("import-missing", request, { specifier, suggestion });
  }
  const { path } = importedFile(specifier, importer);
  try {
    statSync(path);
    reporter.report("import-unreadable", request, {
      specifier,
      reason: "it is a folder with no `index` of JavaScript or TypeScript",
    });
  } catch (error) {
    if (!isSystemError(error)) throw error;
    if (isAbsent(error, path)) {
      reporter.report("import-missing", request, { specifier, suggestion: suggestPath(specifier, dirname(importer)) });
    } else reporter.report("import-unreadable", request, { specifier, reason: reasonFor(error, path) });
  }
}
