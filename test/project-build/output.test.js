// What the output tells the shell, bundlers and debuggers.
import { statSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

async function built(files, ...flags) {
  const folder = scratch(files);
  expect(await folder.deference(["build", "src", "-o", "dist", ...flags])).toMatchObject({ code: 0, stderr: "" });
  return folder;
}

test.for([[[]], [["--bundle"]], [["--bundle", "--format", "cjs", "--minify"]], [["--target", "es2018"]]])(
  "a script's first line is for node, with %j",
  async ([flags]) => {
    const lines = {
      "#!/usr/bin/env -S deference run": "#!/usr/bin/env node",
      "#!/usr/bin/env -S npx deference run\r": "#!/usr/bin/env node",
      "#!/usr/bin/env -S node --no-warnings --import deference/register": "#!/usr/bin/env -S node --no-warnings",
      "#!/usr/local/bin/node": "#!/usr/local/bin/node",
    };
    const files = Object.keys(lines).map((line, index) => [
      `src/${index}.def`,
      `${line}\nconsole.log((deference to 1).value)`,
    ]);
    const folder = await built(Object.fromEntries(files), ...flags);
    expect(files.map((_, index) => folder.read(`dist/${index}.js`).split("\n")[0])).toEqual(Object.values(lines));
    expect(statSync(folder.path("dist/0.js")).mode & 0o100).toBeTruthy();
    expect((await folder.node(["dist/0.js"])).stdout).toBe("1\n");
  },
);

test.for([
  [undefined, undefined],
  [false, false],
  [["./dist/setup.js"], ["./setup.js"]],
  [
    ["./src/setup.def", "*.css"],
    ["./setup.js", "./style.css"],
  ],
])("the project's sideEffects of %j are %j in the output", async ([sideEffects, repeated]) => {
  const folder = await built({
    "package.json": JSON.stringify({ sideEffects }),
    "src/setup.def": 'import "./style.css"',
    "src/style.css": "",
    "src/pure.def": "export deference one = 1",
  });
  expect(JSON.parse(folder.read("dist/package.json"))).toEqual({ type: "module", sideEffects: repeated });
});

test("unbundled maps have debuggers skip the runtime, and nothing else", async () => {
  const folder = await built({ "src/a.def": "export deference one = 1" });
  const ignored = (name) => JSON.parse(folder.read(`dist/${name}.js.map`)).ignoreList;
  expect([ignored("a"), ignored("deference-runtime")]).toEqual([[], [0]]);
});
