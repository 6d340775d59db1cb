import { expect, test } from "vitest";
import { codesOf, diagnoses, logs } from "./harness.js";

logs(
  "runs last in, first out, if reached",
  `def f(stop) { defer log(1); defer log(2); if (stop) return; defer log(3); log(0) } f(true); f(false)`,
  [2, 1, 0, 3, 2, 1],
);
logs("evaluates the whole statement late", `{ let n = 1; defer log(n); n = 2 }`, [2]);
logs("computes a returned value first", `def f() { let n = 1; defer n++; return n } log(f())`, [1]);
logs(
  "takes any statement but a declaration",
  `{ defer if (true) log(1); defer for (const n of 2 to 9) { if (n > 2) break; log(n) } defer { defer log(3); log(4) } }`,
  [4, 3, 2, 1],
);
logs(
  "runs on break, continue and throw",
  `for (const n of 1 to 3) { defer log(n); if (n === 1) continue; break } a: { defer log("a"); break a } log(thrown(() => { defer log("t"); fail() }))`,
  [1, 2, "a", "t", "Error"],
);
logs("runs when a generator is closed", `def g() { defer log("closed"); yield 1; yield 2 } const [a] = g(); log(a)`, [
  "closed",
  1,
]);
logs(
  "stands in every kind of block",
  `try { defer log(1); fail() } catch { defer log(2) } finally { defer log(3) }
  class A { static { defer log(4) } constructor() { defer log(5) } get g() { defer log(6) } } new A().g
  switch (1) { case 1: { defer log(7) } }
  match (1) { _ => { defer log(8) } }
  ;(deference { defer log(9) }).value`,
  [1, 2, 3, 4, 5, 6, 7, 8, 9],
);
logs(
  "may await",
  `async def f() { defer log(await 1); defer log(await 2); return 3 } log(await f()); { defer log(await 4) }`,
  [2, 1, 3, 4],
);
logs(
  "awaits a returned value first",
  `const slow = async (n) => { await 0; await 0; log(n) }
  async def f() { defer log("f"); if (true) { return slow(1) } }
  const g = async () => { { defer log("g"); return match (1) { _ => slow(2) } } }
  async def h() { defer log("h"); match (1) { _ => { return slow(3) } } }
  await f(); await g(); await h()`,
  [1, "f", 2, "g", 3, "h"],
);
logs(
  "does not await in an inner function",
  `async def f() { defer log(2); log((() => { return 1 })()) } await f()`,
  [1, 2],
);
logs(
  "shares one order with using",
  `const r = (n) => ({ [Symbol.dispose]() { log(n) } }); { defer log(1); using a = r(2); defer log(3); await using b = r(4); defer log(5) }`,
  [5, 4, 3, 2, 1],
);
logs(
  "changes neither hoisting nor scope",
  `def f() { const early = () => late; log(g(), v); defer log(late, g(), early(), new C().n); const late = 1; var v = 2; function g() { return 3 } class C { n = 4 } } f()`,
  [3, undefined, 1, 3, 1, 4],
);
logs(
  "keeps the dead zone",
  `const x = 0; log(thrown(() => { x; defer log(1); const x = 1 }), thrown(() => { defer log(y); return; let y }))`,
  ["ReferenceError", "ReferenceError"],
);
logs("keeps const constant", `log(thrown(() => { defer log(a); const a = 1; a = 2 }))`, [1, "TypeError"]);
logs(
  "lets a function share a name with a parameter or var",
  `def f(g) { defer log(g()); function g() { return 1 } var h; function h() {} log(typeof h) } f(0)`,
  ["function", 1],
);
logs("a var in it belongs to the function", `def f() { { defer { var v = 1 } let z } return v } log(f())`, [1]);
logs(
  "its statement is not caught by a later try",
  `log(thrown(() => { defer fail(); try { return } catch { log("caught") } }))`,
  ["Error"],
);
logs("a lone error is thrown as it is", `log(caught(() => { defer log(1); defer throw "x"; return 0 }))`, [1, "x"]);
logs(
  "loses no error",
  `const e = caught(() => { defer throw 3; defer throw 2; throw undefined })
  log(e instanceof Error, e.name, e.error, e.suppressed.name, e.suppressed.error, "suppressed" in e.suppressed, e.suppressed.suppressed)`,
  [true, "SuppressedError", 3, "SuppressedError", 2, true, undefined],
);
logs(
  "loses no error beside using, or when it awaits",
  `const e = await (async () => { using r = { [Symbol.dispose]() { throw 3 } }; defer await Promise.reject(2); return Promise.reject(1) })().catch((e) => e)
  log(e.error, e.suppressed.error, e.suppressed.suppressed)`,
  [3, 2, 1],
);
logs(
  "forgets the error of an earlier round",
  `for (const n of 1 to 2) try { defer if (n === 2) throw "b"; if (n === 1) throw "a" } catch (e) { log(e) }`,
  ["a", "b"],
);
logs(
  "sees this, arguments, super and new.target",
  `class A { m() { return 1 } } class B extends A { constructor() { defer log(super.m(), arguments[0], new.target.name, this.n, later); super(); this.n = 3; const later = 4 } } new B(2)`,
  [1, 2, "B", 3, 4],
);

test("there is no warning where defer is bound, or for the Deference itself", () => {
  expect(codesOf("def f(defer) { defer (a) }")).toEqual([]);
  expect(codesOf("def f() { const db = deference to open(); defer db.close() }")).toEqual([]);
});

diagnoses([
  ["misplaced-defer", "‸defer f()"],
  ["misplaced-defer", "switch (a) { case 1: ‸defer f() }"],
  ["misplaced-defer", "{ if (a) ‸defer f() }"],
  ["misplaced-defer", "{ for (;;) ‸defer f() }"],
  ["misplaced-defer", "{ a: ‸defer f() }"],
  ["misplaced-defer", "{ defer ‸defer f() }"],
  ...["let a", "var a", "function g() {}", "class A {}", "def g() = 1", "deference a = 1", "using a = b"].map((it) => [
    "deferred-declaration",
    `{ defer ‸${it} }`,
  ]),
  ["leaves-defer", "def f() { defer ‸return }"],
  ["leaves-defer", "function* f() { defer ‸yield 1 }"],
  ["leaves-defer", "for (;;) { defer ‸break }"],
  ["leaves-defer", "a: for (;;) { defer for (;;) ‸continue a }"],
  ["leaves-defer", "for (;;) { defer match (1) { _ => { ‸break } } }"],
  ["misplaced-await", "def f() { defer ‸await g() }"],
  ["defer-is-a-name", "{ ‸defer (a).close() }", "defer { … }"],
  ["defer-is-a-name", "{ ‸defer [a, b].forEach(close) }", "defer { … }"],
  ["defer-opens-to-close", "{ deference db = open(); defer ‸db.close() }", "const db = deference to"],
]);
