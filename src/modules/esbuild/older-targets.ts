// Has esbuild lower an ES module for an engine older than Node 20.
import type { TransformOptions } from "esbuild";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Code } from "../code/index.ts";
import { withFieldNamesFixed } from "./field-names.ts";
import { analysisOf } from "./repair.ts";
import { markedAsModule, transform } from "./transform.ts";

/** The built-ins that esbuild's helpers refer to. */
const HELPERS_USE = /^(?:Object|Symbol|Promise|Reflect|Math|RegExp|BigInt|Weak(?:Map|Set)|(?:Type|Suppressed)?Error)$/;

export function lowerWithEsbuild(input: Code, target: string, reporter: Reporter): Code {
  const analysis = analysisOf(input.code);
  const settings: TransformOptions = { target: target.split(","), loader: "jsx", jsx: "preserve" };
  // Only when it is given a format does esbuild rename what is in its helpers' way. It then regroups the exports too.
  if ([...(analysis?.scope.bindings?.keys() ?? [])].some((name) => HELPERS_USE.test(name)))
    Object.assign(settings, { format: "esm", treeShaking: false });
  const { code, map } = withFieldNamesFixed(input, target);
  return transform({ code: markedAsModule(code), map }, settings, reporter);
}
