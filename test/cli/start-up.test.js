// The cache of bytecode may only ever change how long a command takes.
import { chmodSync, cpSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { CLI, scratch } from "../support/command.js";

function project(env) {
  const folder = scratch({ "main.def": "console.log([n for n of 1 to 2])", "cache/.keep": "" });
  const options = {
    env: { ...process.env, NODE_COMPILE_CACHE: "", TMPDIR: folder.path("cache"), TEMP: folder.path("cache"), ...env },
  };
  return {
    folder,
    options,
    cached: () => folder.list("cache").flatMap((name) => (name === ".keep" ? [] : [folder.path(`cache/${name}`)])),
    async expectToWork() {
      expect(await folder.deference(["run", "main.def"], options)).toMatchObject({ code: 0, all: "[ 1, 2 ]\n" });
      const compiled = await folder.deference(["compile", "main.def"], options);
      expect(compiled).toMatchObject({ code: 0, stdout: expect.stringContaining("for (let"), stderr: "" });
    },
  };
}

test("the first run writes the cache, and the next finds it good", async () => {
  const { cached, expectToWork } = project();
  const identities = () => cached().map((path) => statSync(path).ino);
  await expectToWork();
  const first = identities();
  await expectToWork();
  expect(first).toHaveLength(2);
  expect(identities()).toEqual(first);
});

test.for([
  ["emptied", (path) => truncateSync(path)],
  ["halved", (path) => truncateSync(path, statSync(path).size >> 1)],
  ["scrambled", (path) => writeFileSync(path, "not bytecode")],
])("a cache that was %s is replaced", async ([, damage]) => {
  const { cached, expectToWork } = project();
  await expectToWork();
  for (const path of cached()) damage(path);
  const damaged = cached().map((path) => statSync(path).size);
  await expectToWork();
  expect(cached().map((path, index) => statSync(path).size > damaged[index])).toEqual([true, true]);
});

test("a second copy of the package does not take the first one's bytecode, which holds its path", async () => {
  const { folder, options, cached, expectToWork } = project();
  await expectToWork();
  cpSync(dirname(CLI), folder.path("copy"), { recursive: true, filter: (path) => !path.endsWith("types") });
  expect(await folder.node(["copy/cli.cjs", "compile", "main.def"], options)).toMatchObject({ code: 0 });
  expect(cached()).toHaveLength(3);
});

test.skipIf(!process.getuid)("a folder that others can write to is not used", async () => {
  const { folder, cached, expectToWork } = project();
  const name = `cache/deference-code-cache-${process.getuid()}`;
  folder.write({ [`${name}/other`]: "" });
  chmodSync(folder.path(name), 0o777);
  await expectToWork();
  expect(cached()).toEqual([folder.path(`${name}/other`)]);
});

test.for([{ NODE_DISABLE_COMPILE_CACHE: "1" }, { TMPDIR: "main.def", TEMP: "main.def" }])(
  "no cache is kept with %j",
  async (env) => {
    const { cached, expectToWork } = project(env);
    await expectToWork();
    expect(cached()).toEqual([]);
  },
);
