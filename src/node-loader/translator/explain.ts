// Node's errors in linking name no line. These work out the diagnostic only once Node has failed, so success pays nothing.
import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { checkImportedNames, type LookUp } from "../../modules/outline/imported-names.ts";
import { kindOf } from "../../modules/resolve/module-kind.ts";
import { openModule, placeIn, type OpenModule } from "../../modules/outline/open-module.ts";
import { outcomeOf } from "../../modules/outcome.ts";
import { isInstalled } from "../../modules/files/paths.ts";
import { readSource } from "../../modules/files/read-source.ts";
import { resolveImport } from "../../modules/resolve/index.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { reportMissing } from "../../modules/resolve/bad-imports.ts";
import { isRelative } from "../../modules/resolve/specifiers.ts";
import { isSource } from "../../modules/translate/extensions.ts";
import { configs, loadFailure, THIS_NODE } from "./compile-for-node.ts";
import type { LoadFailure } from "../protocol.ts";

const UNMAPPED = ["ERR_PACKAGE_PATH_NOT_EXPORTED", "ERR_PACKAGE_IMPORT_NOT_DEFINED"];

const ABSENT = ["ERR_MODULE_NOT_FOUND", "ERR_UNSUPPORTED_DIR_IMPORT", "ELOOP"];

/** Node's error for an import that leads nowhere, turned into one that shows the import. Its `code` is kept. */
export function explainBadImport(original: NodeJS.ErrnoException, specifier: string, importer: string): unknown {
  const { code = "", message } = original;
  const absent = isRelative(specifier) ? ABSENT.includes(code) : /^Cannot find (?:package|module)/.test(message);
  const module = (absent || UNMAPPED.includes(code)) && isSource(importer) ? open(importer) : undefined;
  const request = module?.outline.requests.find((candidate) => candidate.specifier === specifier);
  if (!module || !request) return original;

  const failure = failureIn(module, (reporter) => {
    reportMissing(reporter, { ...placeIn(module, request), specifier }, importer, configs);
  });
  // `import.meta.resolve` answers with the `url` of the error.
  return failure ? Object.assign(failure, { code, url: (original as { url?: string }).url }) : original;
}

/** The diagnostic for Node's "does not provide an export named", whose stack starts with the importer's place. */
export function explainMissingExport({ stack = "" }: SyntaxError): LoadFailure | undefined {
  const [, place = ""] = /^\s*(.*):\d+$/m.exec(stack) ?? [];
  const importer = place.startsWith("file:") ? fileURLToPath(place) : place;
  const module = isAbsolute(importer) ? open(importer) : undefined;
  const opened = new Map<string, OpenModule | undefined>();
  const lookUp: LookUp = (specifier, from) => {
    const found = resolveImport(specifier, from.path, { by: from.format === "module" ? "import" : "require", configs });
    if (found.kind !== "file" || (isInstalled(found.path) && !isSource(found.path))) return undefined;
    if (!opened.has(found.path)) opened.set(found.path, open(found.path));
    return opened.get(found.path);
  };
  return module && failureIn(module, (reporter) => checkImportedNames(module, lookUp, reporter));
}

function open(path: string): OpenModule | undefined {
  const known = kindOf(path, configs);
  if (known === "asset" && /\.(?:json|node|wasm)$/.test(path)) return undefined;
  // The program that `deference run` starts may have any extension.
  const kind = known === "asset" ? "source" : known;
  const options = { target: THIS_NODE, forNode: true, configs };
  const module = outcomeOf(() => openModule({ path, kind, source: readSource(path) }, options));
  return module instanceof CompileError ? undefined : module;
}

function failureIn({ path, source }: OpenModule, check: (reporter: Reporter) => void): LoadFailure | undefined {
  const reporter = new Reporter(shownPath(path), source);
  check(reporter);
  return reporter.errors.length > 0 ? loadFailure(new CompileError(reporter.errors, source)) : undefined;
}
