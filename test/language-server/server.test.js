import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { project, versions } from "../type-check/project.js";
import { Editor } from "./client.js";

const FILES = {
  "settings.def":
    "/** Where to listen. */\nexport deference settings = { port: 80 }\nexport def double(n: number) = n * 2\n",
  "shapes.ts": 'export type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number }\n',
  "layouts.def": "export encumber Point { x: u8 }\nexport class Sheet {}\n",
  "user.ts": 'import { double } from "./settings.def"\nexport const four = double(2)\n',
  "main.def": 'import { double } from "./settings.def"\nexport const sizes = [double(n) for n of 1 to 3]\n',
};
const SHAPES = 'import type { Shape } from "./shapes.ts"\n';
const CONFIG = 'deference config = { port: 80, host: "a" }\n';

let editor;

const some = (diagnostics) => diagnostics.length > 0;
const ask = (method, marked, params) => editor.ask(method, "scratch.def", marked, params);
const completions = async (marked) => (await ask("completion", marked)).items.map(({ label }) => label);
const hover = async (marked) => (await ask("hover", marked))?.contents.value;
const places = (locations) => [...new Set(locations.map((location) => editor.describe(location)))].sort();

describe.each(versions.slice(0, 2))("with TypeScript %s", (_, typescript) => {
  beforeAll(async () => {
    const compilerOptions = { strict: true, lib: ["es2022"], module: "preserve", target: "es2022", jsx: "preserve" };
    editor = await Editor.start(
      project({ ...FILES, "scratch.def": "", "tsconfig.json": { compilerOptions } }, { typescript }),
    );
  });
  afterAll(() => editor.stop());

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
      expect(labels).not.toContain("lazyObject");
      expect((await completions(source.replace("‸", "this.‸"))).sort()).toEqual(["f", "size"]);
    });

    test("offers only the runtime's exports that are for people", async () => {
      const labels = await completions('import { force, ‸ } from "deference/runtime"\n');
      expect(labels).toEqual(expect.arrayContaining(["crc32", "isDeference", "Layout"]));
      expect(labels.filter((label) => ["lazyObject", "mention", "getBits", "Unchecked"].includes(label))).toEqual([]);
    });

    test("offers the dialect's words where an expression starts, and not after a dot", async () => {
      expect(await completions(`${CONFIG}const a = ma‸`)).toEqual(expect.arrayContaining(["match", "deference"]));
      expect(await completions(`${CONFIG}const a = config.ma‸`)).not.toContain("match");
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

  describe("completion in the dialect", () => {
    const TYPES = `${SHAPES}class Box { width = 1; #hidden = 2 }
    type Job = { state: "idle" | "busy" | null; done: boolean; pair: [1 | 2, Shape]; "my-key": Box | string }\n`;

    test.each([
      ["match (s) { { ‸ } => 0 }", ["kind", "radius", "side"]],
      ['match (s) { { kind: "circle", ‸ } => 0 }', ["radius"]],
      ['match (s) {\n  { kind: "square", s‸ }\n}', ["side"]],
      ["match (s) { { kind: ‸ } => 0 }", ['"circle"', '"square"']],
      ["match (s) {\n  { kind: ‸ }\n  _ => 0,\n}", ['"circle"', '"square"']],
      ["match (s) { { kind: '‸' } => 0 }", ["'circle'", "'square'"]],
      ['match (s) {\n  { kind: "ci‸\n}', ['"circle"', '"square"']],
      ["match (job.state) {\n  ‸\n}", ['"busy"', '"idle"', "nil"]],
      ['match (job.state) { "idle" | "‸" => 0 }', ['"busy"', '"idle"']],
      ["match (job) { { done: t‸ } => 0 }", ["false", "true"]],
      ["match (job) { { pair: [‸] } => 0 }", ["1", "2"]],
      ["match (job) { { pair: [_, { ‸ }] } => 0 }", ["kind", "radius", "side"]],
      ['match (job) { { "my-key": ‸ } => 0 }', ["Box", "String"]],
      ["match ([s, job]) { [_, { ‸ }] => 0 }", ['"my-key"', "done", "pair", "state"]],
      ["job is { state: ‸ }", ['"busy"', '"idle"', "nil"]],
      ["s.kind is ‸", ['"circle"', '"square"']],
      ["match (s.kind) { ‸ }", ['"circle"', '"square"']],
      ['match ("") { /(?<year>a)(?<day>b)/ { day, ‸ } => 0 }', ["year"]],
      ["s extenuate { Box { ‸ } => 0 }", ["width"]],
    ])("offers what the type allows in %j", async (form, expected) => {
      expect((await completions(`${TYPES}def f(s: Shape, job: Job) = ${form}\n`)).sort()).toEqual(expected);
    });

    test("leaves the name of a class to TypeScript", async () => {
      expect(await completions("const a = 1 extenuate { Ty‸ => 0 }")).toContain("TypeError");
    });

    test.each(["size: ‸", "size: u‸,\n  other: u8,", "list: ‸[4]", "body: match (1) { 1 => ‸ }", "a: u8,\n  b: P‸"])(
      "offers types and layouts for the field %j",
      async (field) => {
        const labels = await completions(`encumber Point { x: u8 }\nencumber Line {\n  ${field}\n}\n`);
        expect(labels).toEqual(expect.arrayContaining(["Point", "u8", "u32le", "f64", "b3", "utf8", "varint"]));
        expect(labels).not.toContain("Math");
      },
    );

    test("offers the layouts of the function that it is in, and the newer types", async () => {
      const labels = await completions("def f() {\n  encumber Near { x: u8 }\n  encumber P { a: ‸ }\n}\n");
      expect(labels).toEqual(expect.arrayContaining(["Near", "u48", "f16", "svarint", "b64", "peek"]));
    });

    test.each([
      ["data: bytes[‸]", ["length", "u16", "varint", "until"]],
      ["data: bytes[le‸]", ["length", "u16", "varint", "until"]],
      ["data: u8[length], sum: u8 = ‸", ["length", "data", "Math"]],
      ["data: bytes[length] if ‸", ["length", "Math"]],
      ["data: u8 via ‸", ["length", "Math"]],
      ["data: u8 at le‸", ["length", "Math"]],
      ["data: u8[until item => ‸]", ["length", "item"]],
    ])("offers the earlier fields in %j, and nothing that is generated", async (field, expected) => {
      const labels = await completions(`encumber P {\n  length: u8,\n  ${field},\n}\n`);
      expect(labels).toEqual(expect.arrayContaining(expected));
      expect(
        labels.filter((label) => /\$|^((length|data)Start|input|output|fields|value|list|from|at)\d*$/.test(label)),
      ).toEqual([]);
    });

    test.each([
      ["a: u8 ‸", ["via", "within", "at", "if", "=", "where"]],
      ["a: bytes[2] wi‸", ["via", "within", "at", "if", "=", "where"]],
      ["a: u8 at 2 ‸,", ["if", "=", "where"]],
    ])("offers the clauses that may follow %j", async (field, expected) => {
      expect(await completions(`encumber P {\n  ${field}\n}\n`)).toEqual(expected);
    });

    test("keeps a type's mark when it adds a value to its import", async () => {
      const { items } = await ask("completion", 'import type { Point } from "./layouts.def"\nnew Shee‸');
      const item = await editor.request(
        "completionItem/resolve",
        items.find(({ label }) => label === "Sheet"),
      );
      const edited = editor.applied({ changes: { [editor.uriOf("scratch.def")]: item.additionalTextEdits } });
      expect(edited["scratch.def"]).toMatch(/^import \{ (Sheet, type Point|type Point, Sheet) \} from/);
    });

    test("imports a type as a type", async () => {
      const { items } = await ask("completion", `${CONFIG}let s: Sha‸`);
      const item = await editor.request(
        "completionItem/resolve",
        items.find(({ label }) => label === "Shape"),
      );
      const edited = editor.applied({ changes: { [editor.uriOf("scratch.def")]: item.additionalTextEdits } });
      expect(edited["scratch.def"]).toMatch(/^import type \{ Shape \} from "\.\/shapes(\.ts)?";?\n+deference config/);
    });
  });

  describe("quick fixes", () => {
    /** The text after each fix that is offered at the ‸. */
    async function fixed(marked) {
      const { textDocument, position } = await editor.type("scratch.def", marked);
      const request = { textDocument, range: { start: position, end: position }, context: { diagnostics: [] } };
      const actions = await editor.request("textDocument/codeAction", request);
      return actions.map(({ edit }) => editor.applied(edit)["scratch.def"]);
    }

    test.each([
      ['import { Sha‸pe } from "./shapes.ts"', /^import \{ type Shape \} from/],
      [`${CONFIG}let s: Sha‸pe`, /^import type \{ Shape \} from "\.\/shapes(\.ts)?";?\n+deference config/],
      [`${CONFIG}doub‸le(1)`, /^import \{ double \} from "\.\/settings\.def";?\n+deference config/],
      [`${CONFIG}let d: Defer‸ence<1>`, /^import \{ type Deference \} from "deference\/runtime";\ndeference config/],
      [`${CONFIG}config.ho‸stt`, /config\.host$/],
    ])("mend %j", async (source, expected) => {
      expect(await fixed(source)).toContainEqual(expect.stringMatching(expected));
    });

    const KNOWN = "const Digits = /^\\d+$/, Even = (n: unknown) => n === 2\ndeclare function load(): Promise<1>\n";
    test.each([
      ["ma‸tch (b) { true => 1 }", 'match (b) { true => 1, false => throw new Error("Not handled yet") }'],
      ["match (b) { Boolean => 1, tr‸ue => 2, }", "match (b) { Boolean => 1, }"],
      ["match (s) { Num‸ber => 1, _ => 2 }", "match (s) { _ => 2 }"],
      ["match (s) { Dig‸its => 1, _ => 2 }", "match (s) { String as text if Digits.test(text) => 1, _ => 2 }"],
      ["match (s) { Dig‸its as d => d, _ => 2 }", "match (s) { String as d if Digits.test(d) => d, _ => 2 }"],
      [
        "match ([s, b]) { [Ev‸en, value] if b || value => 1, _ => 2 }",
        "match ([s, b]) { [it, value] if Even(it) && (b || value) => 1, _ => 2 }",
      ],
      ["s is not Dig‸its", "!Digits.test(s)"],
      ["{ b } is { b: true } && s is Ev‸en", "{ b } is { b: true } && Even(s)"],
    ])("mend the warning in %j", async (form, expected) => {
      const around = (text) => `${KNOWN}export def f(s: string, b: boolean) = [${text}]\n`;
      expect(await fixed(around(form))).toEqual([around(expected)]);
      await editor.type("scratch.def", around(expected));
      expect((await editor.diagnostics("scratch.def")).filter(({ severity }) => severity < 3)).toEqual([]);
    });

    test("make a def async, so that its extenuate sees a rejection", async () => {
      const rest = "def f() { return load() } extenuate { _ => 0 } }";
      const texts = await fixed(`${KNOWN}class A { static ${rest.replace("load", "lo‸ad")}`);
      expect(texts).toEqual([`${KNOWN}class A { static async ${rest}`]);
    });

    test("import a layout as a value", async () => {
      const texts = await fixed("encumber Line { start: Poi‸nt }\n");
      expect(texts).toContainEqual(expect.stringMatching(/^import \{ Point \} from/));
      expect(texts.filter((text) => text.includes("type"))).toEqual([]);
    });

    test("never write generated code", async () => {
      const texts = await fixed(`${CONFIG}const a = [absent‸(config, x) for x of 1 to 2]\n`);
      expect(texts.filter((text) => /\$|\.value/.test(text))).toEqual([]);
    });
  });

  describe("a syntax error", () => {
    test.each([
      "const broken = (1 +",
      "const broken = match (1) { => }",
      "def broken( {\n  ] ] ) oops oops\n  ( ( @@\n}",
      "if (config.port > ) {}",
    ])("in %j leaves hover and type errors in the rest of the file", async (broken) => {
      const source = `${CONFIG}const before: string = config.port\n${broken}\nconst after: number = con‸fig.host\nbroken\n`;
      expect(await hover(source)).toMatch(/deference config/);
      const found = await editor.diagnostics("scratch.def", some);
      const lineOf = (word) => source.split("\n").findIndex((line) => line.includes(word));
      const ofTypes = found.filter(({ code }) => code === 2322).map(({ range }) => range.start.line);
      expect(ofTypes).toEqual([lineOf("before"), lineOf("after")]);
      expect(found.filter(({ source: from }) => from === "deference")).toHaveLength(1);
      expect(found).toHaveLength(broken.includes("broken") ? 3 : 4);
    });
  });

  describe("signature help", () => {
    const ADD = `${CONFIG}def add(first: number, second: number) = first + second\n`;

    test.each([
      ["add(‸", 0],
      ["add(1, ‸)", 1],
      ["add(1, config.po‸rt)", 1],
      ["def f(deference p: number) = add(‸p, 1)", 0],
      ["add(1, match (config) { { port } => po‸rt })", 1],
      ["const a = [add(n, ‸) for n of 1 to 2]", 1],
      ["def f() { defer add(add(1, 2), /* , */ ‸) }", 1],
    ])("is for the user's call in %j", async (source, parameter) => {
      const { signatures, activeParameter } = await ask("signatureHelp", ADD + source);
      expect(signatures[0].label).toBe("add(first: number, second: number): number");
      expect(signatures[0].activeParameter ?? activeParameter).toBe(parameter);
    });

    test.each(["deference a = con‸fig", "const a = con‸fig is { port: 1 }", "def f(deference p: 1) = ‸p"])(
      "is for no generated call in %j",
      async (source) => {
        expect(await ask("signatureHelp", ADD + source)).toBeNull();
      },
    );
  });

  test("semantic tokens cover each of the user's names once", async () => {
    const source = `class A {}\ndef f(p: { k: 1 } | A) = match (p) { { k } => k, A => p }\nencumber P { n: u8, d: bytes[n] }`;
    const { textDocument } = await editor.type("scratch.def", source);
    const { data } = await editor.request("textDocument/semanticTokens/full", { textDocument });
    const { tokenTypes } = editor.capabilities.semanticTokensProvider.legend;
    const tokens = [];
    for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
      const [down, along, length, type] = data.slice(at, at + 4);
      expect(at === 0 || down + along > 0).toBe(true);
      [line, column] = [line + down, down > 0 ? along : column + along];
      tokens.push(`${line} ${source.split("\n")[line].slice(column, column + length)} ${tokenTypes[type]}`);
    }
    expect(tokens).toEqual(
      expect.arrayContaining(["0 A class", "1 f function", "1 p parameter", "1 k variable", "1 A class"]),
    );
    expect(tokens.filter((token) => !/^\d [AfpkPnd] /.test(token))).toEqual([]);
  });

  test("JSX has types, hover and completion, beside a generic arrow", async () => {
    const source = `declare global { namespace JSX { interface Element {} } }
    const same = <T>(x: T) => x
    def Title(props: { size: number }) = <></>
    deference size = same("big")
    const page = <Title size={si‸ze} />`;
    expect(await hover(source)).toMatch(/deference size: (string|"big")/);
    expect(await editor.diagnostics("scratch.def", some)).toMatchObject([
      { code: 2322, range: { start: { line: 4 } } },
    ]);
    expect(await completions(source.replace("size={si‸ze}", "‸"))).toEqual(["size"]);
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
      ["def f(p: { o‸ld: number | null }) = match (p) { { old: nil } => 0, { old: 1 to 2 } => 1, { old: _ } => 2 }"],
      ["class E { o‸ld = 1 }\nconst a = 1 extenuate { E { old: 2 } => 0, E { old: n } => n }"],
      ["def f(p: { a: 1; o‸ld: 1 | 2 } | { a: 2 } | null) = match (p) { { old: 1 } | { 'old': 2 } => 0, _ => 1 }"],
      ["def f<T extends { o‸ld: string | null }>(p: T) = match (p) { { old: nil } => 0, { old: 'a' } => 1 }"],
      [
        "async def f(p: { o‸ld: 1 | 2 }) = 1 + (match (p) { { old: 1 } => await 0, { old } => old })",
        "async def f(p: { fresh: 1 | 2 }) = 1 + (match (p) { { fresh: 1 } => await 0, { fresh: old } => old })",
      ],
      ["def f(p: { o‸ld: 1 } | { b: 1 }) = match (p) { { b: 1 } => 1, { old: nil } => 2, { old: 1 } => 1 }"],
      ["def f(p: { in: { o‸ld: 1 } | { b: 1 } }[]) = p is [..., { in: { old: undefined | 2 } }]"],
      ["def f(g: () => { o‸ld: 1 | null }) = [g() is { old: nil }, g() is not { old: 1 }]"],
      ["def f(g: () => { o‸ld: 1; b: 1 } | { b: 2 }) = g() is { old: nil, b } ? b : 0"],
      ["def f(a: { o‸ld: 1 | 2 }[], b?: typeof a) = [a[0] is { old: 1 }, b?.at(0) is { old: 2 }]"],
      ["class A { constructor(public o‸ld: number) {} }\nconst a = new A(1) is A { old: 1 }"],
      ["def f<T extends { o‸ld: 1 | null }>(p: T) = p is { old: 1 }"],
      ["class O‸ld {}\nconst a = (x: unknown) => x is Old", "class fresh {}\nconst a = (x: unknown) => x is fresh"],
      ["encumber P { o‸ld: u8, data: bytes[old] if old > 1, sum: u8 = raw(old)[0] }\nP.decode(new Uint8Array(1)).old"],
    ])("%j", async (source, expected = source.replace("‸", "").replaceAll("old", "fresh")) => {
      expect(editor.applied(await ask("rename", source, { newName: "fresh" }))).toEqual({ "scratch.def": expected });
    });
  });
});

describe.each(versions)("with TypeScript %s and no tsconfig.json", (_, typescript) => {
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
