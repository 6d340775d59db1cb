// What a migration does to the text of each file.
import { describe, expect, test } from "vitest";
import { migrated, tsconfig } from "./project.js";

const LIBRARY = {
  "m.ts": `export const v = 1; export interface T {}; export default class D {}; export * from "./more"
    export type Both = 1; export const Both = 1; export namespace Types { export type A = 1 }`,
  "more.ts": `export type U = 1; type W = 1; export { W as X }; export * from "./m"`,
  "face.ts": "export default interface Face {}",
  "node_modules/pkg/package.json": '{ "main": "main.js", "types": "types/all.d.ts" }',
  "node_modules/pkg/main.js": "exports.run = 1",
  "node_modules/pkg/types/all.d.ts": "export = P; declare namespace P { interface Options {} function run(): void }",
  "node_modules/bare/index.js": "exports.run = 1",
  "node_modules/@types/bare/index.d.ts": "export interface Options {} export declare const run: 1",
};

/** `M` stands for a specifier of m.ts. */
function converted(source, options = {}, name = "a.ts") {
  const { after, diagnostics } = migrated({
    ...LIBRARY,
    "tsconfig.json": tsconfig(options),
    [`src/${name}`]: source.replace(/\bM\b/g, '"../m"'),
  });
  expect(diagnostics).toEqual([]);
  return after["src/a.def"].replaceAll('"../m.ts"', "M");
}

describe("type marks", () => {
  test.each([
    ["import { v, T } from M; let a: T = v", "import { v, type T } from M; let a: T = v"],
    ["import { v, type T } from M; let a: typeof v", "import type { v, T } from M; let a: typeof v"],
    ["import { v } from M; (v) => v", "import type { v } from M; (v) => v"],
    [
      "import D from M; import * as n from M; let a: D | n.T",
      "import type D from M; import type * as n from M; let a: D | n.T",
    ],
    ["import D, { v } from M; let a: D = v", "import type D from M;\nimport { v } from M; let a: D = v"],
    ["import D, { T } from M\nnew D<T>", "import D, { type T } from M\nnew D<T>"],
    ["import D, { T } from M\nlet a: D<T>", "import type D from M\nimport type { T } from M\nlet a: D<T>"],
    ["import D, * as n from M\nnew D<n.T>", "import D from M\nimport type * as n from M\nnew D<n.T>"],
    ["import M; import {} from M", "import M; import type {} from M"],
    [
      "export { v, T, U as V, X, Both, Types } from M",
      "export { v, type T, type U as V, type X, Both, type Types } from M",
    ],
    ["export { T, type U } from M; export * as n from M", "export type { T, U } from M; export * as n from M"],
    ["import { v, T } from M; export { v, T }", "import { v, type T } from M; export { v, type T }"],
    ["import { T } from M; export default T", "import type { T } from M; export default T"],
    ["type A = 1; export { A }; export {}", "type A = 1; export type { A }; export {}"],
    ['export { default } from "../face"', 'export type { default } from "../face.ts"'],
    ['export { run, Options } from "pkg"', 'export { run, type Options } from "pkg"'],
    ['export { run, Options } from "bare"', 'export { run, type Options } from "bare"'],
    ['export { sep, ParsedPath } from "node:path"', 'export { sep, type ParsedPath } from "node:path"'],
  ])("%j", (source, expected) => expect(converted(source)).toBe(expected));

  test.each([
    [{ verbatimModuleSyntax: true }, "a.ts", "import { v, type T } from M"],
    [{}, "a.js", "import { v } from M"],
    [{ jsx: "react" }, "a.tsx", "import React from M; <a />"],
    [{}, "a.tsx", "/** @jsx v */ import D, { v } from M; <D />"],
  ])("with %j, %s keeps %j", (options, name, source) => expect(converted(source, options, name)).toBe(source));

  test("importsNotUsedAsValues keeps the module loaded", () => {
    expect(converted("import { T } from M\nimport D from M", { importsNotUsedAsValues: "preserve" })).toBe(
      "import { type T } from M\nimport type D from M\nimport M",
    );
  });
});

test.each([
  ["a = <T>b; f(<T>b, [<A><B>c]); (<any>a).b", "a = b as T; f(b as T, [c as B as A]); (a as any).b"],
  ["a = <T>b * -<T>c.d(); a = await <T>b", "a = (b as T) * -(c.d() as T); a = await (b as T)"],
  ["f = () => <T>{ a }; g = () => <T>a; <T>{}.a", "f = () => ({ a } as T); g = () => a as T; ({}.a as T)"],
  ["function f() { return<T>\n a }", "function f() { return a as T }"],
  ["a = <T> /* b */ c; f = <T>(a: T) => <const>[a]", "a = (/* b */ c as T); f = <T>(a: T) => [a] as const"],
])("casts: %j", (source, expected) => expect(converted(source)).toBe(expected));

test("a const enum may be used in a function before it", () => {
  const source = "export const f = () => A.B; export { A }; const enum A { B }";
  expect(converted(source)).toBe(source);
});

describe("specifiers", () => {
  const paths = { "@/*": ["./src/*"], lib: ["./src/lib"], "lib/*": ["./src/lib/*"] };
  const imports = { "#a": "./src/a.ts", "#all/*": "./src/*.ts", "#any/*": "./src/*" };
  const FILES = {
    "package.json": JSON.stringify({
      name: "own",
      exports: "./src/lib/index.tsx",
      imports,
      scripts: { start: "node src/a.ts" },
    }),
    "tsconfig.json": `// Settings\n${tsconfig({ paths }, { files: ["src/a.ts", "b.ts"], include: ["src"] })}`,
    "src/a.ts": "export const a = 1; export type T = 1",
    "src/lib/index.tsx": "export {}",
    "b.ts": "export {}",
  };

  test.each([
    [
      "c.ts",
      'import "./src/a"; import "./src/a.js"; import "./b"',
      'import "./src/a.def"; import "./src/a.def"; import "./b"',
    ],
    ["c.ts", "import './src/lib'; import './src/lib/'", "import './src/lib/index.def'; import './src/lib/index.def'"],
    ["c.ts", 'import "@/a"; import "@/lib"; import "lib"', 'import "@/a.def"; import "@/lib/index.def"; import "lib"'],
    [
      "c.ts",
      'import "#a"; import "#all/a"; import "#any/a.js"',
      'import "#a"; import "./src/a.def"; import "#any/a.def"',
    ],
    ["c.ts", 'export { a, T } from "./src/a"', 'export { a, type T } from "./src/a.def"'],
    ["c.ts", 'import "own"', undefined],
    ["c.def", "import(/* b */ `./src/a.ts?raw`)", "import(/* b */ `./src/a.def?raw`)"],
    [
      "c.d.ts",
      'declare module "./src/a" {} type A = import("./src/a").T',
      'declare module "./src/a.def" {} type A = import("./src/a.def").T',
    ],
    ["c.ts", '/// <reference path="src/a.ts" />', '/// <reference path="src/a.def" />'],
    ["c.js", '/** @type {import("./src/a").T} */', '/** @type {import("./src/a.def").T} */'],
    [
      "c.js",
      'vi.mock("@/a"); new URL("./src/a.ts", import.meta.url)',
      'vi.mock("@/a.def"); new URL("./src/a.def", import.meta.url)',
    ],
    ["c.cjs", 'with (require("./src/a")) {}', 'with (require("./src/a.def")) {}'],
    [".hidden/c.vue", '<script>import "../src/a"</script>', '<script>import "../src/a.def"</script>'],
    ["index.html", '<script type="module" src="/src/a.ts">', '<script type="module" src="/src/a.def">'],
    ["c.ts", `// import "./src/a"\n/** import { a } from "./src/a" */ f('import "./src/a"', "./src/a")`, undefined],
    ["node_modules/c.js", 'import "../src/a"', undefined],
  ])("in %s, %j", (name, source, expected = source) => {
    expect(migrated({ ...FILES, [name]: source }).after[name]).toBe(expected);
  });

  test("a file that moves names every file of the project in full, and keeps its other bytes", () => {
    const source =
      '\ufeffimport "../b.js"\r\n\timport "./lib"  ;import "./types"; import "node:fs"; import "absent"\r\n';
    const { after } = migrated({ ...FILES, "src/c.ts": source, "src/types.d.ts": "" }, ["src/c.ts"]);
    expect(after["src/c.def"]).toBe(source.replace("b.js", "b.ts").replace("lib", "lib/index.tsx"));
  });

  test("configuration follows the files, and what may be left behind is shown", () => {
    const { after, diagnostics } = migrated({
      ...FILES,
      "c.ts": 'import "~/lib"; import(`./src/${a}.ts`); import.meta.glob("./src/*.ts")',
    });
    expect(after["tsconfig.json"]).toBe(
      FILES["tsconfig.json"].replace("a.ts", "a.def").replace('lib"]', 'lib/index.def"]'),
    );
    expect(after["package.json"]).toBe(
      FILES["package.json"].replace("./src/a.ts", "./src/a.def").replace(".tsx", ".def"),
    );
    expect(diagnostics.map(({ code, file, column }) => `${code} ${file.replace(/.*\//, "")}:${column}`)).toEqual([
      "old-name-left c.ts:9",
      "old-name-left c.ts:25",
      "old-name-left c.ts:60",
      `old-name-left package.json:${after["package.json"].indexOf("src/a.ts") + 1}`,
    ]);
  });

  test.each([
    [{ include: ["**/*.ts", "**/*.tsx", "lib/*.ts"] }, { include: ["**/*.ts", "**/*.def", "**/*.tsx", "lib/*.ts"] }],
    [{ include: ["./src/*.tsx"] }, { include: ["./src/*.tsx", "./src/*.def"] }],
    [{ exclude: ["**/*.test.ts"] }, { exclude: ["**/*.test.ts", "**/*.test.def"] }],
    [{ exclude: ["**/*.tsx"] }, undefined],
    [{ include: ["src/*.ts", "src/*.def"] }, undefined],
    [{ include: ["src", "src/**/*"] }, undefined],
  ])("the globs of %j take the same files afterwards", (before, after = before) => {
    const files = { "src/a.ts": "", "src/a.test.ts": "", "src/b.tsx": "", "tsconfig.json": JSON.stringify(before) };
    expect(JSON.parse(migrated(files).after["tsconfig.json"])).toEqual(after);
  });

  test.each([
    ["vitest.config.ts", 'export default { test: { include: ["src/**/*.test.[jt]s?(x)"] } }', "src/**"],
    ["tailwind.config.js", '/** Styles */ export default { content: ["./src/**/*.{html,ts}"] }', "./src"],
    [".mocharc.cjs", 'module.exports = { spec: "src/*.ts" }', "src/"],
    ["package.json", '{ "scripts": { "lint": "eslint \\"src/*.ts\\"" } }', "src/"],
    ["package.json", '{ "lint-staged": { "*.ts": "eslint" } }', "*.ts"],
    ["a.config.js", 'export default [["**/*.ts", "**/*.def"], 2 * 3]', undefined],
    ["a.config.js", 'export default ["src/*"]\nexport const b = "lib/*.ts"', undefined],
  ])("a glob that loses a file is shown: %s, %s", (name, text, glob) => {
    const { diagnostics } = migrated({ "src/a.test.ts": "", [name]: text });
    expect(diagnostics).toMatchObject(glob ? [{ code: "glob-left", column: text.indexOf(glob) + 1 }] : []);
  });

  test("the importers in other packages of a workspace are updated", () => {
    const files = {
      "package.json": '{ "workspaces": ["*"] }',
      "one/package.json": "{}",
      "one/a.ts": "export {}",
      "two/b.ts": 'import "../one/a"',
    };
    expect(migrated(files, ["one/a.ts"]).after["two/b.ts"]).toBe('import "../one/a.def"');
  });
});

test.each([
  ["a.js", "module.exports = 1", "CommonJS's `module`"],
  ["a.ts", 'export const a = require("b")', "CommonJS's `require`"],
  ["a.ts", 'import b = require("b")', "CommonJS"],
  ["a.ts", "export = 1", "CommonJS"],
  ["a.ts", "export class A { @b c() {} }", "old decorators"],
  ["a.ts", "export class A { constructor(@b c) {} }", "old decorators"],
  ["a.ts", "export namespace A { export const b = 1 }", "namespace that holds values"],
  ["a.ts", "export const a = nil", "`nil`"],
  ["a.ts", "export const a = (", "expected"],
  ["a.ts", "declare const enum A { B } export const a = A.B", "`declare const enum`"],
  ["a.ts", "export const a = Inlined.B", "`declare const enum`"],
  ["a.ts", "const f = () => A.B; export const a = A.B; const enum A { B }", "before declaring"],
  ["a.ts", 'import { Word } from "../word"; export enum A { B = Word.Yes }', "a string from another file"],
  ["a.ts", "function common() {}", "its global `common`"],
  ["a.ts", 'export { A } from "absent"', "a type or a value"],
  ["a.ts", Buffer.from('export const a = "\xe9"', "latin1"), "not UTF-8"],
  ["a.js", "export default a < b > (c)", "as a type"],
  ["typed.js", "export {}", "typed.d.ts"],
  ["vite.config.ts", "export {}", "by its name"],
])("%s is left for %j", (name, source, reason) => {
  const { after, diagnostics } = migrated({
    "tsconfig.json": tsconfig({ experimentalDecorators: true }),
    "word.ts": 'export enum Word { Yes = "y" }',
    "src/typed.d.ts": "declare const enum Inlined { B }",
    "src/user.ts": `import "./${name}"; common()`,
    [`src/${name}`]: source,
  });
  expect(diagnostics).toMatchObject([{ code: "not-migrated", message: expect.stringContaining(reason) }]);
  expect(after).toMatchObject({ [`src/${name}`]: String(source), "src/user.def": `import "./${name}"; common()` });
});
