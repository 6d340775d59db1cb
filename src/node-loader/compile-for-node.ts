import { fileURLToPath, pathToFileURL } from "node:url";
import { compileModule } from "../compiler/compile.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { compileForTarget } from "../modules/lower.ts";
import { readSource } from "../modules/read-source.ts";
import { printReport, reportOf } from "../modules/report.ts";
import { shownPath } from "../modules/shown-path.ts";
import { inlineMap } from "../modules/source-map-url.ts";
import { isRelative, reportBadImport } from "../modules/specifiers.ts";
import { STDERR, wantsColour } from "../modules/standard-streams.ts";
import type { LoadFailure } from "./protocol.ts";

export const THIS_NODE = `node${process.versions.node.replace(/-.*/, "")}`;

/** To Node, the main module of `deference run` is the command itself. */
const BECOME_MAIN = `if ("main" in import.meta) import.meta.main = true;`;

/** The JavaScript for a source file, with its map inline, for the Node that is running. */
export function compileForNode(url: string, { main = false } = {}): string {
  const path = fileURLToPath(url);
  const filename = shownPath(path);
  try {
    const source = readSource(path, filename);
    const { code, map, warnings } = compileForTarget(source, { filename, target: THIS_NODE });
    if (!url.includes("/node_modules/")) printReport(reportOf(warnings, source));
    const placed = { ...map!, sources: [pathToFileURL(path).href] };
    if (!main || !code.includes("import.meta")) return inlineMap(code, placed);
    return inlineMap(`${BECOME_MAIN}\n${code.replace(/^#!/, "//")}`, { ...placed, mappings: `;${placed.mappings}` });
  } catch (error) {
    throw error instanceof CompileError ? loadFailure(error) : error;
  }
}

/** Node's error for an import that leads nowhere, turned into one that shows the import. Its `code` is kept. */
export function explainBadImport(original: NodeJS.ErrnoException, specifier: string, importer: string): unknown {
  const { code = "" } = original;
  const absent = isRelative(specifier)
    ? ["ERR_MODULE_NOT_FOUND", "ERR_UNSUPPORTED_DIR_IMPORT", "ELOOP"].includes(code)
    : original.message.startsWith("Cannot find package");
  if (!absent) return original;

  try {
    const reporter = new Reporter(shownPath(importer), readSource(importer));
    const { requests } = compileModule(reporter.source, { sourceMap: false });
    const request = requests.find((candidate) => candidate.specifier === specifier);
    if (request) reportBadImport(reporter, request, importer);
    reporter.throwIfErrors();
    return original;
  } catch (error) {
    // `import.meta.resolve` answers with the `url` of the error.
    const { url } = original as { url?: string };
    return error instanceof CompileError ? Object.assign(loadFailure(error), { code, url }) : error;
  }
}

/** The compiler's own stack and data would only bury the message, wherever this ends up printed. */
function loadFailure(error: CompileError): LoadFailure {
  const hidden = (value: unknown): PropertyDescriptor => ({ value, configurable: true, writable: true });
  return Object.defineProperties(new Error(error.message), {
    name: hidden(error.name),
    stack: hidden(`${error.name}: ${error.message}`),
    diagnostics: hidden(error.diagnostics),
    deferenceReport: hidden(error.render({ colour: wantsColour(STDERR) })),
  }) as LoadFailure;
}
