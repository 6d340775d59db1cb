// On Node 20, `run` starts no hooks for a script that loads no other file. Only its speed may show it.
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

/** This comment sends a script through the hooks. */
const HOOKED = "// import()";

async function run(source, files = {}) {
  const folder = scratch({ "a b.def": source, ...files });
  const { code, all } = await folder.deference(["run", "a b.def"]);
  const path = folder.path("a b.def");
  const output = all.replaceAll(pathToFileURL(path).href, "URL").replaceAll(path, "FILE");
  return { code, output: output.replace(/^ +at .*node:internal.*\n/gm, "") };
}

test.runIf(process.version.startsWith("v20.")).for([
  ["", true],
  ['import { sep } from "node:path"; import.meta.url', true],
  [HOOKED, false],
  ['import { register } from "node:module"', false],
])("%j runs without the hooks: %s", async ([line, isAlone]) => {
  const { output } = await run(
    `${line}\ndeference stack = new Error().stack\nconsole.log(/ModuleJobSync/.test(stack))`,
  );
  expect(output).toBe(`${isAlone}\n`);
});

test.for([
  ["an error's mapped stack", "def f(x) = match (x) { 1 => 2 }\nf(3)", 1, "FILE:1:12"],
  ["an error after `await`", "await 1\nnull.x", 1, "FILE:2:6"],
  ["an `await` that never settles", "await new Promise(() => {})", 13, ""],
  ["`process.exit` after `await`", "await 1\nprocess.exit()", 0, ""],
  ["the order of queues", "process.nextTick(console.log, 2)\nqueueMicrotask(() => console.log(1))", 0, "1\n2\n"],
  ["where it is", "console.log(import.meta.url, process.argv[1], process.mainModule)", 0, "URL FILE undefined"],
  ["a handler of errors", 'process.on("uncaughtException", (error) => console.log(error))\nthrow 7', 0, "7\n"],
  ["a missing export", 'console.log("ran")\nimport { nope } from "node:fs"', 1, "nope"],
  ["a missing module of Node's", 'import nope from "node:nope"', 1, "node:nope"],
  ["`require`", 'require("x")', 1, "use import instead"],
  ["a warning", "console.log(match (1) { _ => 1, 2 => 2 })", 0, "warning"],
  ["a last line with no end", "#!/usr/bin/env deference\nconsole.log(1) // and no more", 0, "1\n"],
])("%s is the same with hooks and without", async ([, source, code, shown]) => {
  const alone = await run(source);
  expect(alone).toEqual({ code, output: expect.stringContaining(shown) });
  expect(await run(`${source}\n${HOOKED}`)).toEqual(alone);
});

test.for([
  'await import("./n.def")',
  "await eval(`im${''}port('./n.def')`)",
  "await (async () => {}).constructor(`await im${''}port('./n.def')`)()",
  'export * from /* far */ "./n.def"',
  'import { Worker } from "node:worker_threads"\nnew Worker("./n.def")',
  'import { fork } from "node:child_process"\nfork("./n.def")',
])("%j still reaches another file", async (source) => {
  expect(await run(source, { "n.def": "console.log([n for n of 1 to 2])" })).toEqual({ code: 0, output: "[ 1, 2 ]\n" });
});
