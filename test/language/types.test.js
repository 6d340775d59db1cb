import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { diagnoses, logs, run } from "./harness.js";

test.each([
  "let a: Array<{ k?: 1 }> = [], b!: `x${string}`; log(1)",
  "type A<T = 1> = T extends infer U extends 1 ? { -readonly [K in keyof U as K]+?: U[K] } : never; log(1)",
  "interface A<in out T> extends B<T> { new (a: 1): A; get k(): 1; [k: string]: 1 } log(1)",
  "log((1 as unknown as 1 satisfies number)!)",
  "declare const a: 1; declare function f(): void; declare class K { m(): 1 } declare enum E { A } declare global { var g: 1 } declare module 'm' {} log(1)",
  "namespace N { export type A = 1 } log(1)",
  "function f(a: 1): 1; function f(this: void, a?: unknown): asserts a is 1 { log(a) } f(1)",
  "def f(a: 1): 1\ndef f(a: unknown) = log(a)\nf(1)",
  "abstract class A<T> implements I { abstract a: 1; declare b: 1; abstract m(): void; private static readonly c? = 1; [k: string]: 1; n?(): void } log(Object.keys(new A()).length + A.c)",
  "import type A from 'missing'; import type { B } from 'missing'; export type { B }; export type * from 'missing'; log(1)",
  "import { type A, sep } from 'node:path'; export { type A }; log(sep.length)",
  "const f = <T,>(a: T): T => a, g = async <const T>(a: T) => a; log(await g<1>(f<1>(1)))",
  "const f = (a): {\n k: 1\n} => a; log(f(1))",
  "function f() { return <\nT>(a) => a } log(f()(1))",
  "let a = log\ntype B = 1\n(a)(1)",
  "let a = log as any\n;[1].map((n) => a(n))",
  "if (false) type: 1; try { fail() } catch (e: unknown) { log(1) }",
  "def first<T>(xs: T[]): T = xs[0]; log(first<1>([1]))",
  "deference a: number = 1; def f(deference b: number, deference c?: 1): number = b; log(f(a))",
  "class A { private static readonly deference a: 1 = 1; public def m<T>(self: A): 1 = A.a } log(new A().m())",
  "def isOne(v: unknown): v is 1 = v is 1; log(+isOne(1))",
  "log([x for x: number of [1] as number[]][0])",
  "for (const n: number of 1 to 1) log(match (n as 1) { m if m! > 0 => m as 1 })",
])("erases %j", async (source) => {
  expect(await run(source)).toEqual([1]);
});

test("lines stay where they are", () => {
  const source = "interface A {\n  k: 1\n}\nconst a: {\n  k: 1\n} = first()\nimport type {\n B } from 'b'\nsecond()";
  const lines = compile(source).code.split("\n");
  expect([lines[5], lines[8]].map((line) => line.replace(";", "").trim())).toEqual(["= first()", "second()"]);
});

logs("a type may share a deference's name", `deference a = 1; type a = typeof a; const b: typeof a = a; log(b)`, [1]);

diagnoses([
  ["namespace-with-values", "‸namespace A { export const b = 1 }", "import * as A"],
  ["import-alias", "‸import a = require('a')", "import a from"],
  ["export-assignment", "‸export = 1", "export default"],
  ["angle-cast", "x = ‸<T>y", "as T"],
]);

test("text in a string or a comment is never taken for code", () => {
  const typed = (source) => compile(source, { output: "ts" }).code;
  const queries = typed('deference a = 1; type T = { k: "typeof a"; /* typeof a */ v: typeof /* it */ a };');
  expect(queries).toContain('{ k: "typeof a"; /* typeof a */ v: typeof /* it */ a.value }');

  for (const [word, template] of [
    ["yield", 'f(match ("#") { "a" => 1, _ => 2 });'],
    ["var", 'match (a) { _ => 1, 2 => "#" }'],
    ["is", 'for (const i of 0 until f("#")) {}'],
    ["extends", 'function f(deference a: "#") {}'],
    ["Later", 'function f() { g("#"); defer h(); type Later = 1; g() }'],
  ]) {
    for (const output of ["js", "ts"]) {
      const lowered = (text) => compile(template.replace("#", text), { output }).code;
      expect(lowered(word)).toBe(lowered("other").replaceAll('"other"', `"${word}"`));
    }
  }
});
