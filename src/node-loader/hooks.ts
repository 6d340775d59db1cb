// Node's module hooks. They never wait, so they serve both `module.register` and `module.registerHooks`.
import type { LoadFnOutput, LoadHook, ModuleFormat, ResolveFnOutput, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { importedFile, isFile, isRelative, RUNTIME_SPECIFIER, RUNTIME_URL } from "../modules/specifiers.ts";
import { compileForNode, explainBadImport } from "./compile-for-node.ts";
import { CODE_PARAMETER, MAIN_PREFIX } from "./protocol.ts";

/** A hook may give any word as a format, though Node's types list only its own. */
const MAIN_FORMAT = "deference-main" as ModuleFormat;

export const resolve: ResolveHook = (specifier, context, next) => {
  if (specifier === RUNTIME_SPECIFIER) return { url: RUNTIME_URL, format: "module", shortCircuit: true };
  if (specifier.startsWith(MAIN_PREFIX)) {
    return { url: specifier.slice(MAIN_PREFIX.length), format: MAIN_FORMAT, shortCircuit: true };
  }
  if (codeIn(specifier) !== null) return { url: specifier, shortCircuit: true };

  const { parentURL = "" } = context;
  if (!hasExtension(parentURL, ".def")) return next(specifier, context);
  const importer = fileURLToPath(parentURL);
  return orElse<ResolveFnOutput>(
    () => next(spelledAsUrl(specifier, importer), context),
    (error) => {
      throw explainBadImport(error, specifier, importer);
    },
  );
};

export const load: LoadHook = (url, context, next) => {
  const asModule = (source: string): LoadFnOutput => ({ format: "module", source, shortCircuit: true });
  const code = codeIn(url);
  if (code !== null) return asModule(code);
  if (context.format === MAIN_FORMAT) return asModule(compileForNode(url, { main: true }));
  if (hasExtension(url, ".def")) return asModule(compileForNode(url));
  if (!hasExtension(url, ".ts", ".mts")) return next(url, context);

  // TypeScript is ours to load only when neither Node nor another hook takes it.
  return orElse<LoadFnOutput>(
    () => next(url, context),
    (error) => {
      if (error.code !== "ERR_UNKNOWN_FILE_EXTENSION") throw error;
      return asModule(compileForNode(url));
    },
  );
};

function hasExtension(url: string, ...extensions: string[]): boolean {
  return url.startsWith("file:") && extensions.some((extension) => new URL(url).pathname.endsWith(extension));
}

function codeIn(url: string): string | null {
  return url.startsWith("file:") ? new URL(url).searchParams.get(CODE_PARAMETER) : null;
}

/** A specifier with a bare `#` or `%` in a file's name, escaped so that Node finds the file that a bundler would. */
function spelledAsUrl(specifier: string, importer: string): string {
  if (!isRelative(specifier) || !/[%#?]/.test(specifier)) return specifier;
  const { path, suffix } = importedFile(specifier, importer);
  return isFile(path) ? pathToFileURL(path).href + suffix : specifier;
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
