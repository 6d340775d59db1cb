import { cpSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

const PROJECT = {
  "src/main.def": `#!/usr/bin/env node
    import { force } from "deference/runtime"
    import { answer } from "./a/index.def"
    const { late } = await import("./a/late.def")
    console.log(force(answer), late(), "./a/late.def")`,
  "src/a/index.def": 'export * from "./b.def"',
  "src/a/b.def": "export deference answer = 6 * 7",
  "src/a/late.def": "export def late() = 'late'",
  "src/notes.txt": "",
  "src/.hidden/c.def": "(",
  "src/node_modules/p/d.def": "(",
};

async function build(files, ...args) {
  const folder = scratch(files);
  expect(await folder.deference(["build", ...args, "-o", "dist"])).toMatchObject({ code: 0, stderr: "" });
  return folder;
}

/** Runs the output in another folder, under a package that is not made of ES modules. */
async function runElsewhere(folder) {
  const other = scratch({ "package.json": '{ "type": "commonjs" }' });
  cpSync(folder.path("dist"), other.path("copy"), { recursive: true });
  return (await other.node(["--no-warnings", "copy/main.js"])).all;
}

test("writes a module and a map for each source, which run wherever they are copied", async () => {
  const folder = await build(PROJECT, "src");
  const modules = ["a/b.js", "a/index.js", "a/late.js", "deference-runtime.js", "main.js"].flatMap((name) => [
    name,
    `${name}.map`,
  ]);
  expect(folder.list("dist")).toEqual([...modules, "package.json"].sort());
  expect(await runElsewhere(folder)).toBe("42 late ./a/late.def\n");
  expect(statSync(folder.path("dist/main.js")).mode & 0o100).toBe(0o100);
  expect(JSON.parse(folder.read("dist/a/b.js.map"))).toMatchObject({
    file: "b.js",
    sources: ["../../src/a/b.def"],
    sourcesContent: [PROJECT["src/a/b.def"]],
  });
});

test("ends with a one-line summary", async () => {
  const { stdout } = await scratch(PROJECT).deference(["build", "src", "-o", "dist"]);
  expect(stdout).toMatch(/^Built 4 files into dist in [\d.]+ m?s\.\n$/);
});

test("plain JavaScript stays byte for byte, and needs no runtime", async () => {
  const source = "export  const a = 1 ; // é\r\n";
  const folder = await build({ "a.def": source }, "a.def", "--sourcemap", "none");
  expect(folder.snapshot("dist")).toEqual({ "a.js": source, "package.json": '{ "type": "module" }\n' });
});

test("--sourcemap inline writes no map file", async () => {
  const folder = await build({ "a.def": "1" }, "a.def", "--sourcemap", "inline");
  expect(folder.list("dist")).toEqual(["a.js", "package.json"]);
  expect(JSON.parse(atob(folder.read("dist/a.js").split("base64,")[1])).sources).toEqual(["../a.def"]);
});

test("several inputs keep their places below the folder that they share", async () => {
  const folder = await build({ "p/src/a.def": "", "p/bin/b.def": "" }, "p/src", "p/bin/b.def", "--sourcemap=none");
  expect(folder.list("dist")).toEqual(["bin/b.js", "package.json", "src/a.js"]);
});

test("plain files come along, however far away and whatever they import", async () => {
  const plain = 'import { inner } from "./inner.def";\nexport const plain = inner() + typeof nil;';
  const folder = await build(
    {
      "package.json": '{ "version": "1.2.3" }',
      "src/main.def": `
        import { plain } from "./plain.js"
        import { typed } from "./typed.ts"
        import old from "./old.js"
        import manifest from "../package.json" with { type: "json" }
        import { outside } from "../common/outside.def"
        console.log(plain, typed, old, manifest.version, outside)`,
      "src/plain.js": plain,
      "src/inner.def": "export def inner() = 'inner '",
      "src/typed.ts": "export const typed: number = 5",
      "src/old.js": 'module.exports = require("./older") + require("../common/n.json"); // require("./gone")',
      "src/older/index.js": "module.exports = 10",
      "common/n.json": "1",
      "common/outside.def": 'import { typed } from "../src/typed.ts"; export const outside = typed + 1',
    },
    "src/main.def",
  );
  expect(await runElsewhere(folder)).toBe("inner undefined 5 11 1.2.3 6\n");
  expect(folder.read("dist/plain.js")).toBe(plain.replace(".def", ".js"));
  expect(folder.list()).toContain("dist/_parent/common/outside.js");
});

test("a module that two links lead to is still one module", async () => {
  const folder = scratch({
    "src/main.def": 'import "./shared/a.def"; import "../common/a.def"',
    "common/a.def": 'import "./b.def"; console.log("a")',
    "common/b.def": 'console.log("b")',
  });
  symlinkSync("../common", folder.path("src/shared"));
  await folder.deference(["build", "src", "-o", "dist"]);
  expect(await runElsewhere(folder)).toBe("b\na\n");
  expect(folder.list("dist")).toContain("shared/a.js");
});

test("--target lowers the sources, plain files and the runtime", async () => {
  const files = {
    "main.def": 'import { b } from "./b.js"; deference a = b?.c ?? 1; console.log(a)',
    "b.js": "export const b = globalThis.b?.c",
  };
  const folder = await build(files, "main.def", "--target", "es2019", "--sourcemap", "none");
  expect(Object.values(folder.snapshot("dist")).join()).not.toMatch(/\?\.\w|this\.#/);
  expect(await runElsewhere(folder)).toBe("1\n");
});

test("the output folder's own package.json is kept, with a warning if it is of the wrong type", async () => {
  const manifest = '{ "name": "mine", "type": "commonjs" }';
  const folder = scratch({ "a.def": "", "dist/package.json": manifest });
  const { code, stderr } = await folder.deference(["build", "a.def", "-o", "dist"]);
  expect({ code, manifest: folder.read("dist/package.json") }).toEqual({ code: 0, manifest });
  expect(stderr).toContain("warning[output-package-type]");
});

test("the project's #imports still resolve from the output", async () => {
  const files = {
    "package.json": '{ "type": "module", "imports": { "#config": "./config.js" } }',
    "config.js": "export default 3",
    "src/main.def": 'import config from "#config"; console.log(config)',
    // As a build from before that import left it.
    "dist/package.json": '{ "type": "module" }\n',
  };
  expect((await (await build(files, "src")).node(["dist/main.js"])).all).toBe("3\n");
});

test("an import() of a missing file is a warning", async () => {
  const folder = scratch({ "main.def": 'await import("./local.def").catch(() => console.log("none"))' });
  const { code, stderr } = await folder.deference(["build", "main.def", "-o", "dist"]);
  expect(code).toBe(0);
  expect(stderr).toMatch(/^main\.def:1:14: warning\[import-may-fail\]/);
  expect(await runElsewhere(folder)).toBe("none\n");
});

test.each([[["src"]], [["src/main.def", "--bundle"]]])(
  "%j gives the same bytes from any folder, with no absolute path",
  async (args) => {
    const [first, second] = [await build(PROJECT, ...args), scratch(PROJECT)];
    const call = ["build", second.path(args[0]), ...args.slice(1), "-o", second.path("dist")];
    await second.deference(call, { cwd: second.path("src/a") });
    expect(second.snapshot("dist")).toEqual(first.snapshot("dist"));
    const output = Object.values(first.snapshot("dist")).join();
    for (const path of [first.path(), process.cwd()]) expect(output).not.toContain(path.slice(1));
  },
);

test("a second build touches nothing, and does not build its own output", async () => {
  const folder = await build({ "a.def": "1", "dist/stray.def": "(" }, ".");
  const before = statSync(folder.path("dist/a.js")).ino;
  expect((await folder.deference(["build", ".", "-o", "dist"])).code).toBe(0);
  expect(statSync(folder.path("dist/a.js")).ino).toBe(before);
});
