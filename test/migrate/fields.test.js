// After a migration, class fields must do what tsc made of them, and have no new type error.
import ts from "typescript";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { run } from "../language/harness.js";
import { migrated, tsconfig } from "./project.js";

const BASE = `declare function log(...values: unknown[]): void
class Base { kept = 1; constructor(public given = 0) {} set watched(value: number) { log("set", value) } }
const show = (value: object) => log(Object.entries(value).filter(([, each]) => typeof each !== "function"))
export {}
`;

const PROGRAMS = [
  "class A extends Base { kept!: number; override given: number; static s?: 1; private p; #q?: 1; own = 2 } show(new A(5)); show(A)",
  "class A { twice = this.n * 2; #m = <number>this.n; last = this.#m; constructor(private n: number) { log(this.twice) } } show(new A(2))",
  "class A extends Base {\n  first = log(1)\n  watched = 3\n  'a b': number = 4\n}\nshow(new A(5))",
  "class A extends Base { watched: number = 3; constructor() { super(1)\n log(2) } } show(new A())",
  "class A extends Base { after = this.given; constructor(public override watched: number, readonly b?: 1) { super(7) } } show(new A(3))",
  "class A { late = 1 } class B extends A { set late(value: number) { log(value) } } show(new B())",
  "const mix = <T extends new (...args: any[]) => Base>(Parent: T) => class extends Parent { watched = 8 }; show(new (mix(Base))(2))",
  "class A { inner = new (class { b = this.a; constructor(public a: number) {} })(this.n).b; constructor(public n: number) {} } show(new A(4))",
];

const compilerOptions = { target: "es2020", module: "esnext", noImplicitAny: true, lib: ["es2020"], types: [] };
const convert = (source, options = compilerOptions, more = {}) =>
  migrated({ "tsconfig.json": tsconfig(options), "src/a.ts": source, ...more }).after["src/a.def"];

test.each(PROGRAMS)("%s", async (program) => {
  const expected = await run(ts.transpileModule(BASE + program, { compilerOptions }).outputText);
  expect(await run(convert(BASE + program))).toEqual(expected);
  expect(await run(BASE + program.replace("<number>", "")), "with no migration").not.toEqual(expected);
});

test("no type error is new", () => {
  const sources = PROGRAMS.flatMap((program) => [
    BASE + program,
    compile(convert(BASE + program), { output: "ts" }).code,
  ]);
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, skipLibCheck: true }, ".");
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => sources[parseInt(path)] ?? readFile(path);
  const program = ts.createProgram(
    sources.map((_, index) => `${index}.ts`),
    options,
    host,
  );
  const codesIn = (index) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(`${index}.ts`)).map(({ code }) => code);
  const added = PROGRAMS.map((_, index) => codesIn(2 * index + 1).filter((code) => !codesIn(2 * index).includes(code)));
  expect(added).toEqual(PROGRAMS.map(() => []));
});

test("the assignments are written out only where a setter may run", () => {
  const source = `import { Plain, Watcher } from "../parents"
import { Component } from "react"
export class A extends Plain { a = 1; f = () => this.b; constructor(public b: 1) { super() } }
export class B extends Component { a = 1 }
export class C extends Watcher { a = 1; }
export class D extends HTMLElement {
  title = "d"
}`;
  const parents = "export class Plain extends Error {} class Deep { set a(v) {} } export class Watcher extends Deep {}";
  expect(convert(source, compilerOptions, { "parents.ts": parents }).split("\n").slice(2)).toEqual([
    ...source.split("\n").slice(2, 4),
    "export class C extends Watcher { declare a; constructor(...args: ConstructorParameters<typeof Watcher>) { super(...args); this.a = 1; } }",
    "export class D extends HTMLElement {",
    "  declare title;",
    "  constructor(...args: ConstructorParameters<typeof HTMLElement>) {",
    "    super(...args);",
    '    this.title = "d";',
    "  }",
    "}",
  ]);
});

test.each([
  [{ target: "es2022" }, "6.0.0", false],
  [{ target: "es2022", useDefineForClassFields: false }, "6.0.0", true],
  [{ target: "es2017", useDefineForClassFields: true }, "6.0.0", false],
  [{}, "5.9.0", true],
  [{}, "7.0.0", false],
  [{ module: "nodenext" }, "5.9.0", false],
])("with %j and TypeScript %s, fields are assigned: %s", (options, version, assigned) => {
  const installed = { "node_modules/typescript/package.json": JSON.stringify({ version }) };
  expect(convert("export class A { b?: 1 }", options, installed)).toBe(
    `export class A { ${assigned ? "declare " : ""}b?: 1 }`,
  );
});

const EDITOR = { target: "esnext", noEmit: true };

test.each([
  ["a build's old target", EDITOR, { compilerOptions: { target: "es2015", noEmit: false } }, true],
  ["a build of other files", EDITOR, { compilerOptions: { target: "es2015", noEmit: false }, include: ["lib"] }, false],
  ["another check", EDITOR, { compilerOptions: { target: "es2015" } }, false],
  ["a second build", { target: "esnext" }, { compilerOptions: { target: "es2015" } }, false],
])("whether %s, beside tsconfig.json, has fields assigned", (_, options, other, assigned) => {
  const files = { "tsconfig.esm.json": JSON.stringify({ extends: "./tsconfig.json", ...other }) };
  expect(convert("export class A { b?: 1 }", options, files).includes("declare")).toBe(assigned);
});

test("a tsconfig that is only a base for others decides nothing", () => {
  const files = {
    "tsconfig.base.json": tsconfig({ target: "es2015" }),
    "tsconfig.esm.json": tsconfig({ target: "es2022" }, { extends: "./tsconfig.base.json" }),
  };
  expect(convert("export class A { b?: 1 }", EDITOR, files)).not.toContain("declare");
});
