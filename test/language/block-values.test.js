import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { codesOf, diagnoses, logs } from "./harness.js";

describe("the value of a block", () => {
  logs(
    "is that of its last statement, through if and else",
    `def f(x) = match (x) { n => { const m = n * 2; if (m > 4) "big"; else if (m > 2) { log(m); "middling" } else throw new RangeError() } }
     log(f(3), f(2), thrown(() => f(0)))`,
    [4, "big", "middling", "RangeError"],
  );
  logs(
    "may be a name with a semicolon, a string, an object, a function or another form",
    `log(match (1) { n => { n; } }, match (1) { _ => { "use strict" } }, match (1) { n => { ({ n }) } })
     const f = match (1) { _ => { () => 1 } }
     log(f.name, match (1) { n => { match (n) { 1 => { [m for m of 1 to 2] } } } })`,
    [1, "use strict", { n: 1 }, "", [1, 2]],
  );
  logs(
    "is not needed where nothing uses it",
    `match (1) { 1 => match (2) { 2 => { for (const n of [1]) log(n) } } }
     match (1) { 1 => { const n = 2 } }; match (1) { 1 => {} }
     def f() { fail() } extenuate { _ => { 1 } }
     log(f())`,
    [1, undefined],
  );
  logs(
    "is computed before its defers run, and assigned after",
    `let a = "old"
     a = match (1) { _ => { let n = 1; defer log(a, n++); log("value"); n } }
     log(a)`,
    ["value", "old", 1, 1],
  );
  logs(
    "is not awaited for the sake of a defer",
    `const later = () => new Promise(setImmediate).then(() => log("settled"))
     async def f() = match (1) { _ => { defer log("deferred"); later() } }
     async def g() { yield 0; return match (1) { _ => { defer log("deferred"); later() } } }
     await f(); for await (const _ of g());`,
    ["deferred", "settled", "deferred", "settled"],
  );
  logs(
    "keeps this, arguments, await and yield, even in an operand",
    `const o = { a: 1, async def f() { return [match (0) { _ => { const b = await (yield this.a); b + arguments[0] } }] } }
     const steps = o.f(100)
     log((await steps.next()).value, (await steps.next(10)).value)`,
    [1, [110]],
  );
  logs(
    "leaves a var to the function",
    `def f() {
       const early = a
       log(match (1) { n => { var a = n, [b] = [2]; for (var c of [3]); var d = match (4) { m => m }; 0 } })
       return [early, a, b, c, d]
     }
     const a = "outer", g = (x) => [match (x) { n => { var a = n; 0 } }, a]
     def h(p = match (1) { n => { var a = n; a } }) = [p, a]
     log(f(), g(5), h())`,
    [0, [undefined, 1, 2, 3, 4], [0, 5], [1, "outer"]],
  );
  logs(
    "may hide the names of its pattern and of its target",
    `const n = match (1) { n => { const n = 2; n + 1 } }; log(n)`,
    [3],
  );

  diagnoses([
    ["block-arm", "x = match (a) { _ => ‸{} }", "parentheses"],
    ["block-arm", "x = match (a) { n => ‸{ n } }", "parentheses"],
    ["block-arm", "x = match (a) { n => ‸{ n, a } }", "parentheses"],
    ["block-arm", "x = match (a) { n => ‸{ n: 1 } }", "parentheses"],
    ["block-arm", "x = match (a) { n => ‸{ n: { a: 1 } } }", "parentheses"],
    ["block-arm", "x = match (a) { n => ‸{ n: 1, b: 2 } }", "parentheses"],
    ["block-arm", "x = match (a) { n => ‸{ ...n } }", "parentheses"],
    ["block-arm", "x = match (a) { n => ‸{ 'a': n } }", "parentheses"],
    ["block-arm", "x = match (a) { n => ‸{ [k]: 1 for k of n } }", "parentheses"],
    ["block-arm", "x = () => f() extenuate { error => ‸{ error } }", "parentheses"],
    ["missing-value", "x = match (a) { n => { ‸const m = n } }"],
    ["missing-value", "x = match (a) { n => { ‸if (n) 1 } }", "no `else`"],
    ["missing-value", "x = match (a) { n => { if (n) 1; else ‸{} } }", "empty"],
    ["missing-value", "x = match (a) { n => { ‸try { 1 } finally {} } }"],
    ["missing-value", "x = match (a) { n => { 1; ‸defer f() } }"],
    ["missing-value", "x = match (a) { n => {\n  ‸const m = n\n  [m, n]\n} }", "for want of a `;`"],
    ["joined-lines", "x = match (a) { n => {\n  f(n) // seen\n  ‸`${n}`.trim()\n} }", "backtick"],
    ["joined-lines", "x = match (a) { n => {\n  y = n\n  ‸(n + 1) * 2\n} }"],
    ["joined-lines", "x = match (a) { n => {\n  f(n)\n  ‸-n\n} }"],
    ["missing-value", "x = match (a) { n => { match (n) { 1 => { ‸for (;;); } } } }"],
  ]);

  test("may run over lines that are indented, or that cannot start a statement", () => {
    expect(codesOf("x = match (a) { n => {\n  f(n)\n    - n\n  .g(\n  [n]\n  )\n  ?.[0]\n} }")).toEqual([]);
  });

  test("needs no function in a statement", () => {
    const { code } = compile("def f(a) { const b = match (a) { 1 => { g(); 2 }, _ => return }; return b }");
    expect(code.match(/=>|function/g)).toEqual(["function"]);
  });
});

describe("an arm may leave", () => {
  const WAYS = `{ 1 => continue, 2 => { log("two"); continue rounds }, 4 => break, n => n }`;
  for (const place of [
    "match (i) WAYS; const x = i",
    "const x = match (i) WAYS",
    "let a = 0, [x] = match (i) { 3 => [3], _ => match (i) WAYS }",
    "var x = (match (i) WAYS)",
    "let x; x = match (i) WAYS",
    "const x = raise(i) extenuate WAYS",
    "const x = match (i) WAYS extenuate { _ => 0 }",
    "let y; const x = match (0) { _ => { y = match (i) WAYS } }",
    "let x; for (let a = 0, b = match (i) WAYS; a < 1; a++) x = b",
  ]) {
    logs(
      place,
      `def raise(e) { throw e }
       rounds: for (const i of 1 to 5) { ${place.replace("WAYS", WAYS)}; log(x) }`,
      ["two", 3],
    );
  }
  logs(
    "a function, from its body or from what it returns",
    `def f(x) = match (x) { 1 => return "one", 2 => return, _ => "other" }
     const g = (x) => match (x) { 1 => { if (x) return "one"; 0 }, _ => return match (x) { _ => return "other" } }
     def h(x) { return fail(x) extenuate { { message: "1" } => return "one" } } extenuate { _ => return "other" }
     log([1, 2, 3].map(f), [1, 2].map(g), [1, 2].map(h))`,
    [
      ["one", undefined, "other"],
      ["one", "other"],
      ["one", "other"],
    ],
  );
  logs(
    "a switch",
    `switch (1) { case 1: const x = match ([]) { [] if true => break, _ => 1 }; log("fell") } log("out")`,
    ["out"],
  );
  logs(
    "an async function, whose defer waits for what is returned",
    `async def f() { defer log("deferred"); const x = match (1) { _ => return new Promise(setImmediate).then(() => log("settled")) } }
     await f()`,
    ["settled", "deferred"],
  );
  logs(
    "a loop of its own, in an operand",
    `log(1 + (match (3) { n => { let sum = 0; for (const i of 1 to 9) { sum += i; match (i) { _ if i === n => break, _ => 0 } } sum } }))`,
    [7],
  );

  diagnoses([
    ["leaves-operand", "def f(a) = g(match (a) { _ => ‸return 1 })"],
    ["leaves-operand", "def f(a) = a ? match (a) { _ => { ‸return 1 } } : 0"],
    ["leaves-operand", "def f(a) = [match (b) { _ => ‸return } for b of a]"],
    ["leaves-operand", "def f(a) { a.b = match (a) { _ => ‸return } }"],
    ["leaves-operand", "def f(a) { a += match (a) { _ => ‸return } }"],
    ["leaves-operand", "def f(a) { match (match (a) { _ => ‸return }) { _ => 1 } }"],
    ["leaves-operand", "def f(a = match (1) { _ => ‸return }) {}"],
    ["leaves-operand", "def f(a) = deference to match (a) { _ => ‸return 1 }"],
    ["leaves-operand", "for (;;) g(a extenuate { _ => ‸continue })"],
    ["leaves-operand", "a: for (;;) g(match (b) { _ => { for (;;) ‸break a; 1 } })"],
    ["leaves-defer", "def f(a) { defer match (a) { _ => ‸return }; g() }"],
    ["misplaced-return", "const a = match (1) { _ => ‸return 1 }"],
    ["misplaced-jump", "for (;;) g(() => match (1) { _ => ‸break })"],
    ["duplicate", "a: for (;;) b.c = match (1) { _ => { ‸a: for (;;); 1 } }"],
  ]);

  test("a line break ends a return", () => {
    expect(codesOf("def f(a) = match (a) { _ => return\n1 }")).toEqual(["missing-arm-comma"]);
  });
});
