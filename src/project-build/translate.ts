import { basename } from "node:path";
import { compileModule, type ModuleRequest } from "../compiler/compile.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { compileForTarget, lower, markedAsModule } from "../modules/lower.ts";
import { shownPath } from "../modules/shown-path.ts";
import { relativeUrl, RUNTIME_SPECIFIER } from "../modules/specifiers.ts";
import type { BuildOptions } from "./options.ts";
import type { Placed } from "./placement.ts";
import type { OutputFile } from "./plan.ts";
import { withMap } from "./with-map.ts";

/** It also finds calls in comments, which costs no more than a file copied in vain. */
const REQUIRE_CALL = /(?<=\b(?:require|import)\s*\(\s*)(["'])((?:(?!\1)[^\\\n])+)\1(?=\s*[,)])/g;

export interface Translation {
  files: OutputFile[];
  requests: ModuleRequest[];
  usesRuntime: boolean;
  warnings: Diagnostic[];
}

type Rewrite = (specifier: string) => string;

/** The output for one module of an unbundled build. */
export function translate(module: Placed, text: string, rewrite: Rewrite, options: BuildOptions): Translation {
  return (module.kind === "source" ? compileSource : copyJavaScript)(module, text, rewrite, options);
}

function compileSource({ path, output }: Placed, text: string, rewrite: Rewrite, options: BuildOptions): Translation {
  const origin = shownPath(path);
  const { code, map, requests, usesRuntime, warnings } = compileForTarget(text, {
    filename: origin,
    sourceMap: options.sourceMap !== "none",
    runtime: rewrite(RUNTIME_SPECIFIER),
    rewriteSpecifier: rewrite,
    target: options.target,
    always: options.target !== undefined,
  });
  const placedMap = map && { ...map, file: basename(output), sources: [relativeUrl(output, path)] };
  const files = withMap({ path: output, contents: code, origin }, placedMap, options.sourceMap);
  return { files, requests, usesRuntime, warnings };
}

/** The compiler only finds the imports, because it would read `nil` and `f<T>(x)` its own way. */
function copyJavaScript(module: Placed, text: string, rewrite: Rewrite, { target }: BuildOptions): Translation {
  const origin = shownPath(module.path);
  const requests =
    module.kind === "esm" ? compileModule(text, { filename: origin, sourceMap: false }).requests : requireCalls(text);

  let code = text;
  for (const { specifier, start, end } of requests.toSorted((a, b) => b.start - a.start)) {
    const rewritten = rewrite(specifier);
    if (rewritten !== specifier) code = code.slice(0, start) + JSON.stringify(rewritten) + code.slice(end);
  }
  if (target !== undefined && module.kind === "esm") code = markedAsModule(code);
  const contents = lowerJavaScript(code, origin, target);
  return { files: [{ path: module.output, contents, origin }], requests, usesRuntime: false, warnings: [] };
}

/** Plain JavaScript is left as it is unless the user names a target. */
export function lowerJavaScript(code: string, filename: string, target: string | undefined): string {
  if (target === undefined) return code;
  const segments = [{ source: 0, generated: 0, length: code.length }];
  return lower({ code, map: null, segments }, target, new Reporter(filename, code)).code;
}

function requireCalls(text: string): ModuleRequest[] {
  return [...text.matchAll(REQUIRE_CALL)].map(({ 0: literal, 2: specifier, index }) => {
    return { specifier, dynamic: true, start: index, end: index + literal.length };
  });
}
