import { chmodSync, cpSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import * as published from "rxjs";
import { expect, test } from "vitest";
import { applyChanges } from "../../src/migrate/apply.ts";
import { scratch } from "../support/command.js";

const FILES = {
  "package.json": '{ "type": "module" }',
  "main.ts": 'import { area, Shape } from "./src/area"\nconsole.log(area(<Shape>{ side: 3 }))',
  "src/area.ts":
    'import { Shape } from "./shape"\nexport { Shape }\nexport const area = (s: Shape): string => s.side ** 2',
  "src/shape.ts": 'console.log("never loaded")\nexport interface Shape { side: number }',
  "src/old.js": "module.exports = 1",
};

test("a dry run says what the real one does, and a project with a type error still runs", async () => {
  const folder = scratch(FILES);
  chmodSync(folder.path("src/area.ts"), 0o755);
  const lines = "rename src/area.ts → src/area.def\nrename src/shape.ts → src/shape.def\nupdate main.ts\n";
  const dry = await folder.deference(["migrate", "src", "--dry-run"]);
  expect(dry).toMatchObject({ code: 0, stdout: expect.stringContaining(lines) });
  expect(folder.snapshot(".")).toEqual(FILES);

  const real = await folder.deference(["migrate", "src"]);
  expect(real).toMatchObject({ code: 0, stdout: `${lines}2 renamed, 1 updated, 1 left.\n`, stderr: dry.stderr });
  expect(real.stderr).toMatch(/src\/old\.js:1:1: .*CommonJS/);
  expect(folder.list("src")).toEqual(["area.def", "old.js", "shape.def"]);
  expect(statSync(folder.path("src/area.def")).mode & 0o777).toBe(0o755);
  expect(await folder.deference(["run", "main.ts"])).toMatchObject({ code: 0, stdout: "9\n" });
});

test.each([
  ["a name is taken", { "src/shape.def": "// mine" }, /shape\.ts:1:1: error\[name-taken\]/],
  ["two files would get one name", { "src/shape.jsx": "export {}" }, /error\[name-taken\]/],
  ["an import leads nowhere", { "src/z.ts": 'import "./shap"' }, /z\.ts:1:9: error\[import-missing\]/],
  ["the tsconfig.json cannot be read", { "tsconfig.json": '{ "extends": "./absent" }' }, /tsconfig\.json.*absent/],
])("nothing changes if %s", async (_, more, message) => {
  const folder = scratch({ ...FILES, ...more });
  expect(await folder.deference(["migrate", "src"])).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  expect(folder.snapshot(".")).toEqual({ ...FILES, ...more });
});

test("a write that fails undoes those before it", () => {
  const folder = scratch(FILES);
  const change = (from, to) => ({ path: folder.path(from), newPath: folder.path(to), contents: Buffer.from("new") });
  const changes = [
    change("main.ts", "main.ts"),
    change("src/area.ts", "src/area.def"),
    change("src/shape.ts", "src/old.js"),
  ];
  expect(() => applyChanges(changes)).toThrow(/EEXIST/);
  expect(folder.snapshot(".")).toEqual(FILES);
});

test("all of rxjs migrates, builds and works", { timeout: 120_000 }, async () => {
  const folder = scratch({ "package.json": '{ "type": "module" }' });
  for (const name of ["src", "tsconfig.json"])
    cpSync(`node_modules/rxjs/${name}`, folder.path(name), { recursive: true });
  expect((await folder.deference(["migrate", "src"])).code).toBe(0);
  expect(folder.list("src").filter((name) => name.endsWith(".ts"))).toEqual([]);
  expect(await folder.deference(["build", "src/index.def", "--bundle", "-o", "out"])).toMatchObject({ code: 0 });

  const built = await import(pathToFileURL(folder.path("out/index.js")));
  const exercise = ({
    range,
    mergeMap,
    of,
    bufferCount,
    toArray,
    observeOn,
    asapScheduler,
    lastValueFrom,
    materialize,
  }) =>
    lastValueFrom(
      range(1, 4).pipe(
        mergeMap((n) => of(n, -n)),
        bufferCount(3),
        observeOn(asapScheduler),
        materialize(),
        toArray(),
      ),
    );
  expect(JSON.stringify(await exercise(built))).toBe(JSON.stringify(await exercise(published)));
  expect(Object.keys(published)).toEqual(expect.arrayContaining(Object.keys(built)));
  expect(Object.keys(built).length).toBeGreaterThan(160);
});
