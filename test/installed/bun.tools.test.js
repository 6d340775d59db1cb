import { expect, test } from "vitest";
import { placeOf } from "../support/command.js";
import { bun } from "../support/tools.js";
import { userProject } from "../support/user-project.js";
import { programOf } from "./one-result.js";

const SET_UP = {
  "bunfig.toml": `preload = ["deference/bun"]\n[test]\npreload = ["deference/bun"]\n[install]\nauto = "disable"`,
  "build.js": `import deference from "deference/bun";
    await Bun.build({ entrypoints: ["src/main.def"], outdir: "dist", sourcemap: "linked", plugins: [deference()] });`,
};

const PROGRAM = {
  "src/main.def": `import { check } from "./check.def";\n\ndeference limit = 10;\nconsole.log(check(1, limit));\ncheck(11, limit);\n`,
  "src/check.def": `export def check(n: number, deference limit) {
  defer console.log("checked", n);
  const size = match (n) { 1 to 9 => "small", _ => "large" };
  if (n > limit) throw new RangeError("too big");
  return size;
}
`,
};

const run = (project, ...args) => project.start(bun(), args).done;
const lineOf = (...where) => placeOf(...where).replace(/\d+$/, "");

function expectMappedFailure({ stdout, stderr }) {
  expect(stdout, stderr).toBe("checked 1\nsmall\nchecked 11\n");
  expect(stderr).toContain(lineOf(PROGRAM, "src/check.def", "new RangeError"));
  expect(stderr).toContain(lineOf(PROGRAM, "src/main.def", "check(11"));
}

test("the runtime runs a program, with a stack trace on .def lines", async () => {
  expectMappedFailure(await run(userProject({ ...SET_UP, ...PROGRAM }), "run", "./src/main.def"));
});

test("`deference run` under Bun needs no set-up", async () => {
  const project = userProject({ "bunfig.toml": `[install]\nauto = "disable"`, ...PROGRAM });
  expectMappedFailure(await run(project, "node_modules/deference/dist/cli.js", "run", "src/main.def"));
});

test("the bundler builds it, with a map that leads to .def lines", async () => {
  const project = userProject({ ...SET_UP, ...PROGRAM });
  expect(await run(project, "build.js")).toMatchObject({ code: 0, all: "" });
  expectMappedFailure(await project.node(["--enable-source-maps", "dist/main.js"]));
});

test("`bun test` imports .def files, and text outside ASCII is kept", async () => {
  const files = {
    "plain.def": `export def é() = "é𝒳"\nexport def fail() {\n  const all = [é() for _ of 1 to 2];\n  throw new Error("é");\n}`,
    "raw.def": "export const raw = [String.raw`é`, /é/.test('é')]",
    "a.test.ts": `import { expect, test } from "bun:test";
      import { é, fail } from "./plain.def";
      import { raw } from "./raw.def";
      test("passes", () => expect([é(), ...raw]).toEqual(["é𝒳", "é", true]));
      test("fails", () => fail());`,
  };
  const { all } = await run(userProject({ ...SET_UP, ...files }), "test");
  expect(all).toMatch(/1 pass\s+1 fail/);
  expect(all).toContain(lineOf(files, "plain.def", "throw"));
});

test.for([[["run", "./src/main.def"]], [["build.js"]]])("`bun %s` shows a compile error", async ([args]) => {
  const { code, all } = await run(userProject({ ...SET_UP, "src/main.def": "deference n = 1;\nn = 2;" }), ...args);
  expect(all).toContain("src/main.def:2:1: error[deference-assigned]");
  expect(all).not.toMatch(/deference\/dist\/\S+:\d+/);
  expect(code).toBe(1);
});

/** Bun reads TypeScript and CommonJS by rules of its own. */
const except = ["tsconfig", "tsx", "commonjs-from-module", "commonjs-from-typeless", "own-commonjs"];

test("the runtime gives the one result", async () => {
  const { project, expected } = programOf({ files: SET_UP, except });
  const { stdout, stderr } = await run(project, "run", "./src/main.def");
  expect(stdout, stderr).toBe(expected);
});

test("the bundler gives the one result", async () => {
  const { project, expected } = programOf({ files: SET_UP, except });
  expect(await run(project, "build.js")).toMatchObject({ code: 0, all: "" });
  expect((await project.node(["dist/main.js"])).all).toBe(expected);
});
