import { parse } from "acorn";
import { transform } from "esbuild";
import * as runtime from "../../dist/runtime.js";

const AsyncFunction = (async () => {}).constructor;

/** A compiled module as an async function of its globals. Imported as a module, it would never be freed. */
export async function load(module) {
  const tree = parse(module, { ecmaVersion: "latest", sourceType: "module" });
  const { start = 0, end = 0, specifiers = [] } = tree.body.find(({ type }) => type === "ImportDeclaration") ?? {};
  const helpers = Object.fromEntries(
    specifiers.map(({ local, imported }) => [local.name, Reflect.get(runtime, imported.name)]),
  );
  let code = module.slice(0, start) + module.slice(end);
  // As a module, so that esbuild keeps its own helpers clear of the program's names, and reads it as strict.
  if (/\busing\b/.test(code))
    ({ code } = await transform(`${code}\nexport {}`, {
      format: "esm",
      treeShaking: false,
      supported: { using: false },
    }));
  return (globals) => {
    const names = { ...globals, ...helpers };
    return new AsyncFunction(...Object.keys(names), `"use strict";${code}`)(...Object.values(names));
  };
}
