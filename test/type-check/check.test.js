import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check, cli, node, project, root, versions } from "./project.js";

const WRONG = 'export const n: number = "one"\n';
/** The DOM's declarations take most of the time of a small check. */
const quick = (options = {}, rest = {}) => ({ compilerOptions: { lib: ["es2022"], ...options }, ...rest });

describe.each(versions)("with TypeScript %s", (_, typescript) => {
  test("is strict without a tsconfig.json, and follows imports among .def, .ts and .js", async () => {
    const folder = project(
      {
        "main.def": [
          'import { force } from "deference/runtime"',
          'import { double } from "./middle.ts"',
          'import { label } from "./plain.js"',
          "def loose(x) = x",
          "const a: string = double(force(await Promise.resolve(2)))",
          "const b: number = label",
          'console.log(import.meta.url, (await import("node:path")).sep.length)',
        ].join("\n"),
        "middle.ts": 'import { two } from "./leaf.def"\nexport const double = (n: number) => n * two.length\n',
        "leaf.def": `export const two = 2\n${WRONG}`,
        "plain.js": 'export const label = "text"\n',
        "unrelated.def": WRONG,
      },
      { typescript, "@types/node": "@types/node" },
    );
    const { code, found } = await check(folder, "main.def");
    expect(found).toEqual([
      "leaf.def:2:14 TS2322",
      "middle.ts:2:46 TS2339",
      "main.def:4:11 TS7006",
      "main.def:5:7 TS2322",
      "main.def:6:7 TS2322",
    ]);
    expect(code).toBe(1);
  });

  test("honours tsconfig.json, and a .def file is an ES module whatever package.json says", async () => {
    const options = { module: "nodenext", strict: false, noUnusedLocals: true, paths: { "#/*": ["./src/*"] } };
    const folder = project(
      {
        "package.json": { type: "commonjs" },
        "base.json": quick({ ...options, composite: true, rootDir: "src", outDir: "dist" }),
        "tsconfig.json": { extends: "./base.json", include: ["src"], exclude: ["src/old"] },
        "src/a.def": 'import { loose } from "#/b.def"\nawait loose(import.meta, BUILD)\nconst unused = 1\n',
        "src/b.def": "export def loose(x, y) = [x, y]\n",
        "src/c.def": "await import.meta\n",
        "src/globals.d.ts": "declare const BUILD: string\n",
        "src/old/d.def": WRONG,
        "scripts/e.def": WRONG,
      },
      { typescript },
    );
    expect((await check(folder)).found).toEqual(["src/a.def:3:7 TS6133"]);
    expect((await check(folder, "src/a.def", "scripts")).found).toEqual([
      "src/a.def:3:7 TS6133",
      "scripts/e.def:1:14 TS2322",
    ]);
  });

  test("leads a package's own imports from outDir to their sources, and takes files from outside rootDir", async () => {
    const folder = project(
      {
        "package.json": { name: "own", type: "module", imports: { "#s": "./lib/s.js" }, exports: "./lib/s.js" },
        "tsconfig.json": quick({ module: "nodenext", rootDir: "src", outDir: "lib" }, { include: ["src"] }),
        "src/s.ts": "export const s = 1\n",
        "src/a.def": 'import { s } from "#s"\nimport { far } from "../far.def"\nexport const a: string = s + far\n',
        "far.def": 'import { s } from "own"\nexport const far = s\n',
      },
      { typescript },
    );
    expect((await check(folder)).found).toEqual(["src/a.def:3:14 TS2322"]);
    const { code, stderr } = await node(folder, cli, "build", "far.def", "-o", "out", "--declaration");
    expect(code, stderr).toBe(0);
    expect(readFileSync(join(folder, "out/far.d.ts"), "utf8")).toContain("const far = 1");
  });
});

test("prints errors in the compiler's form, with no node_modules", async () => {
  const source = "interface P { x: number }\n\tdef f(p: P) = p.x\r\nconst 𠮷 = f({ x: '😀' })\n";
  const { code, output } = await check(project({ "tsconfig.json": quick(), "a.def": source }));
  expect(output).toBe(
    [
      "a.def:3:16: error[TS2322]: Type 'string' is not assignable to type 'number'.",
      " 1 | interface P { x: number }",
      "   |               - The expected type comes from property 'x' which is declared here on type 'P'",
      " 3 | const 𠮷 = f({ x: '😀' })",
      "   |               ^",
      "",
      "Checked 1 file: 1 error.",
      "",
    ].join("\n"),
  );
  expect(code).toBe(1);
});

test("passes right code, with a warning or without, in any encoding", async () => {
  const folder = project({
    "tsconfig.json": quick(),
    "a.def": "const same = 1\n",
    "b.def": Buffer.from("\ufeffconst same = deference to 2\n", "utf16le"),
    "c.def": "#!/usr/bin/env deference\nconst same = match (1 + 1) { _ => 1, 2 => 2 }",
    "empty.def": "",
  });
  const { code, output } = await check(folder);
  expect(output).toMatch(/^c\.def:2:\d+: warning[^]*Checked 4 files: no errors, 1 warning\.\n$/);
  expect(code).toBe(0);
});

test("reports the compiler's errors with TypeScript's, and a broken file does not break its importers", async () => {
  const folder = project({
    "tsconfig.json": quick(),
    "a.def": 'import { half } from "./broken.def"\nconst text: string = half(1)\ndeference d = 1\nd = 2\n',
    "broken.def": "const x = (1 +\nexport def half(n: number) = n / 2\n",
  });
  const { found } = await check(folder);
  expect(found).toEqual([
    expect.stringMatching(/^broken\.def:2:1 [a-z]/),
    "a.def:2:7 TS2322",
    "a.def:4:1 deference-assigned",
  ]);
});

test("checks an arm that can never be reached", async () => {
  const folder = project({ "tsconfig.json": quick(), "a.def": "match (1 + 1) {\n  _ => 1,\n  n => n.length,\n}\n" });
  expect((await check(folder)).found).toEqual([expect.stringMatching(/^a\.def:3:3 [a-z]/), "a.def:3:10 TS2339"]);
});

test("refuses a type imported as a value in a .def file, and not in a .ts file", async () => {
  const folder = project({
    "tsconfig.json": quick(),
    "a.def":
      'import { T, type U, v } from "./b.ts"\nimport type { T as W } from "./b.ts"\nexport { U as X } from "./b.ts"\n',
    "b.ts": "export type T = 1\nexport type U = 2\nexport const v = 3\n",
    "c.ts": 'import { T } from "./b.ts"\n',
  });
  expect((await check(folder)).found).toEqual(["a.def:1:10 type-as-value", "a.def:3:10 type-as-value"]);
});

test("checks each referenced project under its own options", async () => {
  const folder = project({
    "tsconfig.json": { files: [], references: [{ path: "./strict.json" }, { path: "./loose" }] },
    "strict.json": quick({ strict: true }, { include: ["src"] }),
    "loose/tsconfig.json": quick({ strict: false }),
    "src/a.def": "export def f(x) = x\n",
    "loose/b.def": "export def f(x) = x\n",
  });
  expect((await check(folder)).found).toEqual(["src/a.def:1:14 TS7006"]);
});

test("checks .def files that tsconfig.json was not written for, and reports its faults", async () => {
  const folder = project({
    "tsconfig.json": '{\n  "compilerOptions": { "lib": ["es2022"], "strikt": true },\n  "include": ["**/*.ts"]\n}',
    "a.ts": "export {}\n",
    "b.def": WRONG,
    "node_modules/other/c.def": WRONG,
  });
  expect((await check(folder)).found).toEqual(["tsconfig.json:2:43 TS5025", "b.def:1:14 TS2322"]);
});

test.each([
  ["mian.def", /error\[file-missing\][^]*Did you mean `main\.def`/],
  ["notes", /error\[nothing-to-check\]/],
  ["latin.def", /latin\.def:1:7: error\[file-encoding\]/],
])("says why it cannot check %s", async (path, message) => {
  const folder = project({ "main.def": "", "notes/a.txt": "", "latin.def": Buffer.from("// café\n", "latin1") });
  const { code, output } = await check(folder, path);
  expect(output).toMatch(message);
  expect(code).toBe(1);
});

test("says what to install when the project's TypeScript is unsupported", async () => {
  const folder = project({ "a.def": "", "node_modules/typescript/package.json": { version: "7.0.2" } });
  const { code, output } = await check(folder);
  expect(output).toMatch(/7\.1 or later, but found 7\.0\.2[^]*npm install --save-dev typescript@latest/);
  expect(code).toBe(1);
});

test("says what to install when there is no TypeScript, which other commands do not need", async () => {
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const folder = project({ "a.def": "export def one() = 1\n", "tool/package.json": { type: "module" } });
  cpSync(join(root, "dist"), join(folder, "tool/dist"), { recursive: true });
  mkdirSync(join(folder, "tool/node_modules"));
  for (const name of new Set(Object.keys(dependencies).map((each) => each.split("/")[0])))
    symlinkSync(join(root, "node_modules", name), join(folder, "tool/node_modules", name), "junction");

  for (const args of [
    ["check", "a.def"],
    ["build", "a.def", "-o", "out", "--declaration"],
  ]) {
    const { code, stderr } = await node(folder, "tool/dist/cli.js", ...args);
    expect(stderr).toMatch(/TypeScript, which is not installed[^]*npm install --save-dev typescript`/);
    expect(code).toBe(1);
  }
  expect((await node(folder, "tool/dist/cli.js", "build", "a.def", "-o", "out")).code).toBe(0);
});
