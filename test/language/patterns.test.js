import { expect, test } from "vitest";
import { codesOf, diagnoses, logs, run } from "./harness.js";

const NAMES = `class Point { x = 1 }; class Sub extends Point {}; const LIMIT = 3, ns = { Point, deep: { n: 4 }, String, Array }
  const Text = String, Even = class { static [Symbol.hasInstance](n) { return n % 2 === 0 } }, Nan = NaN`;

// The pattern, values that it takes, and values that it does not.
test.each([
  ["_", "undefined, null, 0", ""],
  ["1", "1", "'1', 1n, true, [1]"],
  ["0", "0, -0", "false, '', null"],
  ["-2.5", "-2.5", "2.5"],
  ["0x10 | 1_000 | 1e3", "16, 1000", "10"],
  ["3n | -4n", "3n, -4n", "3, -4"],
  ['"a" | "\\u0062"', "'a', 'b'", "['a'], new String('a')"],
  ["true", "true", "1"],
  ["null", "null", "undefined"],
  ["undefined", "undefined", "null"],
  ["NaN", "NaN", "'x', undefined, 0"],
  ["Infinity", "Infinity", "-Infinity"],
  ["nil", "null, undefined", "0, '', false, NaN"],
  ["1 to 9", "1, 1.5, 9", "0, 9.1, '5', [5], true, NaN, 5n, Symbol()"],
  ["-1 until 1", "-1, 0.99", "1, null"],
  ["Point", "new Point(), new Sub()", "{ x: 1 }, Point, null"],
  ["LIMIT | ns.deep.n", "3, 4", "'3'"],
  ["ns.Point", "new Sub()", "{}"],
  ["Nan", "", "NaN"],
  ["String", "''", "1, new String('')"],
  ["Text", "''", "1"],
  ["ns.String | ns.Array", "'', []", "1"],
  ["Number", "1, NaN", "'1', 1n"],
  ["Boolean | BigInt | Symbol", "false, 0n, Symbol()", "0"],
  ["Array", "[]", "{ length: 0 }, Object.create(Array.prototype), new Uint8Array()"],
  ["Function", "() => {}, Point", "{}"],
  ["Object", "{}, []", "1, null, Object.create(null)"],
  ["Even", "2", "3"],
  ["Point { x: 1 }", "new Point()", "{ x: 1 }"],
  ["String { length: 2 }", "", "'a', ['a', 'b']"],
  ["Array { length: 2 }", "[1, 2]", "[1], 'ab'"],
  ["[]", "[]", "[1], '', {}, new Set()"],
  ["[_, 2]", "[1, 2], [, 2]", "[1], [1, 2, 3], '12'"],
  ["[...]", "[], [1]", "'a'"],
  ["[1, ..., 1]", "[1, 1], [1, 0, 1]", "[1]"],
  ["[..., [2]]", "[[2]], [1, [2]]", "[], [[2], 1]"],
  ["{}", "{}, [], () => {}", "null, undefined, 1, 'a'"],
  ["{ k: _ }", "{ k: undefined }, Object.create({ k: 1 })", "{}"],
  ["{ k: nil }", "{}, { k: null }", "{ k: 0 }, null, 1"],
  ["{ k: undefined }", "{}", "{ k: null }"],
  ["{ length: 1 }", "[0], (a) => a", "'a'"],
  ['{ "a b": 1, 0: 2, default: 3 }', "{ 'a b': 1, 0: 2, default: 3 }", "{ 'a b': 1 }"],
  ["{ a: { b: [1 | 2] } }", "{ a: { b: [2] } }", "{ a: null }, { a: {} }, {}"],
  ["(1 | (2)) | { k: 1 } | [3]", "1, 2, { k: 1 }, [3]", "3"],
])("%s", async (pattern, taken, refused) => {
  const forms = `[v is ${pattern}, !(v is not ${pattern}), match (v) { ${pattern} => true, _ => false },
    ((() => { throw v })() extenuate { ${pattern} => true } extenuate { _ => false })]`;
  const [yes, no] = await run(
    `${NAMES}; const tried = (v) => ${forms}; log([${taken}].flatMap(tried), [${refused}].flatMap(tried))`,
  );
  expect(yes).toEqual(yes.map(() => true));
  expect(no).toEqual(no.map(() => false));
});

test.each([
  ["x", "undefined", undefined],
  ["[_, ...x]", "[1, 2, 3]", [2, 3]],
  ["[_, ...x, _]", "[1, 2]", []],
  ["[..., x, _]", "[1, 2, 3]", 2],
  ["{ x }", "{ x: undefined }", undefined],
  ["{ x }", "{}", "none"],
  ["{ k: x }", "{}", "none"],
  ["{ k: nil as x }", "{}", undefined],
  ["{ k: 1, ...x }", "{ k: 1, a: 2 }", { a: 2 }],
  ["[x, 1] | [1, x] | { x }", "[1, 5]", 5],
  ["1 | 2 as x", "2", 2],
  ["[1 | 2 as x, _] as all", "[2, 0]", 2],
  ["Error { message: x }", "new TypeError('m')", "m"],
])("%s binds x in %s", async (pattern, value, x) => {
  expect(await run(`log(match (${value}) { ${pattern} => x, _ => "none" })`)).toEqual([x]);
});

logs("names that start with no capital bind", `log(match ([1, 2, 3, 4]) { [$, _a, é, to] => $ + _a + é + to })`, [10]);
logs("a capital of any alphabet names a value", `const Éa = 1; log(2 is Éa)`, [false]);
logs("a shadowed String is the user's", `class String {} log("" is String, new String() is String)`, [false, true]);
logs(
  "a binding is a const of its arm",
  `const x = 0; log(match (1) { x if x > 1 => x, _ => x }, thrown(() => match (1) { y => y = 2 }))`,
  [0, "TypeError"],
);
logs(
  "a subject may use the name that an arm binds",
  `const x = [1]; log(match (x) { [x] => x }); const y = match (x) { [y] => y }; log(y)`,
  [1, 1],
);
logs(
  "the subject is evaluated once, and arms are tried in order",
  `log(match (log(3)) { 1 => "a", n if !log("g1") => "b", n if log("g2") => "c", n if log("g3") => "d" })`,
  [3, "g1", "g2", "c"],
);
logs(
  "a guard that assigns the subject's variable changes nothing",
  `let v = 1; log(match (v) { _ if (v = 2, false) => 0, 1 => "one", _ => "other" })`,
  ["one"],
);
logs(
  "a guard may end in a name, a call or parentheses",
  `const ok = 1, f = (x) => x; log(match (1) { n if ok => n }, match (2) { n if (ok) => n }, match (3) { n if f(n) => n }, match (4) { n if [n].some((m) => m) => n }, match (5) { n if ok ? (n) : ok => n })`,
  [1, 2, 3, 4, 5],
);
logs("a name is looked at only when its arm is reached", `log(match (1) { 1 => "one", Missing => 0 })`, ["one"]);
logs("an arm may throw", `log(caught(() => 1 + (match (1) { _ => throw "x" })))`, ["x"]);
logs(
  "no match throws a MatchError with the value",
  `const v = { kind: "odd" }, e = caught(() => { match (v) { 1 => {} } }); log(e.name, e.value === v, e.message)`,
  ["MatchError", true, 'No arm matches { kind: "odd" }'],
);
logs(
  "any value can be shown in a MatchError",
  `const loop = {}; loop.loop = loop; log([thrown(() => match (v) { 1 => 0 }) for v of [loop, Symbol(), 1n, Object.create(null)]])`,
  [Array(4).fill("MatchError")],
);
logs(
  "blocks return from, break and continue what is around the match",
  `def f() { for (const n of 1 to 9) { match (n) { 1 => { continue } 2 => { log(n) }, 3 => log(n), _ => { break } } log("end") }
    switch (1) { case 1: match (1) { 1 => { break } } log("never") }
    a: for (;;) for (;;) match (1) { _ => { break a } }
    if (true) match (1) { 1 => { return "done" } } else log("never") }
  log(f())`,
  [2, "end", 3, "end", "done"],
);
logs(
  "a discriminant is read once",
  `const v = { get type() { return log("c") }, get n() { return log(1) } }
  log(match (v) { { type: "a" } => 0, { type: "b" | "x", n } => 0, { type: "c", n: 2 } => 0, { type: "c", n } if n > 1 => 0, { type, n } => type + n })
  v is { type: "a" } | { type: "b" }`,
  ["c", 1, "c1", "c"],
);
logs(
  "is has the precedence of instanceof",
  `log(1 + 1 is 2, 1 is 1 && 2 is not 1, !0 is true, 1 is 1 is true, 1 is 2 | 1, 1 < 2 is true, 1 is 2 == false, 1 is Number ? "y" : "n")`,
  [true, true, true, true, true, true, true, "y"],
);
logs("is evaluates its subject once, even for _", `log(1) is 2 | 3 | nil; log(2) is _`, [1, 2]);

test.each([
  "1 if a => 0, 1 => 0",
  "n if n => 0, _ => 0",
  "1 => 0, '1' => 0, 1n => 0",
  "null => 0, nil => 0",
  "1 => 0, 1 | 2 => 0",
])("%s reaches each arm", (arms) => {
  expect(codesOf(`x = match (v) { ${arms} }`)).toEqual([]);
});

logs("nil is a pattern even where a variable has that name", `const nil = 5; log(5 is nil, null is nil)`, [
  false,
  true,
]);
logs("bigint bounds take bigints", `log(5n is 1n to 9n, 5 is 1n to 9n)`, [true, false]);
logs("a name may start at this", `log({ k: 1, m() { return 1 is this.k } }.m())`, [true]);
logs("an arm's function gets no generated name", `const f = match (1) { _ => () => 1 }; log(f.name.includes("$"))`, [
  false,
]);

diagnoses([
  ["unreachable-arm", "x = match (v) { _ => 0, ‸1 => 1 }"],
  ["unreachable-arm", "x = match (v) { 'a' | 2 => 0, ‸\"a\" => 1 }"],
  ["unreachable-arm", "x = v extenuate { e => 0, ‸Error => 1 }"],
  ["bound-twice", "x = match (v) { { a, b: [...‸a] } => 0 }"],
  ["bound-twice", "x = match (v) { [a] as ‸a => 0 }"],
  ["uneven-alternatives", "x = match (v) { [‸a] | 1 => 0 }"],
  ["binding-in-is", "x = v is ‸other"],
  ["binding-in-is", "x = v is [...‸rest]"],
  ["invalid-rest-pattern", "x = v is [..., ‸...]"],
  ["block-arm", "def f() = match (v) { _ => ‸{ a: 1 } }", "({ … })"],
  ["block-arm", "f(v extenuate { _ => ‸{} })"],
  ["missing-arm-comma", "x = match (v) {\n  1 => a\n  ‸2 => b\n}", "comma"],
  ["missing-arm-comma", "x = match (v) {\n  1 => a\n  ‸{ k } => b\n}", "comma"],
  ["missing-arm-comma", "x = match (v) {\n  1 => a\n  [k] ‸=> b\n}", "comma"],
  ["missing-arm-comma", "x = match (v) {\n  1 => a‸;\n  _ => b\n}", "comma"],
  ["switch-in-match", "match (v) {\n  ‸case 1: f()\n}", "pattern => value"],
  ["switch-in-match", "match (v) {\n  1 => f(),\n  ‸default: g()\n}", "_ => value"],
  ["switch-in-match", "match (v) {\n  1 => f(),\n  ‸default => g()\n}", "_ => value"],
  ["brace-on-next-line", "x = match (v)\n‸{\n  1 => a,\n}"],
  ["brace-on-next-line", "x = v extenuate\n‸{ _ => a }"],
  ["needs-parentheses", "x = match ‸v { _ => a }", "match (subject)"],
]);
