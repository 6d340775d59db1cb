// A `.def` file is named in full, which is easy to forget in an alias, where no path on disk shows the slip.
import { dirname } from "node:path";
import type { Span } from "../../diagnostics/lines.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { ConfigFiles } from "../config/index.ts";
import { resolveImport } from "./index.ts";
import { installedFolder, PACKAGE_NAME } from "./leads.ts";
import { isRelative, reportBadImport } from "./specifiers.ts";

/** The spelling by which a specifier that leads nowhere would reach a `.def` file. */
export function spelledInFull(specifier: string, importer: string, configs: ConfigFiles): string | undefined {
  const stem = specifier.replace(/\.[jt]sx?$|\/$/, "");
  return [`${stem}.def`, `${stem}/index.def`].find(
    (spelling) => resolveImport(spelling, importer, { configs }).kind === "file",
  );
}

/** Says why an import leads to no file. */
export function reportMissing(
  reporter: Reporter,
  request: Span & { specifier: string },
  importer: string,
  configs: ConfigFiles,
): void {
  const { specifier } = request;
  const inFull = spelledInFull(specifier, importer, configs);
  const suggestion = inFull === undefined ? mapThatLacks(specifier, importer, configs) : `Did you mean \`${inFull}\`?`;
  if (suggestion === undefined) reportBadImport(reporter, request, importer);
  else reporter.report("import-missing", request, { specifier, suggestion });
}

function mapThatLacks(specifier: string, importer: string, configs: ConfigFiles): string | undefined {
  if (specifier.startsWith("#")) return "The `imports` of the nearest package.json lead to no file for it.";
  const [, name] = PACKAGE_NAME.exec(specifier) ?? [];
  const folder = name === undefined || isRelative(specifier) ? undefined : installedFolder(name, dirname(importer));
  if (folder === undefined) return undefined;
  return `\`${name}\` is installed, but ${configs.manifestIn(folder)?.exports ? "its `exports` give" : "it has"} no such file.`;
}
