import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

const NAMES = [
  "a*/b",
  "</script>",
  "`${a}`",
  "$&$'",
  "line\nconsole.log(1)",
  "line\u2028console.log(2)",
  `"quotes'`,
  "\x1b[31mred",
  "__proto__",
  "c:d",
  " spaced ",
];
const SOURCES = Object.fromEntries(NAMES.map((name) => [`src/${name}.def`, "def f() = 1; globalThis.count += f()"]));
const imports = NAMES.map((name) => `import ${JSON.stringify(`./${name}.def`.replace("\n", "%0A"))}\n`);
const PROJECT = {
  ...SOURCES,
  "src/start.def": "globalThis.count = 0",
  "src/main.def": `import "./start.def"\n${imports.join("")}console.log(count)`,
};

test.each([[[]], [["--bundle"]]])("odd file names alter neither the code nor the maps, with %j", async (flags) => {
  const folder = scratch(PROJECT);
  const result = await folder.deference(["build", "src/main.def", "-o", "dist", ...flags]);
  expect(result).toMatchObject({ code: 0, stderr: "" });
  expect((await folder.node(["dist/main.js"])).all).toBe(`${NAMES.length}\n`);

  const modules = folder.list("dist").filter((name) => name.endsWith(".js"));
  const sources = modules.flatMap((name) => {
    const [, link] = /\n\/\/# sourceMappingURL=([^\s'"]+)\n$/.exec(folder.read(`dist/${name}`));
    const url = new URL(link, pathToFileURL(folder.path(`dist/${name}`)));
    const map = JSON.parse(folder.read(fileURLToPath(url).slice(folder.path().length)));
    return map.sources.map((source) => fileURLToPath(new URL(source, url)));
  });
  expect(sources.sort()).toEqual(Object.keys(PROJECT).map(folder.path).sort());
});

test("a bundle's entry may have an odd name too", async () => {
  const folder = scratch({ "a #1 50% é.def": "console.log(1)" });
  await folder.deference(["build", "a #1 50% é.def", "--bundle", "-o", "o #%"]);
  expect((await folder.node(["o #%/a #1 50% é.js"])).all).toBe("1\n");
  expect(JSON.parse(folder.read("o #%/a #1 50% é.js.map")).sources).toEqual(["../a %231 50%25 %C3%A9.def"]);
});

test.each([
  [["compile", "\x1b[2J\n.def"], 1],
  [["run", "\x1b[2J\n.def"], 1],
  [["build", ".", "-o", "dist"], 1],
  [["build", "good.def", "-o", "\x1b[2J"], 0],
  [["\x1b[2J"], 2],
])("a name cannot control the terminal in %j", async (args, expected) => {
  const { code, all } = await scratch({ "\x1b[2J\n.def": "(", "good.def": "" }).deference(args);
  expect(code).toBe(expected);
  expect(all).toContain("\\u001b[2J");
  expect(all).not.toContain("\x1b");
});
