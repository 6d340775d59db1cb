import { describe } from "vitest";
import { logs } from "./harness.js";

logs("gives the value when nothing is thrown", `log(1 extenuate { _ => log("never") })`, [1]);
logs(
  "throws an unmatched error again, untouched",
  `const e = new Error(); log(caught(() => (() => { throw e })() extenuate { TypeError => 0, _ if false => 0 }) === e)`,
  [true],
);
logs(
  "does not catch what its own arm throws",
  `log(caught(() => fail("a") extenuate { { message: "a" } => throw "b", _ => 0 }))`,
  ["b"],
);
logs(
  "covers the whole operator expression",
  `log(1 + fail() * 2 || 3 extenuate { _ => "all" }, await Promise.reject(1) extenuate { n => n })`,
  ["all", 1],
);
logs(
  "stops at ? :, =, => and a comma",
  `log(thrown(() => fail() ? 1 : 2 extenuate { _ => 0 }), thrown(() => true ? fail() : 2 extenuate { _ => 0 }), true ? fail() extenuate { _ => 3 } : 0)
  log(thrown(() => { null.a = 1 extenuate { _ => 0 } }), thrown(() => { fail().a = 1 extenuate { _ => 0 } }), (() => fail() extenuate { _ => 4 })(), thrown(() => (fail(), 1 extenuate { _ => 0 })))`,
  ["Error", "Error", 3, "TypeError", "Error", 4, "Error"],
);
logs(
  "does not cover the assignment of its value",
  `const c = 0; log(thrown(() => { c = 1 extenuate { _ => log("never") } }), thrown(() => { const { a } = null extenuate { _ => ({}) } }))`,
  ["TypeError", "TypeError"],
);
logs(
  "belongs to the operand of deference to, yield and throw",
  `def g() { yield fail() extenuate { _ => 2 } }
  log((deference to fail() extenuate { _ => 1 }).value, [...g()], caught(() => { throw fail() extenuate { _ => 3 } }), caught(() => match (0) { _ => throw fail() extenuate { _ => 4 } }))`,
  [1, [2], 3, 4],
);
logs(
  "follows a match, starts a line, and repeats",
  `const a = match (1) { 2 => 0 }\n extenuate { TypeError => 0 }\n extenuate { { value } => fail(value) }\n extenuate { { message } => message }\nlog(a)`,
  ["1"],
);
logs(
  "does not await a promise that was not awaited",
  `async def f() { return Promise.reject(1) extenuate { _ => 0 } } log(await f().catch((e) => e))`,
  [1],
);
logs(
  "takes blocks as a statement",
  `def f() { for (const n of 1 to 3) { fail(n) extenuate { { message: "1" } => { continue } _ => { return n } } } } log(f())`,
  [2],
);
logs(
  "takes blocks after a match statement",
  `match (1) { 1 => { fail("a") } } extenuate { { message } => { log(message) } }`,
  ["a"],
);

describe("after the body of a def", () => {
  logs(
    "covers the body once its defers have run",
    `def f() { defer log("deferred"); fail() } extenuate { _ => log("arm") } log(f())`,
    ["deferred", "arm", "arm"],
  );
  logs(
    "catches what a defer throws",
    `def f() { defer fail("d"); return 1 } extenuate { { message } => message } log(f())`,
    ["d"],
  );
  logs(
    "block arms use return",
    `def f(n) { throw n } extenuate { 1 => { return "one" } 2 => { log("two") } } log(f(1), f(2), caught(() => f(3)))`,
    ["two", "one", undefined, 3],
  );
  logs(
    "awaits a returned value",
    `async def f() { return Promise.reject(1) } extenuate { n => await n + 1 } log(await f())`,
    [2],
  );
  logs(
    "arms see the parameters, and not the body's names",
    `const b = "outer"; def f(a) { const b = 0; fail() } extenuate { _ => [a, b] } log(f(1))`,
    [[1, "outer"]],
  );
  logs("does not cover the parameters", `def f(a = fail()) {} extenuate { _ => 0 } log(thrown(f))`, ["Error"]);
  logs(
    "keeps hoisting",
    `def f(g) { return g(); function g() { return 1 } var h; function h() {} } extenuate { _ => 0 } log(f(0))`,
    [1],
  );
  logs(
    "covers methods and generators",
    `class A { n = 1; def m(self) { fail() } extenuate { _ => self.n } } def g() { yield 2; fail() }\nextenuate { _ => yield 3 }\nlog(new A().m(), [...g()], { def m() { fail() } extenuate { _ => 4 }, }.m())`,
    [1, [2, 3], 4],
  );
  logs("repeats", `def f() { throw 1 } extenuate { 1 => throw 2 } extenuate { 2 => "second" } log(f())`, ["second"]);
});
