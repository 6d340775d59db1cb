import { chmodSync, cpSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, scratch } from "../support/command.js";

const SOURCES = { "src/a.def": "def a() = 1", "src/sub/b.def": "def b() = 1" };
const CHANGED = { "src/a.def": "def a() = 2", "src/sub/b.def": "def b() = 2" };
const BUILD = ["build", "src", "-o", "dist"];

async function builtOnce(flags = []) {
  const folder = scratch(SOURCES);
  expect((await folder.deference([...BUILD, ...flags])).code).toBe(0);
  folder.write(CHANGED);
  return { folder, good: folder.snapshot("dist") };
}

function expectFailure({ code, stderr }, message) {
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(1);
}

describe("the last good output stays", () => {
  test.each([[[]], [["--bundle"]]])("after errors, which are all reported, with %j", async (flags) => {
    const { folder, good } = await builtOnce(flags);
    folder.write({ "src/c.def": "(", "src/d.def": "let a; let a" });
    const result = await folder.deference([...BUILD, ...flags]);
    expectFailure(result, /^src\/c\.def:1:[^]*^src\/d\.def:1:[^]*^Build failed with 2 errors in 2 files\./m);
    expect(folder.snapshot("dist")).toEqual(good);
  });

  test("when part of the output folder is read-only", async () => {
    const { folder, good } = await builtOnce();
    // Root may write anywhere, so there the build runs as nobody, from a copy that nobody can read.
    const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    cpSync(dirname(CLI), folder.path("tool"), { recursive: true });
    folder.write({ "tool/package.json": '{ "type": "module" }' });
    for (const name of [".", "dist"]) chmodSync(folder.path(name), 0o777);
    chmodSync(folder.path("dist/sub"), 0o555);
    const result = await folder.node(["tool/cli.js", ...BUILD], user);
    chmodSync(folder.path("dist/sub"), 0o755);
    expectFailure(result, /^deference: Cannot write dist\/sub\/b\.js: permission is denied\.\n$/);
    expect(folder.snapshot("dist")).toEqual(good);
  });

  test("when the system stops a file half way", async () => {
    const { folder, good } = await builtOnce();
    folder.write({ "src/z/large.def": `// ${"x".repeat(100_000)}` });
    const { done } = folder.start("sh", ["-c", 'ulimit -f 16; exec "$@"', "sh", process.execPath, CLI, ...BUILD]);
    expectFailure(await done, /Cannot write dist\/z\/large\.js: the file would be larger/);
    expect(folder.snapshot("dist")).toEqual(good);
  });

  test("when a folder stands where a file goes", async () => {
    const { folder, good } = await builtOnce();
    folder.write({ "src/z.def": "" });
    mkdirSync(folder.path("dist/z.js"));
    expectFailure(await folder.deference(BUILD), /Cannot write dist\/z\.js: it is a folder/);
    expect(folder.snapshot("dist")).toEqual(good);
  });

  test.each(["SIGINT", "SIGTERM"])("after %s in the middle of a build", async (signal) => {
    const { folder, good } = await builtOnce();
    // The signal is sent from inside, as the last source is read, so that no timing is involved.
    folder.write({
      "interrupt.cjs": `
        const fs = require("node:fs"), { readFileSync } = fs;
        fs.readFileSync = (path, ...rest) => {
          if (String(path).endsWith("b.def")) process.kill(process.pid, "${signal}");
          return readFileSync(path, ...rest);
        };`,
    });
    const result = await folder.node(["--require", "./interrupt.cjs", CLI, ...BUILD]);
    expect(result).toMatchObject({ signal, stderr: "deference: Interrupted. Nothing was written to dist.\n" });
    expect(folder.snapshot("dist")).toEqual(good);
  });
});

test.each([
  ["src/c.def", "gone.def", /^src\/c\.def:1:1: .*broken link to gone\.def/],
  ["src/c.def", "c.def", /^src\/c\.def:1:1: .*links form a loop/],
  ["src/sub/up", "..", /^src\/sub\/up:1:1: error\[link-loop\]/],
  ["src/sub/up", "../..", /^src\/sub\/up:1:1: error\[link-loop\]/],
  ["dist", "gone/away", /^deference: Cannot write dist: it is a broken link to gone\/away/],
  ["dist", "dist", /^deference: Cannot write dist: its links form a loop/],
  ["dist", "src/a.def", /^deference: Cannot write src\/a\.def: a file stands where a folder is needed/],
])("a link from %s to %s is explained", async (link, target, message) => {
  const folder = scratch(SOURCES);
  symlinkSync(target, folder.path(link));
  expectFailure(await folder.deference(BUILD), message);
});

test("a broken link that is no source is only a warning, and an editor's lock is ignored", async () => {
  const folder = scratch(SOURCES);
  symlinkSync("gone", folder.path("src/assets"));
  symlinkSync("user@host.1", folder.path("src/.#a.def"));
  const { code, stderr } = await folder.deference(BUILD);
  expect(code).toBe(0);
  expect(stderr).toMatch(/^src\/assets:1:1: warning\[link-skipped\].*\n+$/);
});

test("a folder with no sources is an error", async () => {
  expectFailure(await scratch({ "src/a.txt": "" }).deference(BUILD), /^src:1:1: error\[no-sources\]/);
});

describe("a source is never overwritten", () => {
  test.each([
    ["a file of the same name", { "src/a.def": "1", "src/a.js": "mine" }, ["src"]],
    [
      "a plain file that needs new specifiers",
      { "src/a.def": 'import "./b.js"', "src/b.js": 'import "./a.def"' },
      ["src"],
    ],
    ["a file that the bundle holds", { "src/a.def": 'import "./a.js"', "src/a.js": "1" }, ["src/a.def", "--bundle"]],
  ])("%s", async (_, files, args) => {
    const folder = scratch(files);
    expectFailure(await folder.deference(["build", ...args, "-o", "src"]), /error\[output-overwrites-source\]/);
    expect(folder.snapshot(".")).toEqual(files);
  });

  test("through a link to the source folder", async () => {
    const folder = scratch({ "src/a.def": "1", "src/a.js": "mine" });
    symlinkSync("src", folder.path("dist"));
    expectFailure(await folder.deference(BUILD), /error\[output-overwrites-source\]/);
    expect(folder.read("src/a.js")).toBe("mine");
  });

  test("but earlier output beside the sources is", async () => {
    const folder = scratch({ "src/a.def": 'import "./b.js"', "src/b.js": "export {}" });
    await folder.deference(["build", "src", "-o", "src"]);
    folder.write({ "src/a.def": 'import "./b.js"; console.log(2)' });
    expect((await folder.deference(["build", "src", "-o", "src"])).code).toBe(0);
    expect(folder.list("src")).toEqual(["a.def", "a.js", "a.js.map", "b.js"]);
    expect(folder.read("src/a.js")).toContain("console.log(2)");
  });

  test("and two files never share an output", async () => {
    const folder = scratch({ "src/a.def": 'import "./a.js"', "src/a.js": "" });
    expectFailure(await folder.deference(BUILD), /^src\/a\.js:1:1: error\[output-clash\].*src\/a\.def.*dist\/a\.js/);
  });
});
