// Has esbuild lower an ES module for an engine older than Node 20.
import type { TransformOptions } from "esbuild";
import { search } from "../../compiler/3-lower/shared/search.ts";
import type { Class, Module } from "../../compiler/ast/index.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Code } from "../code/index.ts";
import { loadEsbuild } from "./load.ts";
import { analysisOf } from "./repair.ts";
import { markedAsModule, transform } from "./transform.ts";

/** The built-ins that esbuild's helpers refer to. */
const HELPERS_USE = /^(?:Object|Symbol|Promise|Reflect|Math|RegExp|BigInt|Weak(?:Map|Set)|(?:Type|Suppressed)?Error)$/;

const keepsFields = new Map<string, boolean>();

export function lowerWithEsbuild(input: Code, target: string, reporter: Reporter): Code {
  const analysis = analysisOf(input.code);
  const settings: TransformOptions = { target: target.split(","), loader: "jsx", jsx: "preserve" };
  // Only when it is given a format does esbuild rename what is in its helpers' way. It then regroups the exports too.
  if ([...(analysis?.scope.bindings?.keys() ?? [])].some((name) => HELPERS_USE.test(name)))
    Object.assign(settings, { format: "esm", treeShaking: false, keepNames: true });
  // Once fields are moved out of a class, only calls of a helper can give it, and the functions in it, their names.
  if (analysis && hasFields(analysis.module) && !targetKeepsFields(target)) settings.keepNames = true;
  return transform({ ...input, code: markedAsModule(input.code) }, settings, reporter);
}

function hasFields(module: Module): boolean {
  return search<Class>(module, "Class").some(({ members }) =>
    members.some(({ definition }) => definition.type !== "Method" || definition.key.type === "PrivateName"),
  );
}

/** esbuild has no way to ask what a target supports, but it needs no variable for a class that it can leave alone. */
function targetKeepsFields(target: string): boolean {
  if (!keepsFields.has(target)) {
    const probe = "(class { static #a() { #a in this } static { this } static b; #c })";
    const { code } = loadEsbuild().transformSync(probe, { target: target.split(",") });
    keepsFields.set(target, code.startsWith("(class"));
  }
  return keepsFields.get(target)!;
}
