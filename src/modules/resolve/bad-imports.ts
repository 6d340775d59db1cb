// A `.def` file is named in full, which is easy to forget in an alias, where no path on disk shows the slip.
import type { Span } from "../../diagnostics/lines.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { ConfigFiles } from "../config/index.ts";
import { resolveImport } from "./index.ts";
import { reportBadImport } from "./specifiers.ts";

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
  if (inFull === undefined) reportBadImport(reporter, request, importer);
  else reporter.report("import-missing", request, { specifier, suggestion: `Did you mean \`${inFull}\`?` });
}
