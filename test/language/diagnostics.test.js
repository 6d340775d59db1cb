import { describe, expect, test } from "vitest";
import { catalogue } from "../../src/diagnostics/catalogue/index.ts";
import { diagnoses, diagnosticsOf } from "./harness.js";

test.each(Object.entries(catalogue).filter(([, { example }]) => example))(
  "the example of %s gets it",
  (code, entry) => {
    const found = diagnosticsOf(entry.example);
    expect(found).toMatchObject([{ code, severity: entry.severity ?? "error" }]);
    expect(`${found[0].message} ${found[0].hint}`).not.toMatch(/\{\w+\}/);
  },
);

describe("syntax errors", () => {
  diagnoses([
    ["unexpected-token", "const a = ‸;", "an expression"],
    ["unexpected-token", "const ‸= 1", "name"],
    ["unexpected-token", "let a = 1 ‸2"],
    ["unexpected-token", "if ‸a {}", "`(`"],
    ["unexpected-token", "x = a ? b‸;", "`:`"],
    ["unexpected-token", "import { a } ‸'m'", "from"],
    ["unexpected-token", "x = '😀' +\r\n\t‸* 2"],
    ["unclosed-bracket", "f(a, [1, 2‸)", "`]`"],
    ["unmatched-bracket", "f()\n‸}"],
    ["unclosed-string", "x = ‸'abc\ny = 1"],
    ["unclosed-template", "x = ‸`abc\n${d}"],
    ["unclosed-comment", "x = 1 ‸/* abc\n"],
    ["unclosed-regex", "x = ‸/abc\n"],
  ]);

  test("an unclosed bracket shows where it opened", () => {
    expect(diagnosticsOf("def f() {\n  g()\n")).toMatchObject([
      { code: "unclosed-bracket", note: { line: 1, column: 9 } },
    ]);
  });
});

describe("habits from other languages", () => {
  diagnoses([
    ["foreign-syntax", "def f(x)‸:\n    return x", "def f(x) ="],
    ["foreign-syntax", "def f(x)‸:\n    y = x\n    print(y)", "def f(x) ="],
    ["foreign-syntax", "def f(x)‸:\n    print(x)", "def f(x) ="],
    ["foreign-syntax", "‸# comment\nf()", "//"],
    ["foreign-syntax", "f() ‸# it's a comment", "//"],
    ["foreign-syntax", "‸#comment here", "//"],
    ["foreign-syntax", "x = a ‸and b", "&&"],
    ["foreign-syntax", "if (a ‸or b) f()", "||"],
    ["foreign-syntax", "if (‸not a) f()", "!x"],
    ["foreign-syntax", "f = ‸lambda x: x + 1", "=>"],
    ["foreign-syntax", "f = ‸lambda: 1", "=>"],
    ["foreign-syntax", "if (a) { f() } ‸elif (b) { g() }", "else if"],
    ["foreign-syntax", "‸defn f(x) { x }", "def f(x)"],
    ["foreign-syntax", "‸fn f(x) { x }", "def f(x)"],
    ["foreign-syntax", "class A ‸< B {}", "extends"],
    ["foreign-syntax", "class A ‸< B\nend", "extends"],
    ["missing-body", "def ‸f(x)\n  x + 1\nend", "{ … }"],
    ["foreign-name", "if (a is ‸None) f()", "nil"],
    ["foreign-name", "if (a is not ‸None) f()", "nil"],
    ["curly-quote", "f(‸‘a’)", "straight"],
    ["curly-quote", 'f("a‸”)', "straight"],
  ]);
});

test.each([
  ["deference f(2)", "deference to"],
  ["const deference a = 1", "by itself"],
  ["deference async a = 1", "async deference"],
  ["f = deference a => a", "(deference a) =>"],
  ["x = match (a) { 1 to max => 1 }", "number literals"],
  ["x = match (a) { 1 || 2 => 1 }", "1 | 2"],
  ["x = match (a) { n when c => 1 }", "pattern if condition"],
  ["x = match (a) { Some(b) => 1 }", "Name { key }"],
  ["x = match (a) { not nil => 1 }", "no `not`"],
  ["x = [1 to 3]", "only after `of`"],
  ["x = [a if b for a of c]", "only filters"],
  ["x = [a for (a of b)]", "no parentheses"],
  ["x = a\nis nil", "stay on the line"],
])("%j gets a hint", (source, hint) => {
  expect(diagnosticsOf(source)[0].hint).toContain(hint);
});

test("escaped halves of a character do not make a name", () => {
  expect(diagnosticsOf("let \\ud800\\udc00")).toMatchObject([{ code: "invalid-name" }]);
  expect(diagnosticsOf("let \\u{10000}")).toEqual([]);
});

test("a declared module may add to the global scope", () => {
  expect(diagnosticsOf('declare module "m" { global { var a: 1 } }')).toEqual([]);
});
