import { describe, expect, test } from "vitest";
import { logOf } from "./outcome.js";

describe("a `var` in an arm that cannot be reached is still declared", () => {
  test.each([
    "match (1) { _ => {} 2 => { var a = 1 } }\nlog(a)",
    "match (1) { 1 => {} 1 => { for (var a of [1]); } }\nlog(a)",
    "log(a) extenuate { _ => {} [b] => { var a = b } }",
    "def f() { log(a) } extenuate { _ => {} _ => { var b } }\nvar a\nf()",
    "{ defer match (1) { _ => {} _ => { var a } }\nlog(a); let late }",
  ])("%j", async (source) => {
    expect(await logOf(source)).toEqual([undefined]);
  });
});

describe("`is` reads its subject even when the pattern has no use for it", () => {
  test.each([
    "const a = a is _",
    "const a = a is not _ | 1",
    "def f(a = b is _, b) {}\nf()",
    "new class extends Object { constructor() { log(this is _); super() } }",
  ])("%j", async (source) => {
    expect(await logOf(source)).toEqual(["ReferenceError"]);
  });
});
