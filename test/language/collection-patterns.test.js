import { describe } from "vitest";
import { logs } from "./harness.js";

describe("`Name [ … ]`", () => {
  logs(
    "takes what fits the name, the length and the items",
    `def f(x) = x is Uint8Array [1, ..., 3]
     log([Uint8Array.of(1, 3), Buffer.of(1, 2, 3), Uint8Array.of(1), Uint8Array.of(1, 2), Int8Array.of(1, 3), [1, 3], null].map(f))`,
    [[true, true, false, false, false, false, false]],
  );
  logs(
    "gives a view of a typed array, whatever it is called",
    `const bytes = Uint8Array.of(1, 2, 3), kinds = { Bytes: Uint8Array }
     if (bytes is Uint8Array [_, ...a, _] && bytes is kinds.Bytes [_, ...b] && bytes is Object [...c, _, _, _])
       log([a, b, c].map((view) => [view.buffer === bytes.buffer, view.byteOffset, view.length]))`,
    [
      [
        [true, 1, 1],
        [true, 1, 2],
        [true, 0, 0],
      ],
    ],
  );
  logs(
    "gives an array for anything else",
    `class Row { length = 3; 0 = "a"; 1 = "b"; 2 = "c" }
     log(new Row() is Row [_, ...rest] ? rest : 0, "abc" is String [...rest, "c"] ? rest : 0, [1, 2] is Array [_, ...rest] ? rest : 0)`,
    [["b", "c"], ["a", "b"], [2]],
  );
  logs("needs a length", `const Nothing = null; log(new Map() is Map [...], null is Nothing [], 1 is Number [...])`, [
    false,
    false,
    false,
  ]);
});

describe("a computed key", () => {
  logs(
    "works as a written one does",
    `const key = "a", symbol = Symbol()
     log({} is { [key]: _ }, {} is { [key]: nil }, { a: undefined } is { [key]: _ }, "a" is { [Symbol.iterator]: _ })
     log(match ({ a: 1, b: 2, [symbol]: 3 }) { { [key]: a, [symbol]: c, ...rest } => [a, c, Reflect.ownKeys(rest)] })`,
    [false, true, true, false, [1, 3, ["b"]]],
  );
  logs(
    "is evaluated once, after the subject, when its arm is tried",
    `match (log({ b: { c: 1 } })) { { [log("a")]: _ } => 0, { [log("b")]: { [log("c")]: n }, ...rest } => log(n, rest), { [log("d")]: _ } => 0 }
     log(1) is { [log("e")]: 1 }`,
    [{ b: { c: 1 } }, "a", "b", "c", 1, {}, 1, "e"],
  );
  logs(
    "sees the names outside its pattern",
    `const key = "a"
     match ({ a: 1, key: "b" }) { { key, [key]: value } => log(key, value) }
     match ({ a: 2 }) { { [key]: value } => { const key = "b"; log(key, value) } }`,
    ["b", 1, "b", 2],
  );
  logs(
    "that is constant is read once by several arms",
    `const key = "a"
     match ({ get a() { return log(2) } }) { { [key]: 1 } => 0, { [key]: 2 } => log("two") }`,
    [2, "two"],
  );
  logs("may await", `log([{ a: 1 } is { [await "a"]: 1 }, match ({ a: 1 }) { { [await "a"]: n } => n }])`, [[true, 1]]);
});

describe("an object comprehension", () => {
  logs(
    "takes every clause, and the last of a repeated key",
    `async def pairs() { yield ["a", 1]; yield ["b", 2]; yield ["a", 3] }
     log({ [key]: value * n + i for await [key, value], i of pairs() for n of 1 to 10 if n is 10 }, { [k]: 1 for k of [] })`,
    [{ a: 32, b: 21 }, {}],
  );
  logs(
    "evaluates each key before its value",
    `const o = { [log(k)]: match (k) { _ => { log("value"); 1 } } for k of ["a"] }`,
    ["a", "value"],
  );
  logs(
    "defines properties, whatever Object.prototype has",
    `Object.defineProperty(Object.prototype, "trap", { set: () => log("set"), configurable: true })
     const o = { [key]: null for key of ["__proto__", "trap", "toString", { toString: () => log("once") }, "__proto__"] }
     delete Object.prototype.trap
     log(Object.keys(o), Object.getPrototypeOf(o) === Object.prototype, Object.getOwnPropertyDescriptor(o, "trap"))`,
    [
      "once",
      ["__proto__", "trap", "toString", "once"],
      true,
      { value: null, writable: true, enumerable: true, configurable: true },
    ],
  );
  logs(
    "may stand wherever an object may",
    `def f(keys) = { [k]: yield k for k of keys }
     log({ ...{ [k]: 1 for k of "a" } }, { [k]: 1 for k of "a" }.a, [...f("ab")])`,
    [{ a: 1 }, 1, ["a", "b"]],
  );
});

describe("a range with a fraction in it", () => {
  for (const [from, to, by, inclusive, exclusive] of [
    [0, 0.3, 0.1, [0, 0.1, 0.2, 0.3], [0, 0.1, 0.2]],
    [0, 0.9, 0.3, [0, 0.3, 0.6, 0.9], [0, 0.3, 0.6]],
    [0.3, 0, -0.1, [0.3, 0.3 - 0.1, 0.3 - 0.2, 0], [0.3, 0.3 - 0.1, 0.3 - 0.2]],
    [0, 0.5, 0.2, [0, 0.2, 0.4], [0, 0.2, 0.4]],
    [0, 0.3 / 0.1, 1, [0, 1, 2, 0.3 / 0.1], [0, 1, 2]],
    [1, 3 + 1e-12, 2, [1, 3 + 1e-12], [1]],
    [2, 1e-12, -1, [2, 1, 1e-12], [2, 1]],
    [0, 2 + 1e-8, 1, [0, 1, 2], [0, 1, 2]],
    [0, 1e-12, 1, [0], [0]],
    [0, 1 + 1e-12, 1, [0, 1 + 1e-12], [0]],
    [0, -2 - 1e-12, -1, [0, -1, -2 - 1e-12], [0, -1]],
    [0.1, 3.1, 1, [0.1, 1.1, 2.1, 3.1], [0.1, 1.1, 2.1]],
    [0, 1e10 + 1, 1e10, [0, 1e10], [0, 1e10]],
  ]) {
    const parts = [
      [from, to, by],
      [from, "to", by],
      ["from", "to", by],
      ["from", to, by],
      [from, to, "by"],
      [from, `"${to}"`, by],
      ["from", "to", "by"],
      [`"${from}"`, `"${to}"`, `"${by}"`],
    ];
    const lists = parts.flatMap(([a, b, c]) => ["to", "until"].map((word) => `[n for n of ${a} ${word} ${b} by ${c}]`));
    logs(
      `from ${from} to ${to} by ${by} gives ${inclusive}`,
      `const from = ${from}, to = ${to}, by = ${by}; log(${lists})`,
      parts.flatMap(() => [inclusive, exclusive]),
    );
  }
  logs(
    "needs no runtime, so that its function's text runs elsewhere",
    `const ranges = (one, two) => [[n for n of 1 to two], [n for n of 0 until two], [n for n of one to two by 0.5]]
     log(...new Function(\`return \${ranges}\`)()(1, 2 + 1e-12))`,
    [
      [1, 2 + 1e-12],
      [0, 1],
      [1, 1.5, 2 + 1e-12],
    ],
  );
  logs(
    "lands in a for statement too, and leaves bigints and Infinity alone",
    `const big = 2n, none = -0
     for (let n of 0 to 0.3 by 0.1) n > 0.25 && log(n)
     for (const n of 0 to Infinity by 0.5) if (log(n)) break
     log([n for n of 1 to big], [n for n of 1n to big], [n for n of -1 to none])`,
    [0.3, 0, 0.5, [1, 2], [1n, 2n], [-1, 0]],
  );
});
