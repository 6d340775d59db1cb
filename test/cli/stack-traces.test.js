import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { placeOf, REGISTER, scratch } from "../support/command.js";

const FAILING = "src/a b#1%é/fail.def";
const project = (extra) => ({
  "src/main.def": 'import { fail } from "./a b%231%25é/fail.def"\n\ndef start() = 1 + fail("😀")\nstart()\n',
  [FAILING]: `export def fail(why: string) {\r\n\t${extra}\r\n\tdefer { "😀"; throw new Error(why) }\r\n}\r\n`,
});
const FILES = project("");

const built = (flags) => async (folder) => {
  await folder.deference(["build", "src/main.def", "-o", "dist", ...flags]);
  return folder.node(["--enable-source-maps", "dist/main.js"]);
};

function expectMapped(trace, folder, files = FILES) {
  expect(trace).toContain(folder.path(placeOf(files, FAILING, "new Error")));
  expect(trace).toContain(folder.path(placeOf(files, "src/main.def", 'fail("')));
}

describe.each([
  ["run", (folder) => folder.deference(["run", "src/main.def"])],
  ["register", (folder) => folder.node(["--import", REGISTER, "src/main.def"])],
  ["build", built([])],
  ["build --sourcemap inline --target es2020", built(["--sourcemap", "inline", "--target", "es2020"])],
  ["build --bundle --minify", built(["--bundle", "--minify"])],
])("%s", (_, start) => {
  test.each([
    ["", ""],
    [" that was lowered", "using nothing = null"],
  ])("shows the line and column in a .def file%s", async (_, extra) => {
    const folder = scratch(project(extra));
    const { code, stderr } = await start(folder);
    expect(code).toBe(1);
    expectMapped(stderr, folder, project(extra));
  });
});

describe("trace", () => {
  async function crash(flags = []) {
    const folder = scratch(FILES);
    await folder.deference(["build", "src/main.def", "-o", "dist", "--bundle", "--minify", ...flags]);
    const { stderr } = await folder.node(["dist/main.js"]);
    expect(stderr).not.toMatch(/\.def:\d/);
    return { folder, input: stderr };
  }

  test.each(["external", "inline"])("follows an %s map, and restores names", async (mode) => {
    const { folder, input } = await crash(["--sourcemap", mode]);
    const { code, stdout, stderr } = await folder.deference(["trace"], { input });
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
    expectMapped(stdout, folder);
    expect(stdout).toContain(`at start (${folder.path("src/main.def")}:3:`);
    const others = (trace) => trace.split("\n").filter((line) => !line.includes(folder.path()));
    expect(others(stdout)).toEqual(others(input));
  });

  test("finds a map beside a file that has no comment, in the folder that it is given", async () => {
    const { folder, input } = await crash();
    writeFileSync(folder.path("dist/main.js"), readFileSync(folder.path("dist/main.js"), "utf8").split("//# ")[0]);
    renameSync(folder.path("dist"), folder.path("kept"));
    expectMapped((await folder.deference(["trace", "kept"], { input })).stdout, folder);
  });

  test("reads the frames of browsers and of logs", async () => {
    const { folder, input } = await crash();
    const [position] = /(?<=main\.js):\d+:\d+/.exec(input);
    const frames = (place) => `f@${place}\r\n12:00 [web]  at async Object.g (${place})\n${place}`;
    const trace = frames(`https://example.test/assets/main.js?v=1${position}`);
    const { stdout } = await folder.deference(["trace", "dist"], { input: trace });
    expect(stdout).toBe(frames(folder.path(placeOf(FILES, FAILING, "new Error"))));
  });

  test.each([
    ["is broken", { "a.js": "", "a.js.map": "{" }, "Cannot read the source map of a.js"],
    ["is missing", { "a.js": "" }, "Found no source map"],
  ])("says when a map %s, and prints the trace as it was", async (_, files, message) => {
    const input = "Error: x\n    at f (a.js:1:2)\n";
    const result = await scratch(files).deference(["trace"], { input });
    expect(result).toMatchObject({ code: 0, stdout: input, stderr: expect.stringContaining(message) });
  });
});
