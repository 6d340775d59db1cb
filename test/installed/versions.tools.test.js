// Older and newer versions of the tools than the project's own.
import { describe, expect, test } from "vitest";
import { NODE_VERSIONS, nodeOfVersion } from "../support/tools.js";
import { userProject } from "../support/user-project.js";
import { bundlers } from "./bundlers.js";
import { expectOneResult } from "./one-result.js";
import { expectCoverage, SIGN } from "./sign.js";
import { testVitest } from "./vitest-suite.js";

const VITEST = ["vite", "vitest", "@vitest/coverage-v8"];
const ofVitest3 = (name) => [name, `vitest-3/node_modules/${name}`];
const bundlerNamed = (name) => bundlers.find((bundler) => bundler.name === name);

describe("Vitest 3", () => {
  testVitest({ tools: VITEST.map(ofVitest3) });
});
describe("Vitest 5", () => {
  testVitest({ tools: VITEST, node: () => nodeOfVersion(24) });
});

const RECOVERING = `export def parse(text) {
  if (text === "") {
    return 0;
  }
  return JSON.parse(text);
} extenuate {
  SyntaxError => {
    return -1;
  }
}
export const after = 1;
`;

test.for(NODE_VERSIONS)("the coverage of Node %i is on .def lines", async (major) => {
  const project = userProject({
    "sign.def": SIGN,
    "parse.def": RECOVERING,
    "sign.test.def": `import { parse } from "./parse.def";\nimport { sign } from "./sign.def";\nsign(parse(""));\nsign(1);`,
  });
  const flags = ["--import=deference/register", "--test", "--experimental-test-coverage", "--test-reporter=lcov"];
  const { stdout } = await project.start(nodeOfVersion(major), [...flags, "sign.test.def"]).done;
  const recordOf = (name) => stdout.split("end_of_record").find((record) => record.includes(`SF:${name}`));
  expectCoverage(recordOf("sign.def"));
  const missed = [...recordOf("parse.def").matchAll(/^DA:(\d+),0$/gm)].map(([, line]) => Number(line));
  expect(missed).toEqual(expect.arrayContaining([5, 8]));
  expect(missed.filter((line) => line < 4 || line > 10)).toEqual([]);
});

test("Vite 7 gives the one result", () => expectOneResult({ ...bundlerNamed("Vite"), tools: [ofVitest3("vite")] }));

test("Rollup gives the one result beside its plugin for CommonJS", () =>
  expectOneResult({
    build: bundlerNamed("Rollup").build,
    tools: ["@rollup/plugin-commonjs"],
    files: {
      "rollup.config.js": `import commonjs from "@rollup/plugin-commonjs";
        import deference from "deference/rollup";
        const plugins = [deference(), commonjs()];
        export default { input: "src/main.def", output: { dir: "dist" }, plugins };`,
    },
  }));

test("esbuild 0.17 gives the one result", () =>
  expectOneResult({ ...bundlerNamed("esbuild"), tools: [["esbuild", "esbuild-0.17"]] }));

test("an older esbuild is told so", async () => {
  const files = {
    "build.js": `import { build } from "esbuild";
      import deference from "deference/esbuild";
      await build({ entryPoints: ["src/main.def"], plugins: [deference()] }).catch(() => (process.exitCode = 1));`,
  };
  const project = userProject({ ...files, "src/main.def": "" }, { tools: [["esbuild", "esbuild-0.16"]] });
  const { code, all } = await project.node(["build.js"]);
  expect(all).toContain("needs esbuild 0.17 or later, and this build runs on 0.16");
  expect(all).not.toMatch(/deference\/dist\/\S+:\d+/);
  expect(code).toBe(1);
});
