import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

const PROJECT = {
  "src/main.def": `
    import { isDeference } from "deference/runtime"
    import { answer } from "./answer.def"
    import base from "base"
    console.log(isDeference(answer), answer.value, base("/a/b"))`,
  "src/answer.def": "export deference answer = 6 * 7",
  "node_modules/base/index.js": 'module.exports = require("path").basename',
};

const bundle = (folder, ...flags) => folder.deference(["build", "src/main.def", "--bundle", "-o", "out", ...flags]);

test.each(["esm", "cjs", "iife"])("--format %s gives one file that runs alone", async (format) => {
  const folder = scratch(PROJECT);
  expect(await bundle(folder, "--minify", "--format", format)).toMatchObject({ code: 0, stderr: "" });
  expect(folder.list("out")).toEqual(["main.js", "main.js.map", "package.json"]);
  const elsewhere = scratch(folder.snapshot("out"));
  expect((await elsewhere.node(["main.js"])).all).toBe("true 42 b\n");
});

test.each(["esm", "cjs", "iife"])("a file with no import or export is still a module in %s", async (format) => {
  const folder = scratch({ "src/main.def": "#!/usr/bin/env node\nconsole.log(this, (function () { return this })())" });
  await bundle(folder, "--format", format);
  expect((await folder.node(["out/main.js"])).all).toBe("undefined undefined\n");
});

test("takes only the runtime that is used, and has debuggers skip it", async () => {
  const folder = scratch(PROJECT);
  await bundle(folder);
  expect(folder.read("out/main.js")).toContain("DeferenceError");
  expect(folder.read("out/main.js")).not.toMatch(/MatchError|EncumberError/);
  const { sources, sourcesContent, ignoreList } = JSON.parse(folder.read("out/main.js.map"));
  expect(sources.filter((_, index) => !ignoreList.includes(index))).toEqual(["../src/answer.def", "../src/main.def"]);
  expect(ignoreList.map((index) => sources[index])).toContain("deference:runtime.js");
  expect(sourcesContent.at(-1)).toBe(PROJECT["src/main.def"]);
});

test("plain JavaScript takes no runtime at all", async () => {
  const folder = scratch({ "src/main.def": "console.log( 1 )" });
  await bundle(folder, "--minify", "--sourcemap", "none");
  expect(folder.read("out/main.js")).toBe("console.log(1);\n");
});

test("--external leaves imports out", async () => {
  const folder = scratch(PROJECT);
  await bundle(folder, "--external", "base", "--external", "deference/runtime");
  expect(folder.read("out/main.js")).toMatch(/from "deference\/runtime"[^]*from "base"/);
  expect(folder.read("out/main.js")).not.toContain("DeferenceError");
});

test.each([
  ['import { b } from "./a.def"; f(b)', /error\[not-exported\]: `.\/a.def` exports no value named `b`/, 10],
  ['import "absent"', /error\[import-missing\]: Cannot find `absent`/, 8],
  ['import "node:fs"', /error\[bundle-error\][^]*--platform node/, 8],
])("the error for `%s` points into the source", async (line, message, column) => {
  const before = "deference é = 1; ";
  const folder = scratch({ "src/main.def": `def f() = 1\n${before}${line}`, "src/a.def": "export {}" });
  const { code, stderr } = await bundle(folder, "--platform", "browser");
  expect(code).toBe(1);
  expect(stderr.startsWith(`src/main.def:2:${before.length + column}: `)).toBe(true);
  expect(stderr).toMatch(message);
  expect(folder.list()).toEqual(["src/a.def", "src/main.def"]);
});
