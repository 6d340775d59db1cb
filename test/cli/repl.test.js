import { expect, test } from "vitest";
import { placeOf, scratch } from "../support/command.js";

const repl = (lines, files) => scratch(files).deference(["repl"], { input: lines.join("\n") });

async function expectValues(lines, values, files) {
  const stdout = values.map((value) => `${value}\n`).join("");
  expect(await repl(lines, files)).toMatchObject({ code: 0, stdout, stderr: "" });
}

test("prints the value of an entry that ends in an expression", () =>
  expectValues(
    ["1 + 1", "_ * 2", "", "// nothing", "let a = 'x'; a;", "{ a, b: 2 }", "Promise.resolve(1)", "deference to 1"],
    [2, 4, "'x'", "{ a: 'x', b: 2 }", "Promise { 1 }", "Deference { <pending> }"],
  ));

test("bindings last, stay live, and can be declared again", () =>
  expectValues(
    [
      "let count = 0; def bump() = ++count",
      "count = 10",
      "bump()",
      "const { a, b: [c] } = { a: 1, b: [2] }; class Box {}; if (a) { var hoisted = 3 }",
      "[count, a, c, hoisted, Box.name]",
      "def twice() = 2 * bump()",
      "const bump = () => 50",
      "twice()",
    ],
    [10, 11, "[ 11, 1, 2, 3, 'Box' ]", 100],
  ));

test("a deference name stays lazy from one entry to the next", () =>
  expectValues(
    ["let runs = 0", "deference answer = (runs++, 42)", "runs", "answer + answer", "({ answer, runs })"],
    [0, 84, "{ answer: 42, runs: 1 }"],
  ));

test("an entry may take several lines", () =>
  expectValues(
    [
      "def sign(n: number) = match (n) {",
      "  0 => `ze",
      "ro`, /* a",
      " comment */",
      "_ => 1 +",
      "",
      "1 }",
      "sign(0) + sign(1)",
    ],
    ["'ze\\nro2'"],
  ));

test("entries wait for await, in order", () =>
  expectValues(
    ["const a = await new Promise((done) => setTimeout(done, 20, 1))", "async deference b = await a + 1", "await b"],
    [2],
  ));

test("imports resolve from the working folder", () =>
  expectValues(
    [
      'import { deference lazy, count, bump } from "./a.def"',
      'import path, * as all from "node:path"; import type { T } from "./types.def"',
      'import { force } from "deference/runtime"',
      "bump(), [lazy, count, path.sep === all.sep, force(deference to 3)]",
      '(await import("./a" + ".def")).count',
    ],
    ["[ 7, 1, true, 3 ]", 1],
    { "a.def": "export deference lazy = 7; export let count = 0; export def bump() = count++" },
  ));

test("forms that look for a binding find an earlier entry's", () =>
  expectValues(
    [
      "encumber Point { x: u8 }",
      "encumber Line { from: Point, to: Point }",
      "Line.decode(Uint8Array.of(1, 2)).to.x",
      "nil",
      "const nil = 5",
      "nil",
      "match (1) { 1 => { console.log('block') } }",
      "{ using r = { [Symbol.dispose]() { console.log('disposed') } } }",
    ],
    [2, null, 5, "block", undefined, "disposed"],
  ));

test("a name may hide a built-in that the compiler needs", () =>
  expectValues(
    ["const process = 1; class Map {}; def Object() = 2", "deference a = process + Object()", "[a, new Map().size]"],
    ["[ 3, undefined ]"],
  ));

test("errors are shown, and the session goes on", async () => {
  const files = { "a.def": "export def fail() { throw new Error('inner') }" };
  const lines = [
    "deference a = 1",
    "1 +* 2",
    "a = 2",
    "const a = missing",
    'import { fail } from "./a.def"; fail()',
    "void Promise.reject(new Error('late'))",
    "await new Promise(setImmediate), a",
    "[1,",
  ];
  const { code, stdout, stderr } = await repl(lines, files);
  expect({ code, stdout }).toEqual({ code: 0, stdout: "undefined\n1\n" });
  expect(stderr).toMatch(/^repl:1:4: error[^]*Cannot assign to `a`[^]*missing is not defined[^]*late[^]*end of/);
  expect(stderr.match(/^\s+at .*/gm)).toEqual([expect.stringContaining(placeOf(files, "a.def", "new Error"))]);
});

test(".break drops an entry, and .exit leaves although a timer runs", () =>
  expectValues(["void setInterval(() => {}, 1000)", "[1,", ".break", "2", ".exit", "3"], ["undefined", 2]));
