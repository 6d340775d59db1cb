// How `require` loads a source on a Node whose hooks run in another thread, where it does not pass through them.
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Code } from "../../modules/code/index.ts";
import { applyEdits, quote } from "../../modules/code/edits.ts";
import { outlineOfModule } from "../../modules/outline/index.ts";
import { resolveImport } from "../../modules/resolve/index.ts";
import { inlineMap } from "../../modules/code/source-map-url.ts";
import { RUNTIME_SPECIFIER, RUNTIME_URL } from "../../modules/resolve/runtime.ts";
import { compileForNode, configs } from "./compile-for-node.ts";

export interface CommonJsModule {
  _compile(code: string, path: string, format: string): void;
}

/** The file that TypeScript's rule gives for a specifier that Node's refused. */
export function resolveRequired(specifier: string, importer: string): string | undefined {
  if (specifier === RUNTIME_SPECIFIER) return fileURLToPath(RUNTIME_URL);
  const found = resolveImport(specifier, importer, { by: "require", configs });
  return found.kind === "file" && found.rule === "typescript" ? found.path : undefined;
}

export function requireSource(module: CommonJsModule, path: string): void {
  const compiled = compileForNode(path);
  const { code, map } = compiled.format === "module" ? withImportsLoaded(compiled, path) : compiled;
  module._compile(inlineMap(code, map!), path, compiled.format);
}

/**
 * Such a Node runs no hook for the imports of a required module either, but it does take what is already loaded.
 * So they are loaded first, in their order, and then named by their exact URLs.
 */
function withImportsLoaded(module: Code, path: string): Code {
  const edits = outlineOfModule(module.code, path).requests.flatMap(({ kind, specifier, attributed, start, end }) => {
    if (kind !== "static") return [];
    const found = resolveImport(specifier === RUNTIME_SPECIFIER ? RUNTIME_URL : specifier, path, { configs });
    if (found.kind !== "file") return [];
    if (!attributed) createRequire(path)(found.path);
    const attributes = !attributed && found.path.endsWith(".json") ? ' with { type: "json" }' : "";
    return [{ start, end, text: quote(pathToFileURL(found.path).href) + attributes }];
  });
  return applyEdits(module, edits);
}
