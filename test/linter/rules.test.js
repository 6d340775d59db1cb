import { builtinRules } from "eslint/use-at-your-own-risk";
import fc from "fast-check";
import globals from "globals";
import { readdirSync, readFileSync } from "node:fs";
import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { layoutSources } from "../formatter/layout-sources.js";
import { errorIn } from "../formatter/verdict.js";
import { findings, fixed, messagesOf, RECOMMENDED } from "./lint.js";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".def"))
    .map((name) => `${folder}/${name}`);

const only = (rules) => [
  { plugins: { ts: tseslint.plugin }, rules: Object.fromEntries(rules.map((rule) => [rule, 2])) },
];

const isFromRule = (finding) => !finding.startsWith("deference/");

describe("scopes", () => {
  test.each([
    ["export def f(v) = match (v) { { a, b: [c, ...d] } as e if a => [c, d, e], nil | undefined => nil, _ => 0 }", []],
    ["export def f(v) = match (v) { [a, b] => a, _ => b }", ["no-unused-vars b", "no-undef b"]],
    ["export def f(v) = match (v) { { a } | [a] => a, Missing { k: _ } => 0 }", ["no-undef Missing"]],
    ["const k = 1; export def f(v) = match (v) { { [k]: `${a}.${b}` } => a }", ["no-unused-vars b"]],
    ["export def f(v) = match (v) { /(?<y>.)/ { y } => y, Uint8Array [..._] => 0 }", []],
    ["export def f(v) { if (v is { a } && a > 0) return a; else return a }", ["no-undef a"]],
    ["export def f(v) { while (v is { v: [next] }) v = next; return v is [b] ? b : v }", []],
    ["export def f(v) = [n for u of v if u is { n, m }]", ["no-unused-vars m"]],
    ["export def f() = f() extenuate { { code, errno } => code }", ["no-unused-vars errno"]],
    ["export def f(p) { const a = p; return a } extenuate { _ => p + a }", ["no-undef a"]],
    ["export const a = [x + j for x, i of x for { j = x } of 1 to x]", ["no-unused-vars i", "no-undef x"]],
    ["export const a = { [k]: v for [k, v] of [] }, b = (c for c of a), d = c", ["no-undef c"]],
    ["import { deference a, deference b } from 'm'; deference c = a", ["no-unused-vars b", "no-unused-vars c"]],
    ["export def f(deference a, deference b = 1, deference c) = b", ["no-unused-vars c"]],
    ["export const a = deference { var b = 1; return b }, c = b", ["no-undef b"]],
    ["export class A { #a; deference b = 1; deference to this.#a { c(), d, [e] } def f(self) = self }", ["no-undef e"]],
    ["export const a = [nil, typeof nil]; nil = 1", ["no-undef nil"]],
    ["const nil = 1; export const a = nil", []],
    [
      "import { T } from 'm'; type U = 1; export def f(deference a: T): Missing = a",
      ["no-unused-vars U", "no-undef Missing"],
    ],
    ["export let a: ScrollBehavior | NodeJS.Timeout | HTMLElement = new HTMLElement()", ["no-undef HTMLElement"]],
    ["type T = 1; export const a = [x for x: T of []]", []],
    ["export type F = (a: string) => { [K in 'a']: 1 }; export enum E { A }", []],
    ["export class A { constructor(private a: 1, b: 2) {} }", ["no-unused-vars b: 2"]],
    ["export def f(a: 1): 1; export def f(a) = a; export type f = 1", []],
    ["export var a = 1; var a", ["no-redeclare a"]],
    [
      "encumber P { x: i8 } export encumber A(v) { n: u8, b: P[n] if v, c: utf8[u16] where c, d: u32 = raw(n, e), e: u8 }",
      [],
    ],
    ["encumber P { x: i8 } export let a: P; a = 1; encumber Q {}", ["no-unused-vars Q"]],
    [
      "export encumber A { a: u8[b], b: Missing, c: u9 } raw(a)",
      ["no-undef b", "no-undef Missing", "no-undef u9", "no-undef raw", "no-undef a"],
    ],
    ["const n = 1; export encumber A { n: u8, b: bytes[n] }", ["no-unused-vars n"]],
    ["export encumber A { k: u8, b: match (k) { n if n > 1 => u8[n], m => u8 } }", ["no-unused-vars m"]],
    [
      "export encumber A { a: u32 via codec, b = a, c: (all => f32[all.length])[until it => it > b], d: peek r => r at a }",
      ["no-undef codec"],
    ],
    [
      "import { Page, Unused } from 'm'; export deference a = <Page b={[c for c of d]} />",
      ["no-unused-vars Unused", "no-undef d"],
    ],
  ])("%s", (source, wanted) => {
    expect(findings(source).filter(isFromRule)).toEqual(wanted);
  });
});

test("every name in a random layout is found", () => {
  const valid = fc.sample(layoutSources, { seed: 1, numRuns: 60 }).filter((source) => !errorIn(source));
  expect(valid.length).toBeGreaterThan(30);
  for (const source of valid) expect(findings(source, only(["no-undef"])).filter(isFromRule), source).toEqual([]);
});

describe("what can run", () => {
  const flow = only([
    "no-unreachable",
    "no-useless-assignment",
    "no-fallthrough",
    "consistent-return",
    "no-invalid-this",
  ]);
  test.each([
    ["def f(v) { match (v) { 1 => { return 1 } 2 => throw v, _ => { g() } } return 2 }", []],
    ["def f(v) { match (v) { 1 => { return 1 } _ => throw v } g() }", ["no-unreachable g()"]],
    ["def f(v) { match (v) { _ => { return; g() } } }", ["no-unreachable g()"]],
    ["def f(v) { for (const a of v) { const b = match (a) { 1 => continue, 2 => break, _ => a }; g(b) } }", []],
    ["def f() { throw g() } extenuate { _ => { h() } }", []],
    ["def f() { const a = g() extenuate { _ => throw 1 }; h(a) }", []],
    ["def f() { defer throw 1; const a = deference { return 1 }; g(a) }", []],
    ["def f() { let n = 0; defer g(n); const a = deference to n; const b = (n for _ of a); n = 1; g(b) }", []],
    ["def f(v) { let n = 0; match (v) { 1 => (n = 1), _ => 0 } g(n) }", []],
    ["def f(v) { let n = 0; g([(n = a) for a of v]); g(n) }", []],
    ["def f(v) { let n = 0; n = match (v) { _ => 1 }; g(n) }", ["no-useless-assignment n"]],
    ["def f(v) { switch (v) { case 1: match (v) { _ => { break } } case 2: g() } }", []],
    ["class A { def f() { defer this.a(); return deference to this.b } deference to this.c { d } }", []],
  ])("%s", (source, wanted) => expect(findings(source, flow)).toEqual(wanted));
});

test("no rule fires on what a form stands for", () => {
  const rules = only([
    ...["no-ternary", "default-case", "no-else-return", "curly", "no-empty", "no-empty-pattern", "no-sequences"],
    ...["no-throw-literal", "no-useless-catch", "no-lone-blocks", "arrow-body-style", "require-await", "no-undefined"],
    ...["object-shorthand", "one-var", "no-empty-static-block", "class-methods-use-this", "ts/no-unused-expressions"],
  ]);
  const source = `
    const a = 1; deference b = 2; const c = 3;
    f({ deference a: a }, [x for x of 1 to 9 if x], match (a) { [] | {} => { f(); a } _ => { if (a) { 1 } else { 2 } } });
    match (a) { 1 => {} _ => { a } }
    async def g() { yield 1 } extenuate { _ => 1 }
    class A { def m(self) = self.a }`;
  expect(findings(source, rules)).toEqual(["one-var const c = 3;", "ts/no-unused-expressions a"]);
  const restricted = [
    "IfStatement",
    "TryStatement",
    "ThrowStatement",
    "ForOfStatement",
    "StaticBlock",
    "ReturnStatement",
  ];
  expect(findings(source, [{ rules: { "no-restricted-syntax": [2, ...restricted] } }])).toEqual([
    "no-restricted-syntax if (a) { 1 } else { 2 }",
  ]);
});

test("findings inside forms are at their places, are fixed, and can be disabled", () => {
  const source = `def f(v) = match (v) {
  "😀" => [x for x of v if !!x ? 1 : x == 0],
  // eslint-disable-next-line eqeqeq
  1 => v == 1,
  _ => deference { let a = 'b'; return a },
}`;
  const rules = only(["eqeqeq", "prefer-const", "quotes", "no-extra-boolean-cast"]);
  expect(messagesOf(source, rules).map(({ ruleId, line, column }) => `${line}:${column} ${ruleId}`)).toEqual([
    "2:28 no-extra-boolean-cast",
    "2:40 eqeqeq",
    "5:24 prefer-const",
    "5:28 quotes",
  ]);
  expect(fixed(source, rules).output).toBe(source.replace("!!x", "x").replace("let a = 'b'", 'const a = "b"'));
});

test("a comprehension's item may read its variables, and nothing else too early", () => {
  const source = "const a = [x + y + b for x of [] if x is { y }], b = 1";
  const rules = only(["no-use-before-define", "ts/no-use-before-define"]);
  expect(findings(source, rules)).toEqual(["no-use-before-define b", "ts/no-use-before-define b"]);
});

test("rules about punctuation leave what a form needs, and fix the rest", () => {
  const source = "x = match (a) { 1 => throw a, 2 => ({}).b, n if (m => m) => a + (b * c), _ => { f(); a } }";
  expect(fixed(source, only(["semi", "no-extra-parens"]))).toMatchObject({
    output: `${source.replace("(b * c)", "b * c")};`,
    messages: [],
  });
});

test("the compiler's warnings are a rule", () => {
  const source = "export const a = 1;\nexport const b = a === nil;";
  expect(messagesOf(source)).toMatchObject([
    { ruleId: "deference/warnings", severity: 1, line: 2, message: expect.stringContaining("is nil") },
  ]);
  expect(messagesOf(`${source} // eslint-disable-line deference/warnings`)).toEqual([]);
});

test("a syntax error is fatal, in the compiler's words", () => {
  expect(messagesOf("let a;\nf(2 * );")).toMatchObject([
    { fatal: true, line: 2, column: 7, message: expect.stringContaining("Expected an expression, but found `)`") },
  ]);
});

test.each(["", "// only a comment", "#!/usr/bin/env deference\n", "\uFEFFexport def f() = 1\r\n"])(
  "%j is clean",
  (source) => {
    expect(findings(source)).toEqual([]);
  },
);

test.each(["examples", "editors/playground/examples"].flatMap(filesIn))(
  "the recommended rules find nothing in %s",
  (path) => {
    const host = path.startsWith("examples/react/") ? [{ languageOptions: { globals: globals.browser } }] : [];
    expect(findings(readFileSync(path, "utf8"), [...RECOMMENDED, ...host])).toEqual([]);
  },
);

describe("with every rule on", () => {
  const untyped = Object.keys(tseslint.plugin.rules).filter(
    (name) => tseslint.configs.disableTypeChecked.rules[`@typescript-eslint/${name}`] === undefined,
  );
  const everything = only([...builtinRules.keys(), ...untyped.map((name) => `ts/${name}`)]);
  const files = [...filesIn("test/formatter"), "test/debugging/every-form.def"];

  test.each(files)("none fails on %s, and their fixes leave it valid", (path) => {
    const source = readFileSync(path, "utf8");
    const { output, messages } = fixed(source, everything);
    expect(output).not.toBe(source);
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
    expect(errorIn(output)).toBe(errorIn(source));
  });
});
