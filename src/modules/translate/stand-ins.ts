// Code that gives Node what TypeScript lets a module take for granted.
import { extname } from "node:path";
import type { Code } from "../code/index.ts";
import { freshName, prependLine, quote } from "../code/edits.ts";
import { freeUsesOf } from "../outline/free-names.ts";
import { NEIGHBOUR_EXTENSIONS } from "./extensions.ts";
import type { Translation } from "./index.ts";

/** The names of CommonJS that a neighbour uses, though it runs as an ES module. tsc would have made it CommonJS. */
export function borrowedNames(path: string, { code, format }: Pick<Translation, "code" | "format">): Set<string> {
  if (format !== "module" || !NEIGHBOUR_EXTENSIONS.includes(extname(path))) return new Set();
  return new Set(freeUsesOf(["require", "__dirname", "__filename"], code).map(({ name }) => name));
}

/** Declares the `names` that a module borrows from CommonJS. */
export function declareBorrowed(module: Code, names: Set<string>): Code {
  if (names.size === 0) return module;
  const create = freshName("$createRequire", module.code);
  const declarations: Record<string, string> = {
    require: `import { createRequire as ${create} } from "node:module"; const require = ${create}(import.meta.url);`,
    __dirname: "const __dirname = import.meta.dirname;",
    __filename: "const __filename = import.meta.filename;",
  };
  return prependLine(module, [...names].map((name) => declarations[name]).join(" "));
}

/** The module that stands for a JSON file imported with no `with { type: "json" }`. Its keys are exports too. */
export function jsonModule(specifier: string, text: string): string {
  const names = keysOf(text).filter((key) => key !== "default" && !/\p{Surrogate}/u.test(key));
  return [
    `import data from ${quote(specifier)} with { type: "json" };`,
    "export default data;",
    ...names.map((name, index) => `const $${index} = data[${quote(name)}]; export { $${index} as ${quote(name)} };`),
    "",
  ].join("\n");
}

function keysOf(text: string): string[] {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "object" && value !== null && !Array.isArray(value) ? Object.keys(value) : [];
  } catch {
    // Node reports the fault when it reads the file.
    return [];
  }
}
