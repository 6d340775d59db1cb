import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { diagnoses, logs, run } from "./harness.js";

const WORDS = "def defer deference encumber extenuate match is to until by not self within where big little raw _";

describe("JavaScript comes out as it went in", () => {
  const uses = [
    "let W = 1; W++; W\n++\nW",
    "W(x); W`t`; W.a; W[0]; W?.(); W /2/ W",
    "W: for (;;) break W",
    "function W(W) { return W }",
    "const f = W => W, g = async W => W",
    "class W extends W(B) { W; static W = 1; W() {} get W() {} async *W() {} }",
    "class A { W\n x\n W\n y() {} static W\n z = 1; W\n to }",
    "x = { W, W: 1, W() {}, get W() {}, async W() {} }",
    "import { W as d } from 'm'; import { W } from 'm'; export { W }",
    "import { W as as } from 'm'; import W, * as all from 'm'",
    "for (W of W) ; for (W in W) ; for (const W of W) ;",
    "function f() { W\n x\n W\n to\n W\n { a } x\n W\n y }",
    "function f() { W (a)\n { b } W in o; W instanceof C; W - 1; W [0] }",
    "async\nW\nx = 1",
    "a ? W : W; a ? W(b) : c; new W; new W(a)\n{}",
    "switch (W) { case W: W\n default: W }",
    "export default W\nx",
  ];
  test.each(WORDS.split(" "))("with %s as a name", (word) => {
    for (const source of uses.map((use) => use.replaceAll("W", word))) expect(compile(source).code).toBe(source);
  });

  test.each([
    "",
    "#!/usr/bin/env node\r\n\tlet a = `x\r\n\t${ 1 }` /* kept */ // too",
    "import defer * as ns from 'm'; import defer from 'n'",
    "import data from './a.json' with { type: 'json' }; await import('a', { with: {} })",
    "{ using a = f(); await using b = g(); for (using c of d); }",
    "@a.b @c(1) export class A { @d accessor e = 1; static accessor #f }",
    "x = -(-b) + (a?.b).c + 10n + /[/]/v.source; x = a < b > c",
    "typeof nil; nil = 1; nil++; [nil] = a; ({ nil } = a); for (nil of a); a.nil; ({ nil: 1 })",
    "let nil; nil === nil",
    "function f() { return nil; var nil }",
    "export { a as 'b c' }; var a",
  ])("%j", (source) => {
    expect(compile(source).code).toBe(source);
  });
});

logs("nil is null where it is not bound", `log(nil, { nil }, typeof nil, ((nil) => nil)(1), [nil][0])`, [
  null,
  { nil: null },
  "undefined",
  1,
  null,
]);
logs("nil can be the object of a member access", `log(nil?.a, thrown(() => nil.a), nil ?? 1)`, [
  undefined,
  "TypeError",
  1,
]);
logs("TypeScript's reading of f<T>(x) wins", `const f = (x) => x; log(f<number>(1))`, [1]);

logs(
  "generated code works where globals are shadowed",
  `def f(Array, Symbol, undefined, Object, Error, RangeError, Promise, Reflect, NaN, Number, globalThis, Math, TypeError) {
    defer log("deferred")
    deference a = 1
    class C { deference b = 2; deference to [3] { length } }
    log(a, new C().b, new C().length, { deference c: 4 }.c)
    log(match ([1, { k: 2, r: 3 }]) { [_, { k, ...r }, ...more] => [k, r, more] })
    log(void 0 is nil, 7 is nil, 5 is 1 to 9, thrown(() => match (1) { 2 => 0 }))
    log([x for x of 1 to 2], [...(x for x of 1 to 2)], thrown(() => [x for x of 1 to 2 by a - 1]))
    log(((deference p = 8) => p)())
  }
  f(7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7)`,
  [1, 2, 1, 4, [2, { r: 3 }, []], true, false, true, "MatchError", [1, 2], [1, 2], "RangeError", 8, "deferred"],
);

test("generated code captures no name of the user's, whatever names it chose before", async () => {
  const body = `defer log(0); deference a = 1; for (const i of a to a) log(match ({ k: [i] }) { { k: [n] } => [x for x, j of [n]] })
    log(fail() extenuate { _ => a }, f() is { k: 1 })`;
  const namesIn = (text) => new Set(text.match(/[A-Za-z_$][\w$]*/g));
  const source = `def f() = 1; def g() { ${body} }`;
  const taken = namesIn(
    `${source} import from as const let if else try catch finally throw new return function null typeof in break void true false`,
  );
  const generated = [...namesIn(compile(source).code)].filter((name) => !taken.has(name));
  const logged = await run(
    `const ${generated.map((name) => `${name} = "mine"`)}; def f() = 1; def g() { ${body}; log(${generated}) } g()`,
  );
  expect(logged).toEqual([[1], 1, false, ...generated.map(() => "mine"), 0]);
});

logs(
  "a line with no semicolon does not run into generated code",
  `let a = log
  match (1) { _ => log(1) }
  a = log
  fail() extenuate { _ => log(2) }
  a = log
  a is Function && log(3)
  deference d = () => log(4)
  a = log
  d()
  a = log
  deference to 1
  const b = match (1) { _ => 5 }
  log(b)`,
  [1, 2, 3, 4, 5],
);

logs(
  "a form's parts keep their precedence",
  `deference a = (1, 2); deference o = ({ k: 1 })
  log(a, (deference to ({ k: 1 })).value, o.k, -a * 2, (0 || 3) is 3, !(1 is not 1), 1 + 1 is 2, 1 is 1 === true)
  log([x for x of 1 + 1 to 1 << 2 if x < 3 || x > 3], 2 * (match (0) { _ if 0 || 1 => 1 + 2 }))
  deference C = Map; log(new C() instanceof Map, new C instanceof C)`,
  [2, { k: 1 }, 1, -4, true, true, true, true, [2, 4], 6, true, true],
);

diagnoses([
  ["needs-parentheses", "x = 1 + match (a) ‸{ _ => 1 }", "(match"],
  ["needs-parentheses", "x = match (a) { _ => 1 } ‸+ 1", "(match"],
  ["needs-parentheses", "x = match (a) { _ => 1 }‸.b", "(match"],
  ["needs-parentheses", "x = a || ‸deference to b", "(deference to"],
  ["needs-parentheses", "x = a ?? deference ‸{ return 1 }", "(deference {"],
  ["needs-parentheses", "x = deference { return 1 }‸.value", "(deference {"],
  ["needs-parentheses", "x = a extenuate { _ => 1 } ‸+ 1", "extenuate"],
  ["needs-parentheses", "x = await match (a) ‸{ _ => 1 }", "(match"],
  ["compared-with-nil", "if (a === ‸nil) f()", "is nil"],
  ["compared-with-nil", "if (‸nil !== a) f()", "is not nil"],
]);
