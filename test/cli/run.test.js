import { expect, test } from "vitest";
import { placeOf, scratch } from "../support/command.js";

const run = (source, args = [], options) => scratch({ "a.def": source }).deference(["run", "a.def", ...args], options);

test("runs a program with every kind of import, where this package is not installed", async () => {
  const folder = scratch({
    "main.def": `
      import { basename } from "node:path"
      import { force, isDeference } from "deference/runtime"
      import { answer } from "./answer.def"
      import { viaJs } from "./plain.mjs"
      import { typed } from "./typed.ts"
      import data from "./data.cjs"
      import pad from "pad"
      const { late } = await import("./late.def")
      console.log(basename("/a/b"), isDeference(answer), force(answer), viaJs, typed, data, pad(1), late())`,
    "answer.def": "export deference answer = 6 * 7",
    "late.def": "export def late() = 'late'",
    "plain.mjs": 'import { answer } from "./answer.def"; export const viaJs = answer.value + 1;',
    "typed.ts": "export const typed: number = 5",
    "data.cjs": "module.exports = 'cjs'",
    "node_modules/pad/index.js": "module.exports = (n) => `[${n}]`",
  });
  const stdout = "b true 42 43 5 cjs [1] late\n";
  expect(await folder.deference(["run", "main.def"])).toMatchObject({ code: 0, stdout, stderr: "" });
});

test("the program sees its own arguments, and itself as the entry", async () => {
  const source = `
    import { pathToFileURL } from "node:url"
    console.log(JSON.stringify([pathToFileURL(process.argv[1]).href === import.meta.url, ...process.argv.slice(2)]))`;
  const args = ["--help", "-o", "a b", "--", "--version"];
  expect(JSON.parse((await run(source, args)).stdout)).toEqual([true, ...args]);
});

test("import.meta.main is what it would be under node", async () => {
  const source = "#!/usr/bin/env node\nconsole.log(import.meta.main, /:(\\d+:\\d+)/.exec(new Error().stack)[1])";
  const folder = scratch({ "a.def": source, "a.mjs": source });
  expect((await folder.deference(["run", "a.def"])).all).toBe((await folder.node(["a.mjs"])).all);
});

test("standard input passes through", async () => {
  const source = "for await (const chunk of process.stdin) process.stdout.write(String(chunk).toUpperCase())";
  expect((await run(source, [], { input: "quiet" })).stdout).toBe("QUIET");
});

test.each([
  ["process.exit(7)", 7],
  ["process.exitCode = 3", 3],
  ["setTimeout(() => { throw 1 })", 1],
  ["await new Promise(() => {})", 13],
  ["process.on('uncaughtException', () => process.exit(9)); throw new Error()", 9],
])("`%s` exits with %i", async (source, code) => {
  expect((await run(source)).code).toBe(code);
});

test("a signal reaches the program's handler, and kills a program that has none", async () => {
  const source = "process.on('SIGINT', () => console.log('caught')); setInterval(() => {}, 1000); console.log('ready')";
  const { child, until, done } = scratch({ "a.def": source }).startDeference(["run", "a.def"]);
  await until(/ready/);
  child.kill("SIGINT");
  await until(/caught/);
  child.kill("SIGTERM");
  expect(await done).toMatchObject({ signal: "SIGTERM", stdout: "ready\ncaught\n" });
});

test("workers and forks of the program load .def files too", async () => {
  const folder = scratch({
    "main.def": `
      import { fork } from "node:child_process"
      import { once } from "node:events"
      import { Worker } from "node:worker_threads"
      const worker = new Worker(new URL("./child.def", import.meta.url), { workerData: 2 })
      console.log(...await once(worker, "message"), (await once(fork("child.def"), "message"))[0])`,
    "child.def": `
      import { parentPort, workerData } from "node:worker_threads"
      def triple(n) = n * 3
      parentPort ? parentPort.postMessage(triple(workerData)) : process.send(triple(3))`,
  });
  expect(await folder.deference(["run", "main.def"])).toMatchObject({ code: 0, stdout: "6 9\n" });
});

test("a script with a shebang needs no extension", async () => {
  const folder = scratch({ tool: "#!/usr/bin/env -S deference run\ndef one() = 1\nconsole.log(one())" });
  expect(await folder.deference(["run", "tool"])).toMatchObject({ code: 0, stdout: "1\n" });
});

test("an error in an imported file is shown alone, and nothing runs", async () => {
  const files = { "main.def": 'console.log("ran"); import "./bad.def"', "bad.def": "\nconst a = ;" };
  const { code, stdout, stderr } = await scratch(files).deference(["run", "main.def"]);
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  expect(stderr.startsWith(`${placeOf(files, "bad.def", ";")}: error[`)).toBe(true);
  expect(stderr).not.toMatch(/node:internal|^\s+at /m);
});

test("a program can catch a failed import, and ask where a missing file would be", async () => {
  const source = `
    console.log(await import("./absent.def").catch((error) => error.code))
    console.log(await import("absent").catch((error) => error.code))
    console.log(import.meta.resolve("./absent.def").endsWith("/absent.def"))`;
  expect((await run(source)).stdout).toBe("ERR_MODULE_NOT_FOUND\nERR_MODULE_NOT_FOUND\ntrue\n");
});
