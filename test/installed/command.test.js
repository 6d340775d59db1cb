// One pass through each of the command's tools as installed. Their own tests go into depth.
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { placeOf } from "../support/command.js";
import { userProject } from "../support/user-project.js";

const REGISTER = ["--import", "deference/register"];

const FAILING = {
  "main.def": `def parse(text) = match (text) {\n  "" => throw new SyntaxError("empty"),\n  _ => text,\n}\nparse(process.argv[2] ?? "");\n`,
};
const THROWN_AT = placeOf(FAILING, "main.def", "new SyntaxError");

test("deference/register runs a file, with mapped stack traces", async () => {
  const { code, stderr } = await userProject(FAILING).node([...REGISTER, "main.def"]);
  expect(stderr).toContain(THROWN_AT);
  expect(code).toBe(1);
});

test("deference/register works under node --test and in workers", async () => {
  const project = userProject({
    "worker.def": `import { parentPort } from "node:worker_threads";\nparentPort.postMessage([n * n for n of 1 to 3]);`,
    "squares.test.def": `import assert from "node:assert/strict";
      import { once } from "node:events";
      import { test } from "node:test";
      import { Worker } from "node:worker_threads";
      async deference answer = await once(new Worker(new URL("./worker.def", import.meta.url)), "message");
      test("squares", async () => assert.deepEqual(await answer, [[1, 4, 9]]));`,
  });
  const { code, all } = await project.node([...REGISTER, "--test", "--test-reporter=tap", "squares.test.def"]);
  expect(all).toMatch(/^ok 1 - squares$/m);
  expect(code).toBe(0);
});

test("build --watch follows changes and new files, and keeps the last good output", async () => {
  const project = userProject({ "src/main.def": `def word() = "first"\nconsole.log(word());` });
  const watcher = project.startDeference(["build", "src", "-o", "dist", "--watch", "--sourcemap", "inline"]);
  const output = async () => (await project.node(["dist/main.js"])).all;
  await watcher.until(/Watching/);

  project.write({ "src/main.def": "def word() = = 1" });
  await watcher.until(/main\.def:1:14[^]*Watching/);
  expect(await output()).toBe("first\n");

  project.write({ "src/word.def": `export def word() = "second"` });
  project.write({ "src/main.def": `import { word } from "./word.def";\nconsole.log(word());` });
  await expect.poll(output, { timeout: 60_000 }).toBe("second\n");
  expect(existsSync(project.path("dist/main.js.map"))).toBe(false);
});

test("the repl keeps bindings across lines, awaits and imports", async () => {
  const input = [
    `import { double } from "./double.def"`,
    "deference answer = double(21)",
    "def add(n) {",
    "  return answer + n",
    "}",
    "await Promise.resolve(add(1000))",
  ].join("\n");
  const { all } = await userProject({ "double.def": "export def double(n) = n * 2" }).deference(["repl"], { input });
  expect(all).toContain("1042");
});

test("trace gives .def positions to a minified bundle's stack trace", async () => {
  const project = userProject(FAILING);
  await project.deference(["build", "main.def", "--bundle", "--minify", "-o", "out"]);
  const { stderr } = await project.node(["out/main.js"]);
  expect(stderr).not.toContain(THROWN_AT);
  expect((await project.deference(["trace"], { input: stderr })).stdout).toContain(THROWN_AT);
});

test.for([
  ["a habit from Python", "def f(x):\n  return x\n", /main\.def:1:\d+: error[^]*hint:/],
  ["curly quotes", "\nconsole.log(“hi”)", /main\.def:2:13: error[^]*quot/],
  ["a legacy code page", Buffer.from(`\n"é"`, "latin1"), /main\.def:2:2: error.*not UTF-8/],
  ["a misspelt import", `import "./mian.def"`, /Did you mean `\.\/main\.def`/],
])("run explains %s", async ([, source, explanation]) => {
  const { code, stderr } = await userProject({ "main.def": source }).deference(["run", "main.def"]);
  expect(stderr).toMatch(explanation);
  expect(code).toBe(1);
});
