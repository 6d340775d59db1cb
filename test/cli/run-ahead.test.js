// On Node 20, `run` compiles the first files of a program while the hooks' thread starts. Nobody may be able to tell.
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

test("a file that is imported again under a query is read again", async () => {
  const folder = scratch({
    "main.def": `import { writeFileSync } from "node:fs"
import { n } from "./n.def"
writeFileSync("n.def", "export const n = 2")
console.log(n, (await import("./n.def?again")).n)`,
    "n.def": "export const n = 1",
  });
  expect(await folder.deference(["run", "main.def"])).toMatchObject({ code: 0, all: "1 2\n" });
});

test("a cycle of imports, and more source than is compiled ahead, run in order", async () => {
  const padding = `// ${"x".repeat(20_000)}\n`;
  const link = (n) => [
    `${n}.def`,
    `${padding}import "./${(n + 1) % 5}.def"\nconsole.log([k for k of ${n} to ${n}][0])`,
  ];
  const folder = scratch(Object.fromEntries([0, 1, 2, 3, 4].map(link)));
  expect(await folder.deference(["run", "0.def"])).toMatchObject({ code: 0, all: "4\n3\n2\n1\n0\n" });
});

test("an imported file's warning is printed once", async () => {
  const folder = scratch({
    "main.def": 'import "./arms.def"',
    "arms.def": "console.log(match (1) { _ => 1, 2 => 2 })",
  });
  const { code, stdout, stderr } = await folder.deference(["run", "main.def"]);
  expect([code, stdout, stderr.match(/warning/g)]).toEqual([0, "1\n", ["warning"]]);
});

test("an imported file's error is printed once, and nothing runs", async () => {
  const folder = scratch({ "main.def": 'import "./bad.def"\nconsole.log(1)', "bad.def": "let a = ;" });
  const { code, stdout, stderr } = await folder.deference(["run", "main.def"]);
  expect([code, stdout, stderr.match(/bad\.def:1:9/g)]).toEqual([1, "", ["bad.def:1:9"]]);
});

test("`require.main` is not the command", async () => {
  const folder = scratch({ "main.def": 'import "./main.cjs"', "main.cjs": "console.log(require.main)" });
  expect(await folder.deference(["run", "main.def"])).toMatchObject({ code: 0, all: "undefined\n" });
});
