// What the plugins do under settings that only one bundler has.
import { expect, test } from "vitest";
import { userProject } from "../support/user-project.js";

const MAIN = { "main.def": `console.log((deference to 6 * 7).value);` };

/** Runs `script` in the project, and gives the value that it passes to `give`. */
async function evaluate(files, script) {
  const prelude = `const give = (value) => console.log(JSON.stringify(value));\n`;
  const project = userProject({ ...files, "script.js": prelude + script });
  const { code, stdout, all } = await project.node(["script.js"]);
  expect(code, all).toBe(0);
  return JSON.parse(stdout);
}

function ignoredIn(script) {
  const { sources, ignoreList } = JSON.parse(atob(/base64,(\S+)\s*$/.exec(script)[1]));
  return ignoreList.map((index) => sources[index]);
}

const ESBUILD = `import esbuild from "esbuild";
  import deference from "deference/esbuild";
  const build = (options) => esbuild.build({
    entryPoints: ["main.def"], bundle: true, format: "esm", write: false, logLevel: "silent", plugins: [deference()], ...options,
  });
  const bundle = async (options) => (await build(options)).outputFiles[0].text;
`;

const WEBPACK = `import { promisify } from "node:util";
  import { readFileSync } from "node:fs";
  import webpack from "webpack";
  import deference from "deference/webpack";
  const build = (options) => promisify(webpack)({ entry: "./main.def", mode: "none", plugins: [deference()], ...options });
`;

const ROLLUP = `import { rollup } from "rollup";
  import deference from "deference/rollup";
  const bundle = async ({ plugins = [], ...options }) => {
    const built = await rollup({ input: "main.def", plugins: [deference(), ...plugins], ...options });
    return (await built.generate({})).output[0].code;
  };
`;

test("esbuild gets a message with its own columns, the line, and notes", async () => {
  const files = { "main.def": `deference total = 1;\n"é"; total = 2;` };
  const [error] = await evaluate(files, `${ESBUILD} give(await build().catch((failure) => failure.errors));`);
  expect(error.location).toMatchObject({
    file: "main.def",
    line: 2,
    column: 6,
    length: 5,
    lineText: `"é"; total = 2;`,
  });
  expect(error.text).toContain("[deference-assigned]");
  expect(error.notes.map(({ text }) => text)).toContain(error.detail.hint);
});

test("esbuild lists the runtime in an inline map that is kept in memory", async () => {
  const script = await evaluate(MAIN, `${ESBUILD} give(await bundle({ sourcemap: "inline" }));`);
  expect(ignoredIn(script)).toEqual([expect.stringMatching(/runtime\.js$/)]);
});

test("esbuild still imports a .def file as text", async () => {
  const files = { "main.def": `export { default } from "./a.def" with { type: "text" };`, "a.def": "def f() = 1" };
  expect(await evaluate(files, `${ESBUILD} give(await bundle());`)).toContain(`"def f() = 1"`);
});

test.for([
  ["esbuild", ESBUILD],
  ["Rollup", ROLLUP],
])("%s leaves the runtime out of a library that marks it external", async ([, prelude]) => {
  const script = await evaluate(MAIN, `${prelude} give(await bundle({ external: ["deference/runtime"] }));`);
  expect(script).toMatch(/from ["']deference\/runtime["']/);
  expect(script).not.toContain("DeferenceError");
});

test("Rollup compiles a .def module that another plugin makes up", async () => {
  const script = await evaluate(
    { "main.def": `export { f } from "virtual:made.def";` },
    `${ROLLUP} const made = (result) => (id) => (id.endsWith("virtual:made.def") ? result : null);
     give(await bundle({ plugins: [{ resolveId: made("\\0virtual:made.def"), load: made("export def f() = 5") }] }));`,
  );
  expect((await import(`data:text/javascript,${encodeURIComponent(script)}`)).f()).toBe(5);
});

test("Rollup's error has the file, the position and the diagnostic's code", async () => {
  const files = { "main.def": `deference total = 1;\n  total = 2;` };
  const error = await evaluate(files, `${ROLLUP} give(await bundle({}).catch((error) => ({ ...error })));`);
  expect(error).toMatchObject({ plugin: "deference", loc: { line: 2, column: 2 }, pluginCode: "deference-assigned" });
  expect(error.id).toMatch(/main\.def$/);
});

test("webpack lists the runtime in an inline map", async () => {
  const script = await evaluate(
    MAIN,
    `${WEBPACK} await build({ devtool: "inline-source-map" }); give(readFileSync("dist/main.js", "utf8"));`,
  );
  expect(ignoredIn(script)).toEqual([expect.stringMatching(/runtime\.js$/)]);
});

test("webpack still serves a .def file as an asset", async () => {
  const assets = await evaluate(
    {
      "main.def": `import text from "./a.def?raw";\nconsole.log(text, new URL("./b.def", import.meta.url));`,
      "a.def": "def a() = 1",
      "b.def": "def b() = 2",
    },
    `${WEBPACK} await build({
       module: { rules: [{ resourceQuery: /raw/, type: "asset/source" }] },
       output: { assetModuleFilename: "[name][ext]" },
     });
     give(["dist/main.js", "dist/b.def"].map((name) => readFileSync(name, "utf8")));`,
  );
  expect(assets).toEqual([expect.stringContaining(`"def a() = 1"`), "def b() = 2"]);
});

test("webpack's cache on disk keeps a warning and its position", async () => {
  const runs = await evaluate(
    { "main.def": `console.log(\n  globalThis.x === nil);` },
    `${WEBPACK} const run = async () => {
       const { modules, warnings } = (await build({ cache: { type: "filesystem" } })).toJson();
       return { built: modules[0].built, lines: warnings.map(({ loc }) => parseInt(loc)) };
     };
     give([await run(), await run()]);`,
  );
  expect(runs).toEqual([
    { built: true, lines: [2] },
    { built: false, lines: [2] },
  ]);
});
