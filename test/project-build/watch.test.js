import { mkdirSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

const PROJECT = {
  "src/main.def": 'import { n } from "./sub/n.def"; import { m } from "../m.js"; console.log(n() + m)',
  "src/sub/n.def": "export def n() = 1",
  "m.js": "export const m = 10",
};

async function watching(...args) {
  const folder = scratch(PROJECT);
  const running = folder.startDeference(["build", ...args, "-o", "dist", "--watch"]);
  await running.until(/^Built 3 files.*Watching for changes\.\n/);
  return {
    ...running,
    folder,
    output: async () => (await folder.node(["dist/main.js"])).all,
    /** Replaces a file in one step, as editors do, so that no build sees it half written. */
    save(name, text) {
      folder.write({ "drafts/draft": text });
      mkdirSync(dirname(folder.path(name)), { recursive: true });
      renameSync(folder.path("drafts/draft"), folder.path(name));
    },
  };
}

test("one change recompiles and rewrites one file", async () => {
  const { folder, save, until, output } = await watching("src");
  const before = statSync(folder.path("dist/main.js"));
  save("src/sub/n.def", "export def n() = 2");
  expect(await until(/\n/)).toMatch(/^Rebuilt 1 file \(src\/sub\/n\.def\) into dist/);
  expect(await output()).toBe("12\n");
  expect(statSync(folder.path("dist/main.js")).mtimeMs).toBe(before.mtimeMs);

  save("m.js", "export const m = 20");
  await until(/Rebuilt 1 file \(m\.js\)/);
  expect(await output()).toBe("22\n");
});

test("notices a file that is written in place", async () => {
  const { folder, until } = await watching("src");
  folder.write({ "src/sub/n.def": "let late = ;" });
  expect(await until(/Build failed/)).toContain("let late");
});

test("notices new and deleted files and folders", async () => {
  const { folder, save, until } = await watching("src");
  const before = folder.list("dist");
  save("src/new/deep/c.def", "1");
  await until(/Rebuilt 1 file \(src\/new\/deep\/c\.def\)/);
  expect(folder.list("dist")).toContain("new/deep/c.js");

  rmSync(folder.path("src/new"), { recursive: true });
  await until(/removed 2 old outputs/);
  expect(folder.list("dist")).toEqual(before);
});

test.each([[["src"]], [["src/main.def", "--bundle"]]])("%j survives errors, and keeps good output", async (args) => {
  const { save, until, output } = await watching(...args);
  save("src/sub/n.def", "export def n() = ;");
  expect(await until(/Build failed.*\n/)).toMatch(/^src\/sub\/n\.def:1:18: error/);
  expect(await output()).toBe("11\n");

  save("src/sub/n.def", 'export { n } from "../../far/away/n.def"');
  await until(/import-missing[^]*Build failed.*\n/);
  save("far/away/n.def", "export def n() = 3");
  await until(/Rebuilt/);
  expect(await output()).toBe("13\n");
});

test("survives the output folder and the source folder vanishing", async () => {
  const { folder, save, until, output } = await watching("src");
  renameSync(folder.path("src"), folder.path("away"));
  await until(/src:1:1: error\[file-missing\][^]*Build failed.*\n/);
  rmSync(folder.path("dist"), { recursive: true });
  renameSync(folder.path("away"), folder.path("src"));
  await until(/Rebuilt/);
  expect(await output()).toBe("11\n");

  save("src/sub/n.def", "export def n() = 4");
  await until(/Rebuilt 1 file/);
  expect(await output()).toBe("14\n");
});

test("stops on an interrupt", async () => {
  const { child, done } = await watching("src");
  child.kill("SIGINT");
  expect((await done).signal).toBe("SIGINT");
});
