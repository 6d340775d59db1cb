// Imports point one way: a folder may use only those before it.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const ORDER = [
  "runtime/",
  "src/diagnostics/",
  "src/compiler/ast/",
  "src/compiler/ir/",
  "src/compiler/1-parse/",
  "src/compiler/2-analyse/",
  "src/compiler/3-lower/shared/",
  "src/compiler/3-lower/layouts/",
  "src/compiler/3-lower/javascript/",
  "src/compiler/3-lower/typed/",
  "src/compiler/3-lower/downlevel/",
  "src/compiler/3-lower/",
  "src/compiler/4-emit/",
  "src/compiler/",
  "src/full-tree/",
  "src/formatter/",
  "src/linter/",
  "src/modules/",
  "src/migrate/",
  "src/type-check/",
  "src/project-build/",
  "src/start-up/",
  "src/node-loader/",
  "src/plugins/",
  "src/language-server/",
  "src/tsserver-plugin/",
  "src/cli/",
  "src/",
];

const layerOf = (path) => ORDER.findIndex((folder) => path.startsWith(folder));

const imports = ["runtime", "src"]
  .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => join(root, name)))
  .filter((path) => path.endsWith(".ts"))
  .flatMap((from) =>
    [...readFileSync(from, "utf8").matchAll(/(?:^(?:import|export|\}).* from |[ (]import\()"([^"]+)"/gm)].map(
      ([, specifier]) => ({
        from,
        to: specifier.startsWith(".") ? join(dirname(from), specifier) : specifier,
      }),
    ),
  );

test("no folder imports a later one", () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ from, to }) => layerOf(to) > layerOf(from))).toEqual([]);
});

test("the lowerings are siblings: none imports another", () => {
  const sideOf = (path) => /3-lower\/(javascript|typed|downlevel)\//.exec(path)?.[1];
  const within = imports.filter(({ from, to }) => sideOf(from) && sideOf(to));
  expect(new Set(within.map(({ from }) => sideOf(from)))).toEqual(new Set(["javascript", "typed", "downlevel"]));
  expect(within.filter(({ from, to }) => sideOf(from) !== sideOf(to))).toEqual([]);
});

test("the compiler and the runtime import no package and no Node API, so they run in a browser", () => {
  const portable = imports.filter(({ from }) => layerOf(from) <= layerOf("src/compiler/compile.ts"));
  expect(portable.filter(({ to }) => layerOf(to) < 0)).toEqual([]);
});
