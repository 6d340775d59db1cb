import { describe, expect, test } from "vitest";
import { errorOf, logOf } from "./outcome.js";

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

describe("a `var` in a deferred statement belongs to the function", () => {
  // A later declaration that the deferred statement uses puts it in a closure.
  test.each([
    "for (var a of 7 to 7) late",
    "for (var { length: a = 7 } of 0 to 0) late",
    "for (var a /* comment */ of [7]) late",
    "for (var async of [7]) var a = (late, async)",
    "{ defer { var a = inner + late }\nconst inner = 7 }",
  ])("%j", async (deferred) => {
    expect(await logOf(`{ defer ${deferred}\nconst late = 0 }\nlog(a)`)).toEqual([7]);
  });
});

describe("classes made in a loop each keep their own forwarded key", () => {
  const made = (key) => `class { target = { a: 1, b: 2 }; deference to this.target { [String(${key})] } }`;

  test.each([
    `const [A, B] = [${made("key")} for key of "ab"]`,
    `const [A, B] = (${made("key")} for key of "ab")`,
    `const [A, B] = [each for key of "ab" for each of [${made("key")}]]`,
  ])("%j", async (source) => {
    expect(await logOf(`${source}\nlog(new A().a); log(new B().b)`)).toEqual([1, 2]);
  });

  test("or, in a loop's head, the key is refused", () => {
    expect(errorOf(`while (keep(${made("next()")}));`)).toMatchObject({ code: "invalid-forward" });
  });
});

test("a guard that is `nil` fails, also in an operand that awaits", async () => {
  expect(await logOf("log(match (1) { _ if nil => 1, _ => await 2 })")).toEqual([2]);
});

describe("`self` is the receiver in the default of a deference parameter", () => {
  test.each([
    "[self.a]",
    "match (self) { { a } => [a] }",
    "[a for a of [self.a]]",
    "([self.a] extenuate { null => 0 })",
    "self.a is 1 to 9 && [7]",
  ])("%j", async (value) => {
    expect(await logOf(`log({ a: 7, def f(self, deference b = ${value}) = b }.f())`)).toEqual([[7]]);
  });
});
