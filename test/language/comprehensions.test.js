import { describe } from "vitest";
import { diagnoses, logs } from "./harness.js";

const SOURCE = `def source(name) { defer log("closed " + name); for (const n of 1 to 3) yield log(n) }`;

logs("clauses nest left to right", `log([[a, b] for a of [1, 2, 3] if a > 1 if a < 3 for b of [a, 9]])`, [
  [
    [2, 2],
    [2, 9],
  ],
]);
logs(
  "an index counts every item of its source from 0",
  `log([i + x for row of ["ab", "c"] for x, i of row], [i for x, i of new Set([5, 6, 7]) if x > 5], [[x, i] for x, i of 5 to 6])`,
  [
    ["0a", "1b", "0c"],
    [1, 2],
    [
      [5, 0],
      [6, 1],
    ],
  ],
);
logs("a binding may destructure", `log([a + b + r.length for { a, k: [b = 2, ...r] } of [{ a: 1, k: [] }]])`, [[3]]);
logs(
  "bindings are fresh in each round",
  `log([() => [x, i] for x, i of "ab"].map((f) => f()), [() => n for n of 1 to 2].map((f) => f()))`,
  [
    [
      ["a", 0],
      ["b", 1],
    ],
    [1, 2],
  ],
);
logs(
  "a source does not see its own binding",
  `const x = [[1], [2]], n = 2, i = [7]; log([x for x of x], [x for x of x for x of x], [...(x for x of x)], [n for n of 1 to n], [i for _, i of i], [x for x of (() => x)()])`,
  [[[1], [2]], [1, 2], [[1], [2]], [1, 2], [0], [[1], [2]]],
);
logs("a source does not see a later binding", `const y = [1]; log([y for x of y for y of [x + 1]])`, [[2]]);
logs("an array is built in one pass", `[log("item") for x of [1, 2] if log("test")]`, ["test", "item", "test", "item"]);
logs(
  "the target is assigned only at the end",
  `let a = [1, 2]; a = [x + a.length for x of a]; log(a); try { a = [fail() for x of a] } catch {} log(a)`,
  [
    [3, 4],
    [3, 4],
  ],
);
logs("an error closes the source", `${SOURCE}; thrown(() => [fail() for x of source("a")])`, [1, "closed a"]);
logs(
  "an array may await and yield",
  `def g() = [yield x for x of [1]]; const it = g(); log(it.next().value, it.next(2).value, [await x for await x, i of [Promise.resolve(3)]])`,
  [1, [2], [3]],
);
logs(
  "an array's own iterator is used",
  `const a = [1]; a[Symbol.iterator] = function* () { yield 2 }; log([x for x of a])`,
  [[2]],
);

describe("lazy", () => {
  logs(
    "runs nothing before the first next",
    `const g = (x for x of log([1])); log("made"); log(g.next(), g.next().done, g[Symbol.iterator]() === g, String(g))`,
    ["made", [1], { value: 1, done: false }, true, true, "[object Generator]"],
  );
  logs("closing it closes its sources", `${SOURCE}; const [first] = (b for a of source("a") for b of source("b"))`, [
    1,
    1,
    "closed b",
    "closed a",
  ]);
  logs(
    "is a sole argument",
    `log(Array.from(x for x of 1 to 2), [...new Set(x % 2 for x of 1 to 4)], Array.from?.(x for x of "a"))`,
    [[1, 2], [1, 0], ["a"]],
  );
  logs(
    "is async if it holds await, in any function",
    `def f() = [(await x for x of [1]), (x for await x of [2]), (x for x of await [3]), (x for x of [4] if await x)]
    for (const g of f()) log(String(g), (await g.next()).value)`,
    [1, 2, 3, 4].flatMap((n) => ["[object AsyncGenerator]", n]),
  );
  logs(
    "is not made async by an inner function",
    `log(String((async () => await x for x of [1])), String(((await y for y of x) for x of [])))`,
    ["[object Generator]", "[object Generator]"],
  );
});

describe("ranges", () => {
  logs(
    "include or leave out the end",
    `log([n for n of 1 to 3], [n for n of 1 until 3], [n for n of 3 to 1], [n for n of 3 to 1 by -1], [n for n of 3 until 1 by -1], [n for n of 1 to NaN])`,
    [[1, 2, 3], [1, 2], [], [3, 2, 1], [3, 2], []],
  );
  logs(
    "take their direction from the step at run time",
    `for (const s of [2, -2]) log([n for n of 0 to 2 * s by s], [n for n of 0 until 2 * s by s])`,
    [
      [0, 2, 4],
      [0, 2],
      [0, -2, -4],
      [0, -2],
    ],
  );
  logs(
    "evaluate each part once, in order",
    `for (const n of log(1) to log(2) by log(0.5)); let end = 2, step = 1; for (const n of 1 to end by step) { end = 9; step = 5; log(n) }`,
    [1, 2, 0.5, 1, 2],
  );
  logs(
    "do not gather rounding errors",
    `const start = 0.1; log([n for n of 0 to 1 by 0.1], [n for n of start to 20])`,
    [Array.from({ length: 11 }, (_, k) => k * 0.1), Array.from({ length: 20 }, (_, k) => 0.1 + k)],
  );
  logs(
    "refuse a step of 0 or NaN",
    `for (const s of [0, -0, NaN]) log(thrown(() => [n for n of 1 to 0 by s])); log(thrown(() => { for (const n of 1 to 2 by 0); }))`,
    Array(4).fill("RangeError"),
  );
  logs(
    "are not steered by their variable",
    `for (let n of 1 to 3) { log(n); n += 10 } log(thrown(() => { for (const n of 1 to 2) n++ }))`,
    [1, 2, 3, "TypeError"],
  );
  logs(
    "take var, or any target",
    `for (var v of 1 to 2); let w; const o = {}; for (w of 1 to 3); for (o.k of 1 until 3); log(v, w, o.k)`,
    [2, 3, 2],
  );
  logs(
    "keep their labels",
    `a: for (const x of log(1) to 2) b: for (const y of 1 to x + 1) { if (y > 1) continue a; log([x, y]) }`,
    [1, [1, 1], [2, 1]],
  );
  logs("may use to, until and by as names", `const to = 1, until = 3, by = 2; log([n for n of to to until by by])`, [
    [1, 3],
  ]);
  logs("let the body declare the same name", `for (const n of 1 to 1) { const n = 5; log(n) }`, [5]);
});

diagnoses([
  ["for-in-comprehension", "x = [a for a ‸in b]", "for x of"],
  ["yield-in-comprehension", "function* f() { return (a for a of ‸yield) }"],
  ["misplaced-await", "def f() = [‸await a for a of b]"],
  ["needs-parentheses", "f(1, a ‸for a of b)"],
  ["redeclared", "x = [a for a, ‸a of b]"],
]);

logs("a range whose bounds are text counts in numbers", `const [a, b] = ["1", "3"]; log([i for i of a to b])`, [
  [1, 2, 3],
]);
