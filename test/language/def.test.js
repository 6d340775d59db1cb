import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { diagnoses, logs, moduleUrl } from "./harness.js";

logs("is hoisted, and has a name and a length", `log(f(1), f.name, f.length); def f(a, b = 1) = a + b`, [2, "f", 1]);
logs("is scoped to its block", `{ def f() = 1; log(f()) } log(typeof f)`, [1, "undefined"]);
logs("has its own this and arguments", `def f() = [this, arguments.length]; log(f.call(1, 2, 3))`, [[1, 2]]);
logs("returns an expression that starts on the next line", `def f() =\n  // why\n  1\nlog(f())`, [1]);
logs("returns an object", `def f() = { a: 1 }\nlog(f())`, [{ a: 1 }]);
logs("can be constructed", `def F() { this.made = new.target === F }; log(new F().made)`, [true]);
logs(
  "is a generator if it holds a yield of its own",
  `def a() { yield 1; yield* [2] }
  def b() = yield 3
  def c() { function* inner() { yield 0 } def other() { yield 0 } return 4 }
  async def d() { yield await 5 }
  def e() = [yield x for x of [6]]
  def f() { return { [yield 7]() {} } }
  log([...a()], [...b()], c(), (await d().next()).value, [...e()], [...f()])`,
  [[1, 2], [3], 4, 5, [6], [7]],
);
logs(
  "is a method of a class",
  `class A { def name() = "a" }
  class B extends A {
    def constructor(self) { super(); this.given = self }
    def name() = super.name() + this.#secret()
    def #secret(self) = self.given
    static async def open() = new this("b")
    def [Symbol.iterator]() { yield 1 }
    def "a b"() = 2
    def def() = 3
    def get() = 4
    static def items() { yield 5 }
  }
  const b = await B.open()
  log(b.name(), [...b], b["a b"](), b.def(), b.get(), [...B.items()], Object.keys(B.prototype))`,
  ["ab", [1], 2, 3, 4, [5], []],
);
logs(
  "is a method of an object",
  `const o = { n: 1, def a() = this.n, async def b(self) = self.n, def c() { yield 2 }, def d() = super.toString === ({}).toString }
  log(o.a(), await o.b(), [...o.c()], o.d())`,
  [1, 1, [2], true],
);
logs(
  "self is the receiver, and takes no argument",
  `class A {
    n = 1
    def f(self, a, b = self.n, c = () => self.n) { return [a, b, c(), function () { return self.n }(), arguments.length] }
    def g(self,) = ({ self }).self === this
    def h(self, { k = function () { return self.n } } = {}) = k()
    static def s(self) = self === A
    def shadowed(self) = ((self) => self)(9)
    def later(self) { yield self.n }
  }
  const a = new A()
  log(a.f(5), a.f.length, a.g(), a.h(), A.s(), a.shadowed(), [...a.later()])`,
  [[5, 1, 1, 1, 1], 1, true, 1, true, 9, [1]],
);
logs(
  "self is ordinary anywhere else",
  `def f(self) = self; const o = { m(self) { return self }, def n(a, self) = self }; log(f(1), o.m(2), o.n(0, 3))`,
  [1, 2, 3],
);
logs(
  "can be exported",
  `import d, { a, b } from "${moduleUrl("export def a() = 1\nexport async def b() = 2\nexport default def c() = 3")}"
  import e from "${moduleUrl("export default async def e() { yield 4 }")}"
  log(a(), await b(), d(), d.name, (await e().next()).value)`,
  [1, 2, 3, "c", 4],
);

diagnoses([
  ["misplaced-await", "def f() = ‸await 1", "async"],
  ["redeclared", "def f() = 1\ndef ‸f() = 2"],
  ["misplaced-declaration", "if (a) ‸def f() = 1"],
  ["misplaced-yield", "class A { def constructor() { ‸yield 1 } }"],
  ["misplaced-yield", "def f(a = ‸yield) {}"],
]);

test.each([
  ["def f() { 'use server'; g() } extenuate { _ => 1 }", "function f()"],
  ["def f() { 'use server'\n 'use more'\n defer h(); g() } extenuate { _ => 1 } extenuate { _ => 2 }", "function f()"],
  ["def f(deference a) { 'use server'; return a is [1] } extenuate { _ if a is [2] => 1 }", "function f(a)"],
  ["def f() { 'use server'; var g; function g() {} } extenuate { _ => 1 }", "function f()"],
  ["({ def f(self) { 'use server'; return self } extenuate { _ => 1 } })", "f()"],
  ["({ def f(self) { 'use server'; defer g(); return self } })", "f()"],
  ["function f(deference a) { 'use server'; defer g(); return a }", "function f(a)"],
])("directives stay first in %s", (source, head) => {
  for (const output of ["js", "ts"])
    expect(compile(source, { output }).code.replace(/\s+/g, " ")).toContain(`${head} { 'use server'`);
});

test.each(["/** @jsxImportSource preact */", "// @ts-nocheck", '/// <reference types="node" />', "// @flow"])(
  "%s stays above the import of the runtime",
  (pragma) => {
    for (const output of ["js", "ts"])
      expect(compile(`// A licence.\n${pragma}\ndeference a = 1;`, { output }).code).toContain(`${pragma}\nimport {`);
  },
);
