import { describe } from "vitest";
import { diagnoses, logs, moduleUrl } from "./harness.js";

describe("declarations", () => {
  logs("are computed on the first read", `deference a = log(1); log(0); a; a`, [0, 1]);
  logs(
    "are scoped to a block, and fresh in each round",
    `const fs = []; for (let i = 0; i < 2; i++) { deference a = i; fs.push(() => a) } log(fs.map((f) => f()), typeof a)`,
    [[0, 1], "undefined"],
  );
  logs("cannot be read early", `log(thrown(() => a), thrown(() => typeof a)); deference a = 1`, [
    "ReferenceError",
    "ReferenceError",
  ]);
  logs("may name later ones", `deference a = b + 1; deference b = 1; log(a)`, [2]);
  logs("give a promise when async", `async deference a = await 1; log(a instanceof Promise, a === a, await a)`, [
    true,
    true,
    1,
  ]);
  logs(
    "can be shadowed",
    `deference a = 1; { const a = 2; log(a) } log(((a) => a)(3), match (4) { a => a }, [a for a of [a, 5]]); try { throw 6 } catch (a) { log(a) }`,
    [2, 3, 4, [1, 5], 6],
  );
  logs(
    "are read by every use",
    `deference f = function () { return this }; deference o = ({ k: 1 }); deference C = class {}; deference k = "k"
    log(f(), f?.(), f\`\`, (f)(), f!(), typeof f, { k }, { ...o }, o[k], \`\${k}\`, new (class extends C {})() is C)
    o.k++; const { [k]: v, w = k } = o; log(v, w, delete o.k, k in o, [c for c of k])`,
    [
      undefined,
      undefined,
      undefined,
      undefined,
      undefined,
      "function",
      { k: "k" },
      { k: 1 },
      1,
      "k",
      true,
      2,
      "k",
      true,
      false,
      ["k"],
    ],
  );
  logs("a shorthand __proto__ stays an own property", `deference __proto__ = 1; log(Object.keys({ __proto__ }))`, [
    ["__proto__"],
  ]);
  logs("are read by patterns", `deference Limit = 3; deference e = ({ A: 1 }); log(3 is Limit, 1 is e.A)`, [
    true,
    true,
  ]);
});

describe("parameters", () => {
  logs(
    "take a deference or a plain value",
    `def f(on, deference m) = on && [m, m]; f(false, deference to log(0)); log(f(true, deference to log(1)), f(true, 2))`,
    [1, [1, 1], [2, 2]],
  );
  logs(
    "defer their default",
    `def f(on, deference m = log(on)) = on && m + m; f(0); log(f(1), f(1, 5), f(2, undefined), f.length)`,
    [1, 2, 2, 10, 4, 1],
  );
  logs(
    "are read by later defaults",
    `def f(deference a, b = a + 1, deference c = a + b) = [b, c]; log(f(deference to 1))`,
    [[2, 3]],
  );
  logs(
    "stand in any function",
    `class A { constructor(deference a) { log(a) } m(deference a) { log(a) } set s(deference a) { log(a) } def d(self, deference a) = log(a) }
    const one = deference to 1, a = new A(one); a.m(one); a.s = one; a.d(one)
    log(((deference a) => a)(one), await (async (deference a) => a)(one), (function* (deference a) { yield a })(one).next().value)`,
    Array(7).fill(1),
  );
  logs(
    "leave arguments and unmarked parameters alone",
    `def f(deference a, b) = [arguments[0].forced, b.forced]; log(f(deference to 1, deference to 2))`,
    [[false, false]],
  );
});

describe("class fields", () => {
  logs(
    "are per instance, read-only and not enumerable",
    `let n = 0; class A { deference v = ++n }; const a = new A(), b = Object.freeze(new A())
    log(n, b.v, a.v, b.v, Object.keys(a), thrown(() => { a.v = 0 }), JSON.stringify(a))`,
    [0, 1, 2, 1, [], "TypeError", "{}"],
  );
  logs(
    "may be static, async or private",
    `class A { static deference s = [this.name]; static async deference #t = await 1; deference #p = 2; async deference q = this.#p + await A.#t
      static has(o) { return #p in o } set() { this.#p = 0 } }
    class B extends A {}
    log(B.s, A.s === B.s, await new B().q, A.has(new A()), thrown(() => new A().set()))`,
    [["A"], true, 3, true, "TypeError"],
  );
  logs(
    "can be overridden, and reach super",
    `class A { deference v = 1 } class B extends A { deference v = super.v + 1 } log(new B().v)`,
    [2],
  );
  logs("cannot be read by an earlier field", `class A { a = this.b; deference b = 1 } log(thrown(() => new A()))`, [
    "ReferenceError",
  ]);
  logs(
    "evaluate a computed key once",
    `class A { deference [log("k")] = 1; deference "a b" = 2; deference 3 = 3 } const a = new A(); log(a.k, a["a b"], a[3])`,
    ["k", 1, 2, 3],
  );
  logs(
    "forget a failure, and collapse",
    `let n = 0; class A { deference v = n++ ? deference to 1 : fail() } const a = new A(); log(thrown(() => a.v), a.v)`,
    ["Error", 1],
  );
  logs(
    "win over what a base class defines or assigns, as plain fields do",
    `let n = 0; class A { a = 1; constructor() { this.b = this.c = this.k1 = 1; log(this.b) } set d(v) { log("set", v) } e = this.d = 5 }
    class B extends A { deference a = 2; deference b = 2; async deference c = 2; deference ["k" + ++n] = 2; deference d = 2 }
    const b = new B(); log(b.a, b.b, await b.c, b.k1, b.d, n, Object.keys(b), thrown(() => { b.a = 3 }), b.a)`,
    ["set", 5, 1, 2, 2, 2, 2, 2, 1, ["e"], "TypeError", 2],
  );
  logs(
    "remember undefined, and forget a rejection that they collapsed into",
    `let n = 0; class A { deference u = void log("ran"); deference p = async deference to n++ ? 1 : fail() }
    const a = new A(); log(a.u, a.u, await a.p.catch(() => "failed"), await a.p, a.p === a.p)`,
    ["ran", undefined, undefined, "failed", 1, true],
  );
  diagnoses([
    ["deference-field-repeated", "class A { static a = 1; static deference ‸a = 2; a() {} }"],
    ["deference-field-key", "def f(A = class extends B { deference ‸[g()] = 1 }) = A"],
  ]);
  logs(
    "leave an anonymous class its name",
    `const A = class { static deference v = 1; deference w = 2 }; log(A.name, A.v)`,
    ["A", 1],
  );
});

describe("object properties", () => {
  logs(
    "are enumerable getters, in their place",
    `const o = Object.freeze({ a: 1, deference b: log("ran"), c: 3 }); const { get, set } = Object.getOwnPropertyDescriptor(o, "b")
    log(Object.keys(o), typeof get, set); log({ ...o }, o.b)`,
    [["a", "b", "c"], "function", undefined, "ran", { a: 1, b: "ran", c: 3 }, "ran"],
  );
  logs(
    "see the surrounding this and arguments",
    `def f() = ({ n: 0, deference v: [this.n, arguments[0]] }); log(f.call({ n: 1 }, 2).v)`,
    [[1, 2]],
  );
  logs(
    "give way to a later property of the same key, without reading it",
    `const o = { deference a: fail(), ...{ a: 1 } }, p = { deference a: fail(), get ["a"]() { return log("read") } }; log(o.a); p.a`,
    [1, "read"],
  );
  logs(
    "belong to one object each",
    `const os = [({ deference v: [n] }) for n of 1 to 2]; log(os[1].v, os[0].v, os[0].v === os[0].v)`,
    [[2], [1], true],
  );
  logs(
    "may be async or computed",
    `const o = { async deference a: await 1, deference [log("k")]: 2 }; log(await o.a, o.k)`,
    ["k", 1, 2],
  );
  logs(
    "replace and are replaced as properties are",
    `log({ a: 1, deference a: 2 }.a, { deference a: 1, ...{ a: 3 } }.a)`,
    [2, 3],
  );
  logs(
    "keep their place after a leading spread",
    `const base = { a: 1 }
    log(Object.keys({ ...base, deference b: 2, c: 3 }), Object.keys({ ...base, c: 3, deference b: 2 }))
    log({ ...base, deference b: 2, b: 3 }.b, { ...base, b: 2, deference b: 3 }.b, { ...base, deference a: 2 }.a)`,
    [["a", "b", "c"], ["a", "c", "b"], 3, 3, 2],
  );
  logs(
    "never pair with a setter",
    `const before = { set a(v) {}, deference a: 1 }, after = { deference a: fail(), set a(v) {} }
    log(before.a, Object.getOwnPropertyDescriptor(before, "a").set, after.a)`,
    [1, undefined, undefined],
  );
  logs(
    "stand beside properties that await or yield",
    `def make() = ({ deference a: 1, b: yield, deference [yield]: 3 }); const making = make(); making.next(); making.next(2)
    log({ ...making.next("c").value }, { ...{ deference a: 4, b: [n for await n of [5]], c: await 6 } })`,
    [
      { a: 1, b: 2, c: 3 },
      { a: 4, b: [5], c: 6 },
    ],
  );
  logs(
    "leave `this`, `arguments` and `super` to the properties beside them",
    `const host = { __proto__: { n: 3 }, n: 1, m() { return { a: this.n, deference b: super.n, c: arguments[0], d: super.n } } }
    log({ ...host.m(2) })`,
    [{ a: 1, b: 3, c: 2, d: 3 }],
  );
  logs(
    "may be many",
    `log(Object.values({ ${Array.from({ length: 300 }, (_, n) => `deference p${n}: ${n}`)} }).reduce((a, b) => a + b))`,
    [44_850],
  );
});

describe("modules", () => {
  const url = moduleUrl(`export deference a = 1; deference b = 2; export { b, b as c }; export default b
    export async deference d = await 4; export const plain = 5`);
  logs(
    "export the Deference, except by default",
    `import value, { a, b, c } from "${url}"; log(a.value, b.value, b === c, value)`,
    [1, 2, true, 2],
  );
  logs(
    "a marked import reads the value",
    `import { deference a, deference c as x, deference d, deference plain } from "${url}"; log(a, { x }, await d, plain)`,
    [1, { x: 2 }, 4, 5],
  );
  logs(
    "a marked import is exported as the Deference",
    `import { a } from "${moduleUrl(`import { deference a } from "${url}"; export { a }`)}"; log(a.value)`,
    [1],
  );
});

diagnoses([
  ...[
    "‸a = 2",
    "‸a += 2",
    "‸a++",
    "‸a ??= 2",
    "[‸a] = b",
    "({ ‸a } = b)",
    "({ k: ‸a = 1 } = b)",
    "for (‸a of b);",
    "(‸a) = 1",
    "(‸a as any) = 1",
  ].map((use) => ["deference-assigned", `deference a = 1; ${use}`]),
  ["deference-assigned", "def f(deference a) { ‸a = 1 }"],
  ["deference-assigned", "import { deference a } from 'm'; ‸a = 1"],
  ["deference-destructured", "deference ‸{ a } = b"],
  ["deference-destructured", "def f(deference ‸{ a }) {}"],
  ["deference-destructured", "def f(deference ‸[a]) {}"],
  ["redeclared", "deference a = 1; let ‸a"],
  ["await-in-deference", "class A { deference a = ‸await 1 }"],
  ["await-in-deference", "x = { deference a: ‸await 1 }"],
  ["misplaced-declaration", "if (a) ‸deference b = 1"],
]);
