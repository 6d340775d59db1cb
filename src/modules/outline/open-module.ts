import type { Span } from "../../diagnostics/lines.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { transform } from "../esbuild/transform.ts";
import { DEFAULT_TARGET, lowerJavaScript } from "../translate/lower.ts";
import type { ModuleKind } from "../resolve/module-kind.ts";
import { outlineOfCommonJs, outlineOfModule, type Outline } from "./index.ts";
import { identityMap, spanInSource } from "../code/positions.ts";
import { shownPath } from "../files/shown-path.ts";
import { translate, type TranslateOptions, type Translation } from "../translate/index.ts";

/** A file as JavaScript, with what it imports and exports. */
export interface OpenModule extends Pick<Translation, "code" | "map" | "format" | "warnings"> {
  path: string;
  kind: Exclude<ModuleKind, "asset">;
  source: string;
  outline: Outline;
}

type Options = Omit<TranslateOptions, "sourceMap" | "jsx">;

/** Throws `CompileError`. Code that differs from its source always has a map, which diagnostics find their way by. */
export function openModule(file: Pick<OpenModule, "path" | "kind" | "source">, options: Options): OpenModule {
  const { path, kind, source } = file;
  const { code, map, format, warnings } =
    kind === "source" ? translate(path, source, options) : lowerPlain(file, options);
  const outline = format === "module" ? outlineOfModule(code, shownPath(path)) : outlineOfCommonJs(code);
  return { path, kind, source, code, map, format, warnings, outline };
}

/** Plain JavaScript stays as it is, unless it has syntax that the target lacks. */
function lowerPlain(
  { path, kind, source }: Pick<OpenModule, "path" | "kind" | "source">,
  { target = DEFAULT_TARGET, always = false }: Options,
): Pick<OpenModule, "code" | "map" | "format" | "warnings"> {
  const reporter = new Reporter(shownPath(path), source);
  const unmapped = { code: source, map: null };
  const mapped = () => ({ code: source, map: identityMap(source, reporter.file) });
  if (kind === "commonjs") {
    const lowered = always ? transform(mapped(), { target: target.split(",") }, reporter) : unmapped;
    return { ...lowered, format: "commonjs", warnings: [] };
  }
  const changes = always || lowerJavaScript(unmapped, target, reporter).code !== source;
  return {
    ...(changes ? lowerJavaScript(mapped(), target, reporter, always) : unmapped),
    format: "module",
    warnings: [],
  };
}

/** Where in the module's source a span of its code came from. */
export function placeIn(module: OpenModule, span: Span): Span {
  return spanInSource(span, module, module.source);
}
