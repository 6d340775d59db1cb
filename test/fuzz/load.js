import { parse } from "acorn";
import * as runtime from "../../dist/runtime.js";
import { Reporter } from "../../src/diagnostics/reporter.ts";
import { DEFAULT_TARGET, lowerJavaScript } from "../../src/modules/translate/lower.ts";

const AsyncFunction = (async () => {}).constructor;

/**
 * A compiled module, lowered as `run` and `build` lower it, as an async function of its globals. Imported as a module,
 * it would never be freed.
 */
export async function load(compiled) {
  let { code } = lowerJavaScript({ code: compiled, map: null }, DEFAULT_TARGET, new Reporter("input.js", compiled));
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const helpers = {};
  for (const { start, end, specifiers } of body.filter(({ type }) => type === "ImportDeclaration").reverse()) {
    for (const { local, imported } of specifiers) helpers[local.name] = Reflect.get(runtime, imported.name);
    code = code.slice(0, start) + code.slice(end);
  }
  return (globals) => {
    const names = { ...globals, ...helpers };
    return new AsyncFunction(...Object.keys(names), `"use strict";${code}`)(...Object.values(names));
  };
}
