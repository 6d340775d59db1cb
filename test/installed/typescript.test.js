// A project with one .def file among .ts files, under each version of TypeScript and the packed package.
import { readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { userProject } from "../support/user-project.js";
import { asMarked, filesOf, markedErrors, root, versions } from "../type-check/project.js";
import { STRICTEST } from "../type-check/strictest.js";
import { tsserver } from "./tsserver.js";

const MAPPER = [{ package: "deference", extensions: [".def"] }];
const OPTIONS = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  lib: ["es2022"],
  types: [],
  jsx: "preserve",
  noEmit: true,
};

const FILES = {
  "shape.ts": "export type Shape = { radius: number } | { side: number | null };\n",
  "area.def": [
    'import type { Shape } from "./shape.js"',
    "export def area(shape: Shape) = match (shape) {",
    "  { radius } => radius ** 2,",
    "  { side: nil } => 0,",
    "  { side } => side ** 2,",
    "}",
    "export encumber Point { size: u8, more: u8 where more > size }",
    "",
  ].join("\n"),
  "view.def": [
    "declare global { namespace JSX { interface Element { tag: string } } }",
    "export const same = <T>(value: T) => value",
    "def Title(_: { size: number }) = <></>",
    "export const page = <Title size={match (same(1)) { 1 => 1 }} />",
    "",
  ].join("\n"),
  "main.ts": [
    'import { area, Point } from "./area.def";',
    'import { page, same } from "./view.def";',
    "export const wrong: string = area({ radius: 1 });",
    "export const size: number = same(Point.decode(new Uint8Array(1)).size);",
    "export const tag: string = page.tag;",
    "",
  ].join("\n"),
};

function projectWith(typescript, files, config) {
  const project = userProject({ ...files, "tsconfig.json": JSON.stringify(config) });
  rmSync(project.path("node_modules/typescript"));
  symlinkSync(join(root, "node_modules", typescript), project.path("node_modules/typescript"));
  return project;
}

/** Runs the project's tsc, and lists its errors as "file:line:column code". */
async function tsc(project, ...args) {
  const { stdout } = await project.node(["node_modules/typescript/bin/tsc", "--runExternalCode", ...args]);
  const lines = stdout.split("\n").filter((line) => /^\S/.test(line));
  return { stdout, found: lines.map((line) => line.replace(/^(.+)\((\d+),(\d+)\): error (\w+).*/, "$1:$2:$3 $4")) };
}

describe.each(versions)("with only TypeScript %s", (_, typescript) => {
  test.each([
    ["without", undefined],
    ["with", MAPPER],
  ])("check and declarations work %s the mapper's entry", async (_, contentMappers) => {
    const project = projectWith(typescript, FILES, { compilerOptions: OPTIONS, contentMappers });
    const { stderr } = await project.deference(["check"]);
    expect(stderr).toMatch(/^main\.ts:3:14: error\[TS2322\][^]*\nChecked 4 files: 1 error\.\n$/);
    if (contentMappers && typescript !== "typescript-7") return;

    await project.deference(["build", "area.def", "view.def", "-o", "out", "--declaration"]);
    const declared = (name) => readFileSync(project.path(`out/${name}.d.ts`), "utf8");
    expect(declared("area")).toMatch(/from "\.\/shape\.js"[^]*function area\(shape: Shape\): number/);
    expect(declared("view")).toMatch(/same: <T>\(value: T\) => T;\n.*page: JSX\.Element/);
  });
});

describe("tsc 7", () => {
  test("reports at exact places in .def files, and types their importers", async () => {
    const wrong = [
      'deference 𠮷 = "😀"; export const n: number = 𠮷',
      "export def f(deference p: string) = Math.abs(p)",
      'export const m = match (1 as 1 | 2) { 1 => "a".nope, _ => 0 }',
      "// @ts-expect-error",
      "export const hidden: string = [x for x of 1 to 2]",
      "// @ts-expect-error",
      'export const text: "// @ts-ignore" = "// @ts-ignore"',
    ].join("\r\n");
    const project = projectWith(
      "typescript-7",
      { ...FILES, "wrong.def": wrong },
      { compilerOptions: OPTIONS, contentMappers: MAPPER },
    );
    expect((await tsc(project)).found).toEqual([
      "main.ts:3:14 TS2322",
      "wrong.def:1:35 TS2322",
      "wrong.def:6:4 DEF2578",
      "wrong.def:2:46 TS2345",
      "wrong.def:3:48 TS2339",
    ]);
  });

  test("lets a .def file name a .ts file in full, unless it is missing", async () => {
    const source = 'import { one } from "./one.ts"\nimport { two } from "./two.ts"\nexport const text: string = one\n';
    const files = { "a.def": source, "one.ts": "export const one = 1;\n" };
    const project = projectWith("typescript-7", files, { compilerOptions: OPTIONS, contentMappers: MAPPER });
    expect((await tsc(project)).found).toEqual(["a.def:2:21 TS2307", "a.def:3:14 TS2322"]);
  });

  test("reports the compiler's errors", async () => {
    const files = { "a.def": "deference n = 1\nn = 2\n", "b.def": "const a = (1 +\nexport const b = 2\n" };
    const { found, stdout } = await tsc(
      projectWith("typescript-7", files, { compilerOptions: OPTIONS, contentMappers: MAPPER }),
    );
    expect(found).toEqual(["a.def:2:1 DEF1", "b.def:2:1 DEF1"]);
    expect(stdout).toContain("[deference-assigned]");
  });

  test("finds nothing in generated code under the strictest options", async () => {
    const under = (folder) =>
      Object.entries(filesOf(folder, /\.def$/)).map(([name, text]) => [`${folder}/${name}`, text]);
    const samples = filesOf("test/type-check/samples");
    const files = { ...samples, ...Object.fromEntries([...under("fixtures"), ...under("examples")]) };
    const compilerOptions = {
      ...STRICTEST,
      erasableSyntaxOnly: false,
      types: ["node"],
      skipLibCheck: true,
      jsx: "preserve",
      noEmit: true,
    };
    const project = projectWith("typescript-7", files, { compilerOptions, contentMappers: MAPPER });
    const [{ found, stdout }, checked] = [await tsc(project), await project.deference(["check"])];
    expect(stdout).not.toContain("virtual code");

    // The fixtures were not written for these options, so their own faults are those that `check` finds.
    // To tsc, the wrong type for an overriding `deference` field is a wrong assignment.
    const overriding = /^(\S+): error\[TS2416\]/m.exec(checked.stderr)[1];
    const plain = found.map((place) =>
      place.replace(" DEF", " TS").replace(`${overriding} TS2322`, `${overriding} TS2416`),
    );
    const expected = [...checked.stderr.matchAll(/^(\S+): error\[(TS\d+)\]/gm)].map(
      ([, place, code]) => `${place} ${code}`,
    );
    expect([...new Set(plain)].sort()).toEqual([...new Set(expected)].sort());
    expect(plain.filter((place) => place.startsWith("layout")).sort()).toEqual(
      expected.filter((place) => place.startsWith("layout")).sort(),
    );
    const marked = markedErrors(samples)
      .filter((place) => / TS/.test(place))
      .sort();
    const inSamples = plain.filter((place) => !place.includes("/")).map((place) => place.replace(/:\d+ /, " "));
    expect(asMarked([...new Set(inSamples)].sort(), marked)).toEqual(marked);
  });

  test("takes a layout's type as written under isolatedDeclarations, and finds no generated name unused", async () => {
    const source = [
      "export encumber Row(width: number) { size: u8, cells: u8[width], data: bytes[size] }",
      "export class Base { size: number = 1 }",
      "export class Lazy extends Base { override deference size: number = 2 }",
      "export async def steps(): AsyncGenerator<number, number[], number> {",
      "  return [match (0) { _ => { await (yield 1); 2 } }]",
      "}",
    ].join("\n");
    const compilerOptions = { ...STRICTEST, ...OPTIONS, declaration: true, isolatedDeclarations: true };
    const project = projectWith("typescript-7", { "a.def": source }, { compilerOptions, contentMappers: MAPPER });
    expect((await tsc(project)).stdout).toBe("");
  });

  test("writes declarations that a project without Deference's mapper can use", async () => {
    const files = {
      "src/area.def": FILES["area.def"],
      "src/shape.ts": FILES["shape.ts"],
      "src/index.ts": 'export { area } from "./area.def";\n',
    };
    const compilerOptions = {
      ...OPTIONS,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: "src",
      outDir: "out",
    };
    const use = 'import { area } from "./out/index.js";\nexport const wrong: string = area({ radius: 1 });\n';
    const project = projectWith(
      "typescript-7",
      { ...files, "use.ts": use },
      { compilerOptions, include: ["src"], contentMappers: MAPPER },
    );
    expect((await tsc(project)).found).toEqual([]);
    expect(readdirSync(project.path("out"))).toEqual(["area.d.def.ts", "index.d.ts", "shape.d.ts"]);
    expect((await tsc(project, "--ignoreConfig", "--noEmit", "--lib", "es2022", "use.ts")).found).toEqual([
      "use.ts:2:14 TS2322",
    ]);
  });

  test("takes .def files for ES modules in a CommonJS package, if the entry says so", async () => {
    const contentMappers = [{ ...MAPPER[0], options: { esm: true }, outputExtensions: { ".def": ".mjs" } }];
    const files = { "package.json": "{}", "a.def": "export const same = <T>(a: T) => a\nawait same(import.meta)\n" };
    const compilerOptions = { ...OPTIONS, rewriteRelativeImportExtensions: true };
    expect((await tsc(projectWith("typescript-7", files, { compilerOptions, contentMappers }))).found).toEqual([]);
  });
});

describe.each(versions.slice(1))("tsserver %s", (_, typescript) => {
  test("with the plugin, imports, definitions, references and rename work from .ts files", async () => {
    const plugin = "deference/dist/tsserver-plugin.cjs";
    const project = projectWith(typescript, FILES, { compilerOptions: { ...OPTIONS, plugins: [{ name: plugin }] } });
    const server = tsserver(project, "--pluginProbeLocations", project.path());
    await server.request("configure", { preferences: { providePrefixAndSuffixTextForRename: true } });
    await server.open("main.ts");
    await server.open("shape.ts");

    const errors = await server.request("semanticDiagnosticsSync", { file: project.path("main.ts") });
    expect(errors).toMatchObject([{ code: 2322, start: { line: 3 } }]);
    expect((await server.ask("definition", "main.ts", "area({")).map(server.place)).toEqual(["area.def:2:12"]);
    expect((await server.ask("definition", "main.ts", "page.tag")).map(server.place)).toEqual(["view.def:4:14"]);
    const { refs } = await server.ask("references", "shape.ts", "side");
    expect(refs.map(server.place).sort()).toEqual(["area.def:4:5", "area.def:5:5", "shape.ts:1:44"]);

    expect(server.renamed(await server.ask("rename", "shape.ts", "side"), "edge")).toEqual({
      "shape.ts": FILES["shape.ts"].replace("side", "edge"),
      "area.def": FILES["area.def"].replace("side: nil", "edge: nil").replace("{ side }", "{ edge: side }"),
    });

    // An editor tells the plugin of changes that are not saved.
    for (const text of [`// Moved down.\n${FILES["area.def"]}`, `\n\n${FILES["area.def"]}`, undefined]) {
      const unsaved = text ? { [project.path("area.def")]: text } : {};
      await server.request("configurePlugin", { pluginName: plugin, configuration: { unsaved } });
      const texts = { "area.def": text ?? FILES["area.def"] };
      expect(server.renamed(await server.ask("rename", "main.ts", "size);"), "count", texts)).toEqual({
        "main.ts": FILES["main.ts"].replace("size);", "count);"),
        "area.def": texts["area.def"].replaceAll("size", "count"),
      });
    }
  });
});
