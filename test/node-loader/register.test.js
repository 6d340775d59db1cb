import { expect, test } from "vitest";
import { placeOf, REGISTER, scratch } from "../support/command.js";

const node = (files, ...args) => scratch(files).node(["--import", REGISTER, ...args]);

test("plain JavaScript can import a .def file, whatever the package's type", async () => {
  const files = {
    "package.json": '{ "type": "commonjs" }',
    "app.js": 'import("./lazy.def").then(({ answer }) => console.log(answer.value))',
    "lazy.def": "export deference answer = 42",
  };
  expect(await node(files, "app.js")).toMatchObject({ code: 0, stdout: "42\n", stderr: "" });
});

test("a query makes another instance of a module", async () => {
  const files = { "app.def": 'import "./a.def"; import "./a.def?again"; import "./a.def"', "a.def": "console.log(1)" };
  expect((await node(files, "app.def")).stdout).toBe("1\n1\n");
});

test("node --test runs .def tests, and shows where one failed", async () => {
  const files = {
    "a.test.def": `
      import test from "node:test"
      def explode() { throw new Error("boom") }
      test("passes", () => { defer {} })
      test("fails", () => explode())`,
  };
  const { code, stdout } = await node(files, "--test", "--test-reporter=tap", "a.test.def");
  expect(code).toBe(1);
  expect(stdout).toMatch(/# pass 1\n# fail 1/);
  expect(stdout).toContain(placeOf(files, "a.test.def", "new Error"));
});

test("workers load .def files, with mapped stack traces and compile errors", async () => {
  const files = {
    "app.def": `
      import { once } from "node:events"
      import { Worker } from "node:worker_threads"
      for (const file of ["./throws.def", "./bad.def"]) console.log((await once(new Worker(file), "error"))[0].stack)`,
    "throws.def": "deference x = 1; def fail() { throw new Error(x) }\nfail()",
    "bad.def": "\nlet a = ;",
  };
  const { code, stdout } = await node(files, "app.def");
  expect(code).toBe(0);
  expect(stdout).toContain(placeOf(files, "throws.def", "new Error"));
  expect(stdout).toContain(`${placeOf(files, "bad.def", ";")}: error[`);
});

test("warnings are shown for the user's files, and not for packages", async () => {
  const warns = "export const empty = (x) => x === nil\n";
  const files = { "app.def": `${warns}import "p/a.def"`, "node_modules/p/a.def": warns };
  const { code, stderr } = await node(files, "app.def");
  expect(code).toBe(0);
  expect(stderr.match(/^\S+(?=:\d+:\d+: warning)/gm)).toEqual(["app.def"]);
});
