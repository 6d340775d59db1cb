// Node's module hooks. They never wait, so they serve both `module.register` and `module.registerHooks`.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import type { LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook } from "node:module";
import { isInstalled } from "../modules/files/paths.ts";
import { RUNTIME_SPECIFIER, RUNTIME_URL } from "../modules/resolve/runtime.ts";
import { NEIGHBOUR_EXTENSIONS } from "../modules/translate/extensions.ts";
import { loadTranslator, saveTranslator } from "./load-translator.ts";
import { asModule, CODE_PARAMETER, ENTRY_STAND_IN, type HookSettings } from "./protocol.ts";

/** This only spares most plain files a parse. */
const MAY_BE_NEWER = /\b(?:using|accessor)\s|(?<!["'\w]|\* )@/;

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
  const mayBeMisread = conditions.includes("import") && /^\..*[%#?]/s.test(specifier);
  // Node and the other hooks go first, so that their flags and aliases hold.
  return orElse<ResolveFnOutput>(
    () => next(mayBeMisread ? loadTranslator().spelledAsUrl(specifier, importer) : specifier, context),
    (error) => loadTranslator().resolveRefused(error, specifier, importer, conditions),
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
  if (/\.m?js$/.test(path) && !isInstalled(path) && url !== RUNTIME_URL) {
    return andThen(next(url, context), (result) => {
      const source = result.format === "module" ? textOf(result) : "";
      return MAY_BE_NEWER.test(source) ? (loadTranslator().loadLowered(path, source) ?? result) : result;
    });
  }
  if (!path.endsWith(".json")) return next(url, context);
  return orElse<LoadFnOutput>(
    () => next(url, context),
    (error) => {
      if (!/^ERR_IMPORT_(?:ATTRIBUTE|ASSERTION_TYPE)_MISSING$/.test(error.code ?? "")) throw error;
      return loadTranslator().loadJson(url, path);
    },
  );
};

function loadSource(path: string): LoadFnOutput {
  const ready = settings.ready?.get(path);
  // The file may have changed by the time it is imported again under another query.
  settings.ready?.delete(path);
  if (ready !== undefined) return asModule(ready);
  const loaded = loadTranslator().loadSource(path, settings.traceLayouts);
  if (path.endsWith(".def")) saveTranslator();
  return loaded;
}

function textOf({ source }: LoadFnOutput): string {
  return typeof source === "string" ? source : new TextDecoder().decode(source ?? undefined);
}

function codeIn(url: string): string | null {
  return url.startsWith("file:") && url.includes("?") ? new URL(url).searchParams.get(CODE_PARAMETER) : null;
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
