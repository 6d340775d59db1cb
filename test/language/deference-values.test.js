import { describe, expect, test } from "vitest";
import { REGISTER, scratch } from "../support/command.js";
import { diagnoses, logs, moduleUrl, RUNTIME } from "./harness.js";

logs(
  "runs on the first read, once",
  `const d = deference to log("ran"); log(d.forced); d.value; d.value; log(d.forced)`,
  [false, "ran", true],
);
logs("remembers undefined", `const d = deference { log("ran") }; log(d.value, d.value, d.forced)`, [
  "ran",
  undefined,
  undefined,
  true,
]);
logs(
  "reads variables when it is forced",
  `let n = 1; const d = deference to n; n = 2; log(d.value); n = 3; log(d.value)`,
  [2, 2],
);
logs(
  "a block has its own var and return",
  `var a = 1; const d = deference { var a = 2; return a }; log(d.value, a)`,
  [2, 1],
);
logs("takes a whole assignment expression", `let n; const d = deference to n = 0 ? 1 : 2; log(n, d.value, n)`, [
  undefined,
  2,
  2,
]);
logs(
  "forgets a failure",
  `let n = 0; const d = deference to n++ ? "ok" : fail(); log(thrown(() => d.value), d.forced, d.value)`,
  ["Error", false, "ok"],
);
logs("toJSON gives the value", `log(JSON.stringify({ d: deference to [1] }))`, ['{"d":[1]}']);
logs("is not thenable", `const d = deference to fail(); log(await d === d, "then" in d, d.forced)`, [
  true,
  false,
  false,
]);
logs(
  "is shown without being evaluated",
  `import { inspect } from "node:util"; const d = deference to 42; log(inspect(d), d.forced); d.value; log(inspect(d))`,
  ["Deference { <pending> }", false, "Deference { 42 }"],
);
logs(
  "one that needs its own value says its name",
  `const a = deference to a.value; deference b = b; const c = deference to c; let e; e = deference to e.value
  class K { deference f = this.f }; const o = { deference g: o.g }
  for (const read of [() => a.value, () => b, () => c.value, () => e.value, () => new K().f, () => o.g]) log(String(caught(read)))`,
  [..."abcefg"].map((name) => `DeferenceError: Deference "${name}" needs its own value`),
);
logs(
  "a chain collapses in constant stack",
  `def even(n) = n === 0 ? true : deference to odd(n - 1)
  def odd(n) = n === 0 ? false : deference to even(n - 1)
  log(even(1e6).value)`,
  [true],
);
logs(
  "every link of a chain remembers, or forgets",
  `let n = 0; const inner = deference to n++ ? 1 : fail(); const outer = deference to inner
  log(thrown(() => outer.value), outer.forced, inner.forced, outer.value, inner.forced)`,
  ["Error", false, false, 1, true],
);

test("the computation is released once it has given a result", async () => {
  const source = `def make() { const big = [1]; return [deference to big.length, new WeakRef(big)] }
    const [d, held] = make()
    async def alive() { await new Promise(setImmediate); gc(); return held.deref() is not nil }
    console.log(await alive(), d.value, await alive(), d.value)`;
  const { all } = await scratch({ "main.def": source }).node(["--expose-gc", "--import", REGISTER, "main.def"]);
  expect(all).toBe("true 1 false 1\n");
});

describe("async", () => {
  logs(
    "shares one promise, and is forced from the first read",
    `const d = async deference { log("ran"); return await 1 }; log(d.forced); const p = d.value; log(d.forced, p === d.value, await p, p === d.value)`,
    [false, "ran", true, true, 1, true],
  );
  logs(
    "forgets a rejected promise",
    `let n = 0; const d = async deference to n++ ? 2 : fail("no"); log(await d.value.catch((e) => [e.message, d.forced]), await d.value)`,
    [["no", false], 2],
  );
  logs(
    "sees its own read before the first await",
    `const d = async deference to await d.value; log(await d.value.catch((e) => e.name))`,
    ["DeferenceError"],
  );
  logs(
    "collapses",
    `log(await (async deference to deference to 1).value, await (async deference to async deference to 2).value)`,
    [1, 2],
  );
  logs("may stand in a function that is not async", `def f() = async deference to await 1; log(await f().value)`, [1]);
  logs(
    "close waits for the result, then disposes it",
    `const d = async deference to await { close: () => log("closed") }; d.value; const p = d.close(); log(p instanceof Promise); log(await p)`,
    [true, "closed", "closed"],
  );
});

describe("close", () => {
  logs("never evaluates, and ends reading", `const d = deference to log(1); log(d.close(), thrown(() => d.value))`, [
    undefined,
    "DeferenceError",
  ]);
  logs(
    "prefers dispose, then asyncDispose, then close, and is idempotent",
    `const c = { close() { return "close" } }, a = { ...c, [Symbol.asyncDispose]: () => "async" }, s = { ...a, [Symbol.dispose]: () => "sync" }
    for (const r of [s, a, c, {}, null, 1]) { const d = deference to r; d.value; log([d.close(), d.close()]) }`,
    ["sync", "async", "close", undefined, undefined, undefined].map((first) => [first, undefined]),
  );
  logs(
    "is what using calls",
    `{ using a = deference to ({ close: () => log("a") }); await using b = deference to ({ close: async () => log(await "b") }); using c = deference to fail(); a.value; b.value }`,
    ["b", "a"],
  );
});

describe("the runtime", () => {
  logs(
    "serves JavaScript callers",
    `import { deference, force, isDeference, DeferenceError, MatchError, EncumberError } from "deference/runtime"
    const d = deference(() => 1)
    log(isDeference(d), isDeference(deference to 1), [null, 1, { value: 1 }].some(isDeference), force(d), force(2), force(null))
    d.close()
    log(caught(() => d.value) instanceof DeferenceError, caught(() => match (1) { 2 => 0 }) instanceof MatchError, EncumberError.prototype instanceof Error)`,
    [true, true, false, 1, 2, null, true, true, true],
  );
  const other = moduleUrl(
    `export { isDeference, force } from "deference/runtime"
    export def wrap(f) = deference to f(); export def read(deference x) = x; export deference one = 1`,
    { runtime: `${RUNTIME}?copy` },
  );
  logs(
    "works with a second copy of itself",
    `import * as other from "${other}"; import { deference one } from "${other}"; import { isDeference } from "deference/runtime"
    def down(n) = n === 0 ? "end" : n % 2 ? deference to down(n - 1) : other.wrap(() => down(n - 1))
    log(other.isDeference === isDeference, other.isDeference(deference to 0), other.force(deference to 2), other.read(deference to 3), one, down(1e5).value)
    const loop = deference to other.wrap(() => loop); log(thrown(() => loop.value))`,
    [false, true, 2, 3, 1, "end", "DeferenceError"],
  );
});

logs("is no longer forced once closed", `const d = deference to 1; d.value; d.close(); log(d.forced)`, [false]);
logs(
  "closing ignores a rejection",
  `const d = async deference to fail(); const p = d.value.catch(() => 1); log(await d.close(), await p)`,
  [undefined, 1],
);

diagnoses([
  ["await-in-deference", "x = deference to ‸await f()", "async deference"],
  ["await-in-deference", "async def f() = deference { for ‸await (const a of b); }", "async deference"],
  ["await-in-deference", "x = deference to [‸await a for a of b]", "async deference"],
  ["yield-in-deference", "function* f() { return async deference { ‸yield 1 } }"],
  ["misplaced-jump", "for (;;) x = deference { ‸break }"],
]);

logs(
  "an async deference that gives itself is refused, and does not wait for ever",
  `const d = async deference to d; log(await d.value.catch(String), d.forced)`,
  ['DeferenceError: Deference "d" needs its own value', false],
);
