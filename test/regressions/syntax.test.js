import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { errorOf, logOf } from "./outcome.js";

describe("no semicolon is inserted where JavaScript reads on", () => {
  test.each([
    "a\n[]",
    "a\n(b: T) => {}",
    "a\n[...b].forEach(f)",
    "const a = b + c()\n[1, , 2].map(f)",
    "a\n/^b/.test(c)",
    "def f() = a\n/=/.test(c)",
    "export {}\nfrom(a)",
    "class A { get\nb }",
    "class A { static set\n#b = 1 }",
  ])("%j is an error on its second line", (source) => {
    expect(errorOf(source)).toMatchObject({ line: 2 });
  });

  test.each([
    "a++\n[...b]",
    "a = () => {}\n/^b/.test(c)",
    "let a\n[...a] = b",
    "class A { get\n*b() {} }",
    'export {} from "a"\nfrom(b)',
  ])("%j has one, and is left alone", (source) => {
    expect(compile(source).code).toBe(source);
  });

  test("a comprehension may start a line, since it cannot be an index", async () => {
    expect(await logOf("const a = [1]\n[log(x) for x of a]")).toEqual([1]);
  });
});

test("a line break in a name does not start a new line of the message", () => {
  const { message } = errorOf('class A { "a\\nb"() {} deference to this.c { "a\\nb"() } }');
  expect(message).toMatch(/^`a\\u000ab` is forwarded[^\n]*$/);
});

test.each(['  "use strict"\n  a\n    b', '// c\n\t"use client";\n\ta'])("%j keeps its indentation", (source) => {
  expect(compile(source).code).toBe(source);
});

test("a static field may be named `static`, with no semicolon", () => {
  for (const source of ["class A { static static\nb }", "class A { static\nstatic\nstatic\n}"])
    expect(compile(source).code).toBe(source);
  expect(errorOf("class A { static static b }")).toMatchObject({ code: "duplicate" });
});

test.each([
  ["@nil a", "@(null) a"],
  ["@nil.b(c) a", "@(null.b(c)) a"],
])("the decorator in %j gets the parentheses that `null` needs", (member, expected) => {
  expect(compile(`class A { ${member} }`).code).toBe(`class A { ${expected} }`);
});

test.each(["export using a = b", "export await using a = b"])("%j is refused", (source) => {
  expect(errorOf(source)).toMatchObject({ code: "misplaced-word", column: 8 });
});
