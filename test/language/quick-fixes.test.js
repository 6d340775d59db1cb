import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";

function diagnosticsOf(source) {
  try {
    return compile(source).warnings;
  } catch (error) {
    return error.diagnostics;
  }
}

function fixed(source) {
  const offset = (line, column) =>
    source.split("\n", line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  return diagnosticsOf(source)[0]
    .fix.edits.toSorted((a, b) => b.line - a.line || b.column - a.column)
    .reduce(
      (text, edit) =>
        text.slice(0, offset(edit.line, edit.column)) + edit.text + text.slice(offset(edit.endLine, edit.endColumn)),
      source,
    );
}

test.each([
  ['print("Ada)', 'print("Ada")'],
  ["const a = 'Ada :);\nprint(a)", "const a = 'Ada :)';\nprint(a)"],
  ["const a = `hello ${name}", "const a = `hello ${name}`"],
  ["/* to do\nprint(1)", "/* to do */\nprint(1)"],
  ['const path = "C:\\users"', 'const path = "C:\\\\users"'],
  ["const mode = 0644", "const mode = 0o644"],
  ["const name = “Ada”", 'const name = "Ada"'],
  ['const name = "Ada”', 'const name = "Ada"'],
  ["if (a and b) go()", "if (a && b) go()"],
  ["if (not a) go()", "if (!a) go()"],
  ["# note\ngo()", "// note\ngo()"],
  ["fn f(x) = x", "def f(x) = x"],
  ["if (a) {} elif (b) {}", "if (a) {} else if (b) {}"],
  ["def f(x) => x", "def f(x) = x"],
  ["def* f() { yield 1 }", "def f() { yield 1 }"],
  ["class A < B {}", "class A extends B {}"],
  ["const a = [n for n of 1..5]", "const a = [n for n of 1 to 5]"],
  ["for (const i of 0..count) print(i)", "for (const i of 0 to count) print(i)"],
  ["const a = match (n) { 1 || 2 => 0 }", "const a = match (n) { 1 | 2 => 0 }"],
  ["const a = match (n) { x when x > 1 => 0 }", "const a = match (n) { x if x > 1 => 0 }"],
  ["const a = [x for const x of xs]", "const a = [x for x of xs]"],
  ["const a = [x for x in xs]", "const a = [x for x of xs]"],
  ["const deference a = 1", "deference a = 1"],
  ["deference async a = 1", "async deference a = 1"],
  ["deference load()", "deference to load()"],
  ["match (n)\n{\n  1 => go(),\n  2 => 0,\n}", "match (n) {\n  1 => go(),\n  2 => 0,\n}"],
  ["match (n)\n{ other => go(other) }", "match (n) { other => go(other) }"],
  ["const a = match n { 1 => 0 }", "const a = match (n) { 1 => 0 }"],
  ["const a = 1 + match (n) { { b } => b } + 2", "const a = 1 + (match (n) { { b } => b }) + 2"],
  ["const a = match (n) { _ => 1 } + 2", "const a = (match (n) { _ => 1 }) + 2"],
  ['const a = match (n) { case "x:": 0 }', 'const a = match (n) { "x:" => 0 }'],
  ["const a = match (n) { 1 => 1, default: 0 }", "const a = match (n) { 1 => 1, _ => 0 }"],
  ["const a = match (n) {\n  1 => 1.5 // one\n  2 => 2\n}", "const a = match (n) {\n  1 => 1.5, // one\n  2 => 2\n}"],
  ["const a = match (n) {\n  1 => `a b`\n  2 => 2\n}", "const a = match (n) {\n  1 => `a b`,\n  2 => 2\n}"],
  ["const a = match (n) {\n  1 => b\n  [c] => c\n}", "const a = match (n) {\n  1 => b,\n  [c] => c\n}"],
  ["const a = match (n) { 1 => 1; 2 => 2 }", "const a = match (n) { 1 => 1, 2 => 2 }"],
  ["const a = b is None", "const a = b is nil"],
  ["const a = b is 9 to 0", "const a = b is 0 to 9"],
  ["if (a.b !== nil) go()", "if (a.b is not nil) go()"],
  ["def f(a) { defer (a).close() }", "def f(a) { defer { (a).close() } }"],
  ["def f(a) { if (a) { defer go() }\n  run() }", "def f(a) { defer if (a) { go() }\n  run() }"],
  ["const a = deference { 1 + 2 }", "const a = deference { return 1 + 2 }"],
  ["export deference a = await go()", "export async deference a = await go()"],
  ["class A { static def f() = await go() }", "class A { static async def f() = await go() }"],
  ["const f = (a) => await a", "const f = async (a) => await a"],
  ["const a = { x = 1 }", "const a = { x: 1 }"],
  ["if (a) const b = 1", "if (a) { const b = 1 }"],
  ["if (size() = 0) go()", "if (size() === 0) go()"],
  ['function f(a = 1) { "use strict" }', "function f(a = 1) {  }"],
  ["const a = <number>b + 1", "const a = (b as number) + 1"],
  ['import fs /* = */ = require(/* ") */ "node:fs")', 'import fs from "node:fs"'],
  ["const a = 1; export /* b */ = a", "const a = 1; export default a"],
  ["import B = Intl.Collator", "const B = Intl.Collator"],
  ["f() = 1", "f() === 1"],
  ["match (a) // b\n{ _ => 1 }", "match (a) { // b\n _ => 1 }"],
  ["{ defer /* ( */ [a].map(f) }", "{ defer /* ( */ { [a].map(f) } }"],
  ['import fs = require("node:fs")', 'import fs from "node:fs"'],
  ["import a = b.c", "const a = b.c"],
  ["export = {}", "export default {}"],
  ["const a = <b>1</b><i />", "const a = <><b>1</b><i /></>"],
  [
    "go(<a />, <b c={<d />}><e /></b>\n  <i />\n  <u>3</u>)\ngo(<f />)",
    "go(<a />, <><b c={<d />}><e /></b>\n  <i />\n  <u>3</u></>)\ngo(<f />)",
  ],
  ["const a = <h1>Hello there", "const a = <h1>Hello there</h1>"],
  ["const a = <h1>Hello</h2>", "const a = <h1>Hello</h1>"],
  ["const a = b is c", "const a = b === c"],
  ["const a = b is not c", "const a = b !== c"],
  ["const a = b is string", "const a = b is String"],
  ["const id = 1; match (a) { { id } => go() }", "const id = 1; match (a) { { id: it } if it === id => go() }"],
  ["const id = 1; match (a) { [id] if b || c => 0 }", "const id = 1; match (a) { [it] if it === id && (b || c) => 0 }"],
  ["const id = 1; match (a) { [(id)] => 0 }", "const id = 1; match (a) { [(it)] if it === id => 0 }"],
  ["const id = 1, it = 2; if (a is [id]) go()", "const id = 1, it = 2; if (a is [found] && found === id) go()"],
  ["match (a) { 1 => b, 1 => { c() } 2 => d }", "match (a) { 1 => b, 2 => d }"],
  ["match (a) {\n  1 => b,\n  1 => c,\n}", "match (a) {\n  1 => b,\n}"],
  ["def f(a) { if (a) defer go()\n  run() }", "def f(a) { defer if (a) go()\n  run() }"],
  ["encumber P { a: uint16 }", "encumber P { a: u16 }"],
  ["encumber P { a: b3, b: u8 }", "encumber P { a: b3, _: b5, b: u8 }"],
  ["encumber P { a: utf8(4) }", "encumber P { a: utf8[4] }"],
  ["encumber P { a: bytes }", "encumber P { a: bytes[] }"],
  ["encumber P { a: u8 via codec[2] }", "encumber P { a: (u8 via codec)[2] }"],
  ["const N = 8; encumber P { a: ascii[N] }", "const N = 8; encumber P { a: ascii[until 0] within N }"],
])("the fix for %j", (source, expected) => {
  expect(fixed(source)).toBe(expected);
  expect(diagnosticsOf(expected)).toEqual([]);
});
