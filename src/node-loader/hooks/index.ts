// Node's module hooks. They never wait, so they serve both `module.register` and `module.registerHooks`.
import { readFileSync } from "node:fs";
import type { LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook } from "node:module";
import { extname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isInstalled } from "../../modules/files/paths.ts";
import { resolveImport } from "../../modules/resolve/index.ts";
import { inlineMap } from "../../modules/code/source-map-url.ts";
import { importedFile, isFile, isRelative, RUNTIME_SPECIFIER, RUNTIME_URL } from "../../modules/resolve/specifiers.ts";
import { jsonModule } from "../../modules/translate/stand-ins.ts";
import { NEIGHBOUR_EXTENSIONS } from "../../modules/translate/extensions.ts";
import { compileForNode, configs, lowerForNode } from "./compile-for-node.ts";
import { explainBadImport } from "./explain.ts";
import { CODE_PARAMETER, ENTRY_STAND_IN, type HookSettings } from "../protocol.ts";

export { writeCoverage } from "./coverage.ts";
export { explainMissingExport } from "./explain.ts";
export { requireSource, resolveRequired } from "./require-source.ts";

let settings: HookSettings = {};

export function initialize(given: HookSettings): void {
  settings = given;
}

export const resolve: ResolveHook = (specifier, context, next) => {
  const { parentURL } = context;
  if (specifier === RUNTIME_SPECIFIER) return { url: RUNTIME_URL, format: "module", shortCircuit: true };
  if (specifier === ENTRY_STAND_IN && !parentURL && settings.program) return next(settings.program, context);
  if (codeIn(specifier) !== null) return { url: specifier, shortCircuit: true };
  // The entry of a worker has no importer, and is named by its whole URL.
  const from = parentURL ?? specifier;
  if (!from.startsWith("file:")) return next(specifier, context);

  const importer = fileURLToPath(from);
  const conditions = [...context.conditions];
  const by = conditions.includes("import") ? "import" : "require";
  // Node and the other hooks go first, so that their flags and aliases hold.
  return orElse<ResolveFnOutput>(
    () => next(by === "import" ? spelledAsUrl(specifier, importer) : specifier, context),
    (error) => {
      const found = resolveImport(specifier, importer, { by, conditions, configs });
      if (found.kind !== "file" || found.rule === "node") throw explainBadImport(error, specifier, importer);
      return { url: pathToFileURL(found.path).href + found.suffix, shortCircuit: true };
    },
  );
};

export const load: LoadHook = (url, context, next) => {
  const code = codeIn(url);
  if (code !== null) return asModule(code);
  // An attribute asks for the file as data.
  if (!url.startsWith("file:") || context.importAttributes?.type) return next(url, context);

  const path = fileURLToPath(url);
  if (NEIGHBOUR_EXTENSIONS.includes(extname(path))) {
    // Another loader, such as tsx, may take it. Told that it is a module, Node itself only reads it.
    return andThen(next(url, { ...context, format: "module" }), (result) =>
      textOf(result).trim() === readFileSync(path, "utf8").trim() ? loadSource(path) : result,
    );
  }
  if (path.endsWith(".def") || (url === settings.program && !/\.[cm]?js$/.test(path))) return loadSource(path);
  if (/\.m?js$/.test(path) && !isInstalled(path)) {
    return andThen(next(url, context), (result) => {
      const lowered = result.format === "module" ? lowerForNode(path, textOf(result)) : undefined;
      return lowered ? asModule(inlineMap(lowered.code, lowered.map!)) : result;
    });
  }
  if (!path.endsWith(".json")) return next(url, context);
  return orElse<LoadFnOutput>(
    () => next(url, context),
    (error) => {
      if (!/^ERR_IMPORT_(?:ATTRIBUTE|ASSERTION_TYPE)_MISSING$/.test(error.code ?? "")) throw error;
      return asModule(jsonModule(url, readFileSync(path, "utf8")));
    },
  );
};

function loadSource(path: string): LoadFnOutput {
  const { code, map, format } = compileForNode(path, settings.traceLayouts);
  const source = inlineMap(code, map!);
  if (format === "module") return { format, source, shortCircuit: true };
  // CommonJS whose source comes from a hook gets a `require` that lacks much, so it is compiled again by the usual loader.
  // Node still finds the names of its exports in the copy that never runs.
  const handOver = `module._compile(${JSON.stringify(source)}, __filename, "commonjs");`;
  return {
    format,
    source: `${handOver}\nfunction neverCalled() {\n${code.replace(/^#!/, "//")}\n}`,
    shortCircuit: true,
  };
}

function textOf({ source }: LoadFnOutput): string {
  return typeof source === "string" ? source : new TextDecoder().decode(source ?? undefined);
}

function asModule(source: string): LoadFnOutput {
  return { format: "module", source, shortCircuit: true };
}

function codeIn(url: string): string | null {
  return url.startsWith("file:") && url.includes("?") ? new URL(url).searchParams.get(CODE_PARAMETER) : null;
}

/** A specifier with a bare `#` or `%` in a file's name, escaped so that Node finds the file that a bundler would. */
function spelledAsUrl(specifier: string, importer: string): string {
  if (!isRelative(specifier) || !/[%#?]/.test(specifier)) return specifier;
  const { path, suffix } = importedFile(specifier, importer);
  return isFile(path) ? pathToFileURL(path).href + suffix : specifier;
}

/** `then` for a step that may or may not give a promise. */
function andThen<T>(result: T | Promise<T>, step: (value: T) => T): T | Promise<T> {
  return result instanceof Promise ? result.then(step) : step(result);
}

/** `try` and `catch` for a step that may or may not give a promise. */
function orElse<T>(attempt: () => T | Promise<T>, recover: (error: NodeJS.ErrnoException) => T): T | Promise<T> {
  try {
    const result = attempt();
    return result instanceof Promise ? result.catch(recover) : result;
  } catch (error) {
    return recover(error as NodeJS.ErrnoException);
  }
}
