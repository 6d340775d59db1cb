import { pathToFileURL } from "node:url";
import { compileModule } from "../../compiler/compile.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import type { Code } from "../../modules/code/index.ts";
import { identityMap } from "../../modules/code/positions.ts";
import { ConfigFiles } from "../../modules/config/index.ts";
import { isInstalled } from "../../modules/files/paths.ts";
import { readSource } from "../../modules/files/read-source.ts";
import { printReport, reportOf } from "../../modules/terminal/report.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { outcomeOf } from "../../modules/outcome.ts";
import { lowerJavaScript } from "../../modules/translate/lower.ts";
import { borrowedNames, declareBorrowed } from "../../modules/translate/stand-ins.ts";
import { STDERR, wantsColour } from "../../modules/terminal/standard-streams.ts";
import { translate, type TranslateOptions, type Translation } from "../../modules/translate/index.ts";
import type { LoadFailure } from "../protocol.ts";

export const THIS_NODE = `node${process.versions.node.replace(/-.*/, "")}`;

/** As Node does with package.json, the loader reads each configuration file once. */
export const configs = new ConfigFiles();

/** Translates a source for the Node that is running. Throws `CompileError`. */
export function translateForNode(
  path: string,
  options: Pick<TranslateOptions, "traceLayouts" | "runtime"> = {},
): Translation & { source: string } {
  const source = readSource(path, shownPath(path));
  const translation = translate(path, source, { ...options, target: THIS_NODE, forNode: true, configs });
  const { code, map } = declareBorrowed(translation, borrowedNames(path, translation));
  return { ...translation, source, code, map: { ...map!, sources: [pathToFileURL(path).href] } };
}

/** The same for a module that is about to run. It prints the warnings, and throws a `LoadFailure`. */
export function compileForNode(path: string, traceLayouts = false): Translation {
  try {
    const translation = translateForNode(path, { traceLayouts });
    if (!isInstalled(path)) printReport(reportOf(translation.warnings, translation.source));
    return translation;
  } catch (error) {
    throw error instanceof CompileError ? loadFailure(error) : error;
  }
}

/** A plain ES module with `using`, decorators and `accessor` lowered, as a build lowers them. Nothing if it has none. */
export function lowerForNode(path: string, source: string): Code | undefined {
  const read = outcomeOf(() => compileModule(source, { sourceMap: false }));
  // What is wrong with plain JavaScript is for Node to say.
  if (read instanceof CompileError || !read.needsLowering || read.code !== source) return undefined;
  const plain = { code: source, map: identityMap(source, pathToFileURL(path).href) };
  const lowered = outcomeOf(() => lowerJavaScript(plain, THIS_NODE, new Reporter(shownPath(path), source)));
  return lowered instanceof CompileError ? undefined : lowered;
}

/** The compiler's own stack and data would only bury the message, wherever this ends up printed. */
export function loadFailure(error: CompileError): LoadFailure {
  const hidden = (value: unknown): PropertyDescriptor => ({ value, configurable: true, writable: true });
  return Object.defineProperties(new Error(error.message), {
    name: hidden(error.name),
    stack: hidden(`${error.name}: ${error.message}`),
    diagnostics: hidden(error.diagnostics),
    deferenceReport: hidden(error.render({ colour: wantsColour(STDERR) })),
  }) as LoadFailure;
}
