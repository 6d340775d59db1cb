import { expect, test } from "vitest";
import { codesOf } from "./harness.js";

const REFUSED = {
  redeclared: [
    "let a; var a",
    "class A { #a; #a }",
    "{ function f() {} function f() {} }",
    "function f(a, a) {}",
    "(a) => { let a }",
    "try {} catch ([e]) { var e }",
    "import a from 'a'; let a",
    "for (let a;;) { var a }",
    "switch (1) { case 1: let a; default: let a }",
  ],
  duplicate: [
    "export default 1; export default 2",
    "a: a: ;",
    "x = { __proto__: 1, '__proto__': 2 }",
    "class A { constructor() {} constructor() {} }",
    "import 'a' with { type: 'a', type: 'b' }",
  ],
  "invalid-name": ["let eval", "function arguments() {}", "(eval) => 1"],
  "invalid-target": [
    "1 = 1",
    "f()++",
    "a?.b = 1",
    "[a + 1] = b",
    "({ a }) = b",
    "for (1 of a);",
    "import.meta = 1",
    "[a] += 1",
  ],
  "invalid-rest": ["[...a, b] = c", "function f(...a, b) {}", "let { ...a, } = b"],
  "missing-initializer": ["const a", "let [a]", "var { a }"],
  "misplaced-declaration": ["while (a) function f() {}", "a: class A {}", "if (a) function f() {}"],
  "misplaced-module-item": ["function f() { export const a = 1 }"],
  "misplaced-return": ["return", "class A { static { return } }"],
  "misplaced-jump": ["break", "switch (a) { case 1: continue }", "a: { continue a }", "a: for (;;) () => { break a }"],
  "misplaced-await": [
    "function f() { await a }",
    "async function f(a = await b) {}",
    "class A { a = await b }",
    "class A { static { await a } }",
  ],
  "misplaced-yield": ["yield", "function* f(a = yield) {}"],
  "misplaced-word": [
    "new.target",
    "() => super.a",
    "x = { m() { super?.a } }",
    "x = { m() { super?.[a] } }",
    "class A { constructor() { super() } }",
    "class A { a = arguments }",
  ],
  "needs-parentheses": ["-a ** b", "a ?? b && c"],
  "invalid-loop-head": ["for (let a = 1 of b);"],
  "unexpected-token": ["for (var a = 1 in b);", "with (a) {}"],
  "invalid-delete": ["delete (a)", "class A { #a; m() { delete this.#a } }"],
  "invalid-member": [
    "class A { static prototype() {} }",
    "class A { async constructor() {} }",
    "class A { #constructor }",
    "x = { get a(b) {} }",
    "x = { set a() {} }",
  ],
  "invalid-number": ["010", "08", "1__0", "1.5n", "3in a"],
  "invalid-escape": ["'\\01'", "'\\8'", "`\\u{110000}`", "'\\xZ'"],
  "invalid-regex-flags": ["/a/x", "/a/uv"],
  "unknown-private-name": ["a.#b", "class A { m() { #b in this } }"],
};

test.each(Object.entries(REFUSED).flatMap(([code, sources]) => sources.map((source) => [code, source])))(
  "%s: %s",
  (code, source) => {
    expect(codesOf(source)).toEqual([code]);
  },
);

test.each([
  "var a; var a; function f(b) { var b; function g() {} function g() {} }",
  "try {} catch (e) { var e }",
  "a: ; a: ;",
  "({ __proto__: a, __proto__: b } = c)",
  "class A { get #a() {} set #a(v) {} static constructor() {} }",
  "tag`\\u{110000}`",
  "(a) = 1; [(a.b)] = c",
  "/(/",
])("allows %s", (source) => {
  expect(codesOf(source)).toEqual([]);
});

test("all the errors of analysis are reported together, in order", () => {
  expect(codesOf("break\nlet a, a\ndefer f()\nx = v is w")).toEqual([
    "misplaced-jump",
    "redeclared",
    "misplaced-defer",
    "binding-in-is",
  ]);
});
