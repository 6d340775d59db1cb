// The search is worth only what it can find: here it meets compilers that are broken on purpose.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { meaningFault } from "./meaning/compare.js";
import { sourceOf } from "./meaning/print/index.js";
import { programs } from "./meaning/programs.js";
import { search } from "./search.js";

const pathOf = (file) => fileURLToPath(new URL(`../../src/${file}`, import.meta.url));

async function compilerWith(file, right, wrong) {
  const path = pathOf(`compiler/3-lower/shared/${file}`);
  const original = readFileSync(path, "utf8");
  expect(original, "the line to break has changed").toContain(right);
  const patch = (plugin) =>
    plugin.onLoad({ filter: /\.ts$/ }, (loaded) =>
      loaded.path === path ? { contents: original.replace(right, wrong), loader: "ts" } : undefined,
    );
  const { outputFiles } = await build({
    entryPoints: [pathOf("index.ts")],
    bundle: true,
    packages: "external",
    format: "cjs",
    write: false,
    plugins: [{ name: "sabotage", setup: patch }],
  });
  const module = {};
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports.compile;
}

test.each([
  ["`until` takes in its end", "ranges.ts", 'range.inclusive ? "<=" : "<"', '"<="'],
  ["a comprehension's index counts from 1", "comprehensions.ts", "ir.literal(0)", "ir.literal(1)"],
  ["`extenuate` swallows an error that no arm takes", "patterns/extenuate.ts", "ir.throws(error)", "ir.run(error)"],
  [
    "`defer` runs at once",
    "defer.ts",
    "const cleanup = deferredBody(lx, node)",
    "const cleanup = []; before.push(...deferredBody(lx, node))",
  ],
  ["a deference parameter cannot take a plain value", "deference.ts", 'binding?.lazy === "certain"', "true"],
])("it finds that %s", async (_, file, right, wrong) => {
  const compile = await compilerWith(file, right, wrong);
  const check = { cases: programs, fault: (program) => meaningFault(program, compile), show: sourceOf };
  const { report } = await search(check, { seed: 1, count: 500, shrink: false });
  expect(report).toMatch(/^wrong log/);
});
