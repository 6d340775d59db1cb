import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

function run(example, files = {}, args = Object.keys(files)) {
  const main = fileURLToPath(new URL(`../../examples/${example}/main.def`, import.meta.url));
  return scratch(files).deference(["run", main, ...args]);
}

test("word-count ranks the words of its sample", async () => {
  const { stdout, code } = await run("word-count");
  expect(stdout).toMatch(/^21 different words\nis +6 #{6}\nthe +5 #{5}\nthat +3 ###\n/);
  expect(code).toBe(0);
});

test("word-count goes on past a missing file", async () => {
  expect(await run("word-count", { "a.txt": "b a B" }, ["missing.txt", "a.txt"])).toMatchObject({
    code: 1,
    stderr: "Cannot read missing.txt (ENOENT)\n",
    stdout: expect.stringMatching(/^2 different words\nb +2/),
  });
});

test("the interpreter runs its sample, with a loop deeper than the stack", async () => {
  expect(await run("interpreter")).toMatchObject({ code: 0, all: "3628800\n(1 4 9 16)\n1250025000\n" });
});

test.each([
  ["(+ 1", "A ( is never closed"],
  ["(if 1 2)", "Malformed if: (if 1 2)"],
  ["(toString)", "toString is not defined"],
  ["(+ 1 (list))", "Expected two numbers, but got (1 ())"],
])("the interpreter explains %s", async (program, message) => {
  expect(await run("interpreter", { "a.lisp": program })).toMatchObject({ code: 1, stderr: `${message}\n` });
});

test("logs reports what went wrong, and the time of each route", async () => {
  const { all } = await run("logs");
  expect(all.replace(/ +/g, " ").split("\n")).toEqual([
    "line 4: POST /orders took 1840 ms",
    "line 5: crash: connection pool is empty",
    "line 6: POST /orders failed with 503",
    "line 7: cannot be read",
    "line 8: crash: out of memory",
    "",
    "route requests median ms",
    "GET /users/:id 3 9",
    "POST /orders 3 95",
    "",
  ]);
});
