// TypeScript that needs code, and types whose erasure needs care. TypeScript's own compiler says what is right.
import * as acorn from "acorn";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { compile, CompileError } from "../../dist/index.js";
import { diagnoses, logs, run } from "./harness.js";

const compilerOptions = { target: "esnext", module: "esnext", isolatedModules: true, verbatimModuleSyntax: true };
const byTypeScript = (source) => ts.transpileModule(`${source}\nexport {}`, { compilerOptions }).outputText;

const SHOW = "const show = (...all) => log(...all.map((each) => Object.entries(each)));\n";

test.each([
  "enum A {} enum B { X, Y = 5, Z, W = Y | 2, } show(A, B)",
  "enum A { X = -1, Y, Z = 1.5, W, N = NaN, I = -Infinity, M = -0, L = 1e21, S = 0x10, T = 1_0 } show(A)",
  "enum A { X = 0.5, Y = 'y', Z = 0.5, W = 0, V = 0 } show(A)",
  "enum A { X = 1 << 2 ** 2, Y = ~X >>> 28, Z = (+Y % 4) * 3 / 2 - 1 ^ 8 & 9 >> 0, W } show(A)",
  "enum A { 'a-b' = 1, ['c d'], class, \\u0065 = A['a-b'] + A.class, f, __proto__ = 9 } show(A)",
  "enum A { X = 'x', Y = X + 1, Z = `${Y}!`, W = Z, V = 1 + 2 + X, U = `u` } show(A)",
  "const n = 2, s = 's', t = s + n; enum A { X = n, Y, Z = s, W = t } show(A)",
  "const n: number = 2, s: string = 's'; let l = 'l'; enum A { X = n, Z = s, L = l, M = l + '', C = 'c' as string } show(A)",
  "function f() { enum A { X = s, Y = n, Z, W = B.Q, V } return A } const s = 's', n = 3; enum B { P, Q } show(f())",
  "enum A { X = log(4), Y = X + 1, Z = [X, Y].length, W = ((X) => X + Y)(1), V = (() => A.X)() } show(A)",
  "const X = 9; enum A { X = 1, A = log(X), B = log(A) } show(A)",
  "enum A { X = 1 } const first = A; enum A { Y = X + 1, Z } enum A { W = log(Z), V = 1 } enum A {} show(A); log(first === A)",
  "export enum A { X } export enum A { Y = 1 } export const enum B { Z = A.Y, W } show(A, B)",
  "const enum A { X = 1 } enum B { X } export { A, B as C }; show(A)",
  "enum A { X } { enum A { Y = 1 } show(A) } show(A); for (const n of [1, 2]) { enum A { Z = n } show(A) }",
  "switch (1) { case 1: enum A { X } enum A { Y = 1 } show(A) } class K { static { enum B { Z } show(B) } }",
  "declare const enum D { P, Q } declare enum E { R = 'r' } declare const k = 7; enum A { X = D.Q, Y, Z = E.R, W = k } show(A)",
  "declare enum A { X = 4 } enum A { Y = X, Z } namespace A { export type T = 1 } show(A)",
  "log(typeof A)\nenum A { X }\n[A].map((each) => show(each))",
  "class A { a = 1; constructor(public x, private y = x + 1, z?, protected readonly w?: 1) { log(this.y, z) } b } show(new A(1))",
  "class A { declare d: 1; constructor(x: 1); constructor(readonly x) { 'use strict'; x++ } } show(new A(1))",
  "class A { constructor(public get, public async, public set) {} *a() {} } show(new A(1, 2, 3))",
  "class B { x = 0; constructor(public b) { show(this) } } class A extends B { constructor(override x, public y) { log(1)\n super(x)\n show(this) } } new A(1, 2)",
  "class A extends Object { constructor(public x) { try { (super()); show(this) } finally { log(2) } } } new A(1)",
  "class B { set x(v) { log('set') } } class A extends B { y = this.x; constructor(public x) { super() } } show(new A(1))",
  "const A = class { a\n constructor(public x) { var x; } }; show(new A(1))",
])("runs as TypeScript's output does: %s", async (source) => {
  const expected = await run(byTypeScript(SHOW + source));
  expect(expected).not.toEqual([]);
  expect(await run(SHOW + source)).toEqual(expected);
  expect(compile(source, { output: "ts" }).code).toBe(source);
});

describe("with the dialect", () => {
  logs(
    "an initialiser may hold any form, and a member hides a deference",

    `deference a = 1; deference b = 2
     enum A { b = 5, X = a + b, Y = match (X) { 6 => 7 }, Z = +(Y is 7), nil = 3, W = { nil }.nil }
     log(A.X, A.Y, A.Z, A.W, match (7) { A.X => "x", A.Y => "y" })`,
    [6, 7, 1, 3, "y"],
  );
  logs("an enum after a defer", `{ defer log(A.X); enum A { X = 2 } enum A { Y = 1 } log(A.Y) }`, [1, 2]);
  logs(
    "properties are assigned before a defer, an expression body or a handler",
    `class A { constructor(public x) { defer log(this.x); log(0) } }
     class B { def constructor(public x, public y) = log(this.x + this.y) }
     class C { def constructor(public x) { fail() } extenuate { _ => { log(this.x) } } }
     class D extends A { deference z = this.y; def constructor(deference n, public y) { defer log(this.z); super(n is 1) } }
     new A(1), new B(1, 1), new C(3), new D(1, 4)`,
    [0, 1, 2, 3, 0, true, 4],
  );
});

test("an enum and parameter properties keep their comments and move no line", () => {
  const source = `enum A {\n  X, // a\n  /** b */ Y = f() /* c */,\n}\nclass B {\n  constructor(\n    private x,\n  ) {}\n}`;
  expect(compile(source).code).toBe(
    `var A = {}; {\n  A[A.X = 0] = "X"; // a\n  /** b */ A[A.Y = f()] = "Y"; /* c */\n}\nclass B {\n  x; constructor(\n    x,\n  ) { this.x = x;}\n}`,
  );
});

diagnoses([
  ["invalid-enum", "enum A { X = f(), ‸Y }", "needs a value"],
  ["invalid-enum", "import { n } from 'm'; enum A { X = n, ‸Y }", "needs a value"],
  ["invalid-enum", "enum A { X = ‸Y, Y = 1 }", "before it has a value"],
  ["invalid-enum", "enum A { X = ‸A.X }", "before it has a value"],
  ["invalid-enum", "enum A { ‸1 }", "not a number"],
  ["invalid-enum", "enum A { ‸[b] }", "a word or a string"],
  ["invalid-enum", "enum A {} export enum ‸A {}", "`export`"],
  ["duplicate", "enum A { X } enum A { ‸X = 1 }"],
  ["redeclared", "let A; enum ‸A {}"],
  ["redeclared", "enum A {} var ‸A"],
  ["misplaced-declaration", "if (a) ‸enum A {}"],
  ["parameter-property", "class A { m(‸public x) {} }", "Only a constructor"],
  ["parameter-property", "class A { constructor(a = (‸public x) => 1) {} }", "Only a constructor"],
  ["parameter-property", "class A { constructor(‸public { x }) {} }", "single name"],
  ["parameter-property", "class A { constructor(‸public ...x) {} }", "`...`"],
  ["parameter-property", "class A { constructor(‸public deference x) {} }", "`deference`"],
  ["parameter-property", "class A extends B { constructor(public ‸x) { if (x) super() } }", "super"],
]);

describe("erasure gives the tree that TypeScript's does", () => {
  /** The tree of a module, without positions or what means nothing. Undefined if it is not valid JavaScript. */
  function treeOf(code) {
    const plain = (key, value) => {
      if (key === "start" || key === "end" || key === "raw") return undefined;
      if (typeof value === "bigint") return `${value}n`;
      if (!Array.isArray(value) || key !== "body") return value;
      return value.filter(({ type, specifiers }) => type !== "EmptyStatement" && specifiers?.length !== 0);
    };
    try {
      return JSON.stringify(acorn.parse(code, { ecmaVersion: "latest", sourceType: "module" }), plain);
    } catch {
      return undefined;
    }
  }

  function erased(source) {
    try {
      return compile(source, { sourceMap: false }).code;
    } catch (error) {
      if (error instanceof CompileError) return undefined;
      throw error;
    }
  }

  // prettier-ignore
  const OPERANDS = ["a", "1", "1.", "1n", "/r/", "a++", "-a", "await a", "typeof 1", "a?.b", "new A", "(a, b)", "a + b", "a + b * c", "a < b", "a ** b", "a || b", "async"];
  const SUFFIXES = ["!", "!!", "<T>", " as T", " as T[]", " satisfies {\n}", " as T as U[]"];
  // prettier-ignore
  const FOLLOWERS = ["", ".p", "?.p", "(p)", "[p]", "in p", " ** p", " * p as T + q", "+ +p", " - p as T[] / q", " << p", " > p", " && p", " ? p : q", "\n(p)", "\n[p]", "\n`p`", "\n++p"];

  // `a<T> ⏎ ++p` is JavaScript, and stays so. The rest use a chain as a tag, or shift or index a generic function.
  const LEFT_OUT = /<T>(?:\n\+\+| <<)|\?\.b(?:!+\n`|<T>\n[[`])/;

  test.each(SUFFIXES)("with %j between an operand and what follows", (suffix) => {
    const parses = (source) => ts.createSourceFile("a.ts", `${source}\nexport {}`, 99).parseDiagnostics.length === 0;
    const sources = OPERANDS.flatMap((a) => FOLLOWERS.map((b) => `x = ${a}${suffix}${b}`)).filter(
      (source) => !LEFT_OUT.test(source),
    );
    const accepted = sources.filter(parses);
    const outputs = byTypeScript(accepted.join("\nnext();\n")).split("next();");
    expect(outputs.length).toBe(accepted.length);

    const faults = [];
    let compared = 0;
    for (const source of sources) {
      const output = outputs[accepted.indexOf(source)];
      const [expected, code] = [output && treeOf(output), erased(source)];
      const wrong = expected ? code === undefined || treeOf(code) !== expected : code !== undefined && !treeOf(code);
      if (wrong) faults.push(`${source} gives ${code}, not ${output}`);
      if (expected) compared++;
    }
    expect(faults).toEqual([]);
    expect(compared).toBeGreaterThan(100);
  });

  test.each([
    "a\nb + c as T * d",
    "class A { a = 1\n private [b] = 2\n c: T\n *d() {} get?: T\n e() {} static\n public f }",
    "class A { a = 1\n declare b: T\n [c] = 2\n abstract d(): T\n *e() {} }",
    "a\ninterface I {}\n(b)\ndeclare const c: 1\n[d]",
    "x = async <\nT>(a): {\n} => a",
  ])("%j", (source) => {
    expect(treeOf(compile(source).code)).toBe(treeOf(byTypeScript(source)) ?? "valid");
  });

  // Here TypeScript's own output is not valid.
  test.each([
    ["for (async! of a);", "for ((async) of a);"],
    [
      "x = -a as T ** b, y = await a as T as U ** b, z = a * -b as T ** c",
      "x = (-a) ** b, y = (await a) ** b, z = (a * -b) ** c",
    ],
  ])("%j", (source, code) => expect(compile(source).code).toBe(code));

  // Here TypeScript's own output has a directive that its input did not.
  test.each([
    'type T = 1\n"use client"',
    "import type A from \"a\"; /* b */ 'use client'",
    '"use client" as const',
    '"use client"!; "use server"',
    'function f(a = 1) { interface I {} declare const b: 1; "use strict" }',
    'type T = 1; export default T; "use client"',
  ])("%j gets no directive", (source) => {
    expect(treeOf(compile(source).code)).not.toContain('"directive"');
  });

  test("a template literal type keeps its text in a block that moves", () => {
    const type = "`a\n  b${string}\n${1}\n`";
    expect(compile(`{\n  defer f()\n  let a: ${type}\n}`, { output: "ts" }).code).toContain(type);
  });
});
