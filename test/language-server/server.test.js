import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { project, versions } from "../type-check/project.js";
import { Editor } from "./client.js";

const FILES = {
  "settings.def":
    "/** Where to listen. */\nexport deference settings = { port: 80 }\nexport def double(n: number) = n * 2\n",
  "shapes.ts": 'export type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number }\n',
  "user.ts": 'import { double } from "./settings.def"\nexport const four = double(2)\n',
  "main.def": 'import { double } from "./settings.def"\nexport const sizes = [double(n) for n of 1 to 3]\n',
};
const SHAPES = 'import type { Shape } from "./shapes.ts"\n';
const CONFIG = 'deference config = { port: 80, host: "a" }\n';

let editor;
beforeAll(async () => {
  const compilerOptions = { strict: true, lib: ["es2022"], module: "preserve", target: "es2022" };
  editor = await Editor.start(project({ ...FILES, "scratch.def": "", "tsconfig.json": { compilerOptions } }));
});
afterAll(() => editor.stop());

const some = (diagnostics) => diagnostics.length > 0;
const ask = (method, marked, params) => editor.ask(method, "scratch.def", marked, params);
const completions = async (marked) => (await ask("completion", marked)).items.map(({ label }) => label);
const hover = async (marked) => (await ask("hover", marked))?.contents.value;
const places = (locations) => [...new Set(locations.map((location) => editor.describe(location)))].sort();

describe("diagnostics", () => {
  test("are the compiler's and TypeScript's, and follow the typing", async () => {
    await editor.type("scratch.def", "deference n = 1\nn = 2\nconst text: string = [x for x of 1 to n]\n");
    expect(await editor.diagnostics("scratch.def", some)).toMatchObject([
      { source: "deference", code: "deference-assigned", severity: 1, range: { start: { line: 1, character: 0 } } },
      { source: "ts", code: 2322, range: { start: { line: 2, character: 6 }, end: { line: 2, character: 10 } } },
    ]);

    await editor.type("scratch.def", "const fine = 1\nconst list = [1, 2\n");
    const broken = await editor.diagnostics("scratch.def", some);
    expect(broken).toMatchObject([
      { source: "deference", relatedInformation: [{ location: { range: { start: { line: 1 } } } }] },
    ]);

    await editor.type("scratch.def", "const list = [1, 2]\n");
    expect(await editor.diagnostics("scratch.def")).toEqual([]);
  });

  test("follow unsaved changes in an imported file", async () => {
    await editor.type("main.def");
    await editor.type("settings.def", FILES["settings.def"].replace("n: number) = n * 2", "n: string) = n + n"));
    expect(await editor.diagnostics("main.def", some)).toMatchObject([{ code: 2345 }]);
    await editor.type("settings.def", FILES["settings.def"]);
    expect(await editor.diagnostics("main.def", (found) => !some(found))).toEqual([]);
  });
});

describe("hover", () => {
  test.each([
    [`${CONFIG}con‸fig.port`, /deference config: \{\s+port: number;/],
    ["deference po‸rt = 80", "deference port: number"],
    ["def f(deference text: string) = te‸xt", "deference text: string"],
    ["def f(deference text: string | null) = text && te‸xt", /deference text: string\n/],
    ['import { deference settings } from "./settings.def"\nsett‸ings', /port: number[^]*Where to listen/],
    ["const la‸zy = deference to [1]", "const lazy: Deference<number[]>"],
    ["def ar‸ea(r: number) = r * r", "function area(r: number): number"],
    ["class A { deference size = 1; def f(self) = self.si‸ze }", "A.size: number"],
    ["class A { def f(self) = se‸lf }", "self: this"],
    [`${SHAPES}def f(s: Shape) = match (s) { { kind: "circle", radius } => rad‸ius, _ => 0 }`, "radius: number"],
    [
      `${SHAPES}def f(s: Shape) = match (s) { { kind: "circle" } => 0, _ => ‸s }`,
      /s: \{\s+kind: "square";\s+side: number;\s+\}\n/,
    ],
    ["const a = [te‸xt for text of ['a']]", "const text: string"],
    ["encumber Point { x: u8, y: u64 }\nPoint.decode(new Uint8Array(9)).‸y", "y: bigint"],
  ])("%s", async (source, shown) => {
    const text = await hover(source);
    expect(text).toMatch(shown);
    expect(text).not.toContain("$");
  });

  test.each(["const a = defer‸ence to 1", "const a = mat‸ch (1) { _ => 1 }", "const a = 1 i‸s 1"])(
    "shows no generated code on %s",
    async (source) => {
      expect(await hover(source)).toBeUndefined();
    },
  );
});

describe("completion", () => {
  test.each([
    "config.‸",
    "config.‸\n",
    "config.po‸",
    "config?.‸",
    "config.‸ // soon\nconst later = 1\n",
    "config.‸\nconst later = deference to 1\n",
    "config.‸\ndef later() = 1\n",
    "config\n  .‸\n",
    "console.log(config.‸)",
    "console.log(1, [config.‸\nconst later = 1\n",
    "def f() {\n  defer config.‸\n}\n",
    "def f() {\n  if (config.‸\n  return 1\n}\n",
    "def f() {\n  return config.‸",
    "const a = `${config.‸}`",
    "const a = [config.‸ for n of 1 to 2]",
    "const a = match (1) {\n  1 => config.‸\n  _ => 0,\n}\n",
    "const a = match (1) {\n  n if config.‸\n  _ => 0,\n}\n",
    "console.log(config.‸\nconsole.log(1)\nconsole.log(2)\n",
    "const = 1\nconfig.‸\n",
  ])("offers the members in %j", async (line) => {
    expect((await completions(CONFIG + line)).sort()).toEqual(["host", "port"]);
  });

  test("knows what a pattern has narrowed", async () => {
    const labels = await completions(`${SHAPES}def f(s: Shape) = match (s) {\n  { kind: "circle" } => s.‸\n}`);
    expect(labels.sort()).toEqual(["kind", "radius"]);
  });

  test("offers the user's names, and none of the compiler's", async () => {
    const source = `${CONFIG}const mine$ = 1
      class A { deference size = 1
        def f(deference p: number) { defer 0; return [(match (x) { [bound] => ‸ }) for x of [[p]]] }
      }`;
    const labels = await completions(source);
    expect(labels).toEqual(expect.arrayContaining(["config", "p", "bound", "x"]));
    expect(labels.filter((label) => label.includes("$"))).toEqual(["mine$"]);
    expect((await completions(source.replace("‸", "this.‸"))).sort()).toEqual(["f", "size"]);
  });

  test("imports a name from another .def file", async () => {
    const { items } = await ask("completion", `${CONFIG}doub‸`);
    const { additionalTextEdits } = await editor.request(
      "completionItem/resolve",
      items.find(({ label }) => label === "double"),
    );
    const edited = editor.applied({ changes: { [editor.uriOf("scratch.def")]: additionalTextEdits } });
    expect(edited["scratch.def"]).toMatch(/^import \{ double \} from "\.\/settings\.def";?\n+deference config/);
  });
});

describe("navigation", () => {
  test.each([
    ["scratch.def", 'import { deference settings } from "./settings.def"\nsett‸ings', "settings.def:2:18 settings"],
    ["scratch.def", 'import { deference settings } from "./settings.def"\nsettings.po‸rt', "settings.def:2:31 port"],
    ["scratch.def", `${SHAPES}def f(s: Sha‸pe) = s`, "shapes.ts:1:13 Shape"],
    ["scratch.def", "def f(deference p: number) = ‸p", "scratch.def:1:17 p"],
    ["scratch.def", "const a = match ([1]) { [first] => fir‸st }", "scratch.def:1:26 first"],
    ["scratch.def", "class A { deference size = 1 }\nnew A().si‸ze", "scratch.def:1:21 size"],
    ["scratch.def", "encumber P { x: u8 }\nP.decode(new Uint8Array(1)).‸x", "scratch.def:1:14 x"],
    ["user.ts", FILES["user.ts"].replace("double(", "dou‸ble("), "settings.def:3:12 double"],
  ])("goes to the definition from %s: %j", async (name, source, place) => {
    expect(places(await editor.ask("definition", name, source))).toEqual([place]);
  });

  test("finds references in .def and .ts files", async () => {
    await editor.type("scratch.def", "");
    const source = FILES["settings.def"].replace("double", "dou‸ble");
    expect(
      places(await editor.ask("references", "settings.def", source, { context: { includeDeclaration: true } })),
    ).toEqual([
      "main.def:1:10 double",
      "main.def:2:23 double",
      "settings.def:3:12 double",
      "user.ts:1:10 double",
      "user.ts:2:21 double",
    ]);
  });

  test("outlines only what the user wrote", async () => {
    const symbols = await ask(
      "documentSymbol",
      `${CONFIG}class A { deference size = 1 }\ndef f(deference p: 1) = match (p) { 1 => 1 }\nencumber P { x: u8 }`,
    );
    const names = (list) => list.flatMap(({ name, children = [] }) => [name, ...names(children)]);
    expect(names(symbols)).toEqual(expect.arrayContaining(["config", "A", "size", "f", "P"]));
    expect(names(symbols).filter((name) => /[$<]/.test(name))).toEqual([]);
  });
});

describe("rename", () => {
  test.each([
    [
      "deference o‸ld = 1\nconst a = { old }, b = old + 1",
      "deference fresh = 1\nconst a = { old: fresh }, b = fresh + 1",
    ],
    ["def f(deference old: number, b = old) = o‸ld + b"],
    ["def f(deference o‸ld: number) = [old, { old }]", "def f(deference fresh: number) = [fresh, { old: fresh }]"],
    ["class A { deference o‸ld = 1; def f(self) = self.old }\nnew A().old"],
    ["const a = { deference old: 1 }\na.o‸ld"],
    ["const a = [old for o‸ld of 1 to 2 if old > 1]"],
    ["def f(o‸ld: 1 | 2) = match (old) { 1 => old, _ => old is 2 }"],
    ["const a = match ([1]) { [old] | [_, old] if old > 0 => o‸ld }"],
    ["const a = match ({ old: 1 }) { { old } => o‸ld }", "const a = match ({ old: 1 }) { { old: fresh } => fresh }"],
    [
      "def f(p: { o‸ld: number }) = match (p) { { old: 1 } => 0, { old } => old }",
      "def f(p: { fresh: number }) = match (p) { { fresh: 1 } => 0, { fresh: old } => old }",
    ],
    ["class O‸ld {}\nconst a = (x: unknown) => x is Old", "class fresh {}\nconst a = (x: unknown) => x is fresh"],
    ["encumber P { o‸ld: u8, data: bytes[old] if old > 1, sum: u8 = raw(old)[0] }\nP.decode(new Uint8Array(1)).old"],
  ])("%j", async (source, expected = source.replace("‸", "").replaceAll("old", "fresh")) => {
    expect(editor.applied(await ask("rename", source, { newName: "fresh" }))).toEqual({ "scratch.def": expected });
  });
});

describe.each(versions.slice(1))("with TypeScript %s and no tsconfig.json", (_, typescript) => {
  test("is strict, renames in files that are not open, sees new files, and exits cleanly", async () => {
    const folder = project(FILES, { typescript });
    const own = await Editor.start(folder);
    try {
      const edit = await own.ask("rename", "settings.def", FILES["settings.def"].replace("double", "dou‸ble"), {
        newName: "twice",
      });
      const names = ["settings.def", "user.ts", "main.def"];
      expect(own.applied(edit)).toEqual(
        Object.fromEntries(names.map((name) => [name, FILES[name].replaceAll("double", "twice")])),
      );

      await own.type("main.def", 'import { later } from "./later.def"\nexport def f(x) = later\n');
      expect(await own.diagnostics("main.def", some)).toMatchObject([{ code: 2307 }, { code: 7006 }]);
      writeFileSync(join(folder, "later.def"), "export const later = 1\n");
      await own.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: own.uriOf("later.def"), type: 1 }] });
      expect(await own.diagnostics("main.def", (found) => found.length === 1)).toMatchObject([{ code: 7006 }]);
    } finally {
      expect(await own.stop()).toBe(0);
    }
  });
});

test("without a usable TypeScript, says so and still gives the compiler's diagnostics", async () => {
  const own = await Editor.start(
    project({ "a.def": "", "node_modules/typescript/package.json": { version: "4.9.5" } }),
  );
  try {
    await own.type("a.def", "deference n = 1\nn = 2\n");
    expect(await own.diagnostics("a.def", some)).toMatchObject([{ code: "deference-assigned" }]);
    expect(own.messages).toEqual([expect.stringMatching(/found 4\.9\.5[^]*npm install --save-dev typescript@latest/)]);
  } finally {
    await own.stop();
  }
});
