import { expect, test } from "vitest";
import { pages } from "../docs/pages.js";
import { placeOf } from "../support/command.js";
import { userProject } from "../support/user-project.js";
import { programOf } from "./one-result.js";
import { expectCoverage, SIGN } from "./sign.js";

const JEST = ["node_modules/jest/bin/jest.js", "--runInBand", "--no-watchman", "--cacheDirectory=.cache"];

const DOCUMENTED = JSON.parse(
  /`jest\.config\.json`:\s+```json([^`]+)/.exec(pages.find(({ name }) => name === "docs/tools.md").text)[1],
);

const config = (more) => JSON.stringify({ ...DOCUMENTED, ...more });

const jestProject = (files, more) =>
  userProject(
    { "package.json": "{}", "jest.config.json": config(more), "sign.def": SIGN, ...files },
    { tools: ["jest"] },
  );

const FAILING = {
  "sign.test.def": `import { sign } from "./sign.def";

test("sign", () => expect([sign(n) for n of 0 to 1]).toEqual(["zero", "positive"]));
test("fails", () => {
  deference result: string = "late";
  expect(result).toBe("early");
});
`,
};

test.for([
  ["Babel's coverage", [], {}],
  ["V8's coverage", [], { coverageProvider: "v8" }],
  ["ES modules", ["--experimental-vm-modules"], { extensionsToTreatAsEsm: [".def"] }],
])("gives a failure and coverage on .def lines, with %s", async ([, flags, more]) => {
  const project = jestProject(FAILING, more);
  const { all } = await project.node([...flags, ...JEST, "--coverage", "--coverageReporters=lcovonly"]);
  expect(all).toMatch(/Tests: +1 failed, 1 passed/);
  expect(all).toContain(placeOf(FAILING, "sign.test.def", `toBe("early")`));
  expectCoverage(project.read("coverage/lcov.info"));
});

test("mocks and spies work, and TypeScript shares the one runtime", async () => {
  const mocking = (header) => `${header}
    import { sign } from "./sign.def";
    jest.mock("./sign.def", () => ({ sign: () => (deference to "mocked").value }));
    test("mock", () => expect(sign(1)).toBe("mocked"));`;
  const project = jestProject({
    "global.test.def": mocking(""),
    "imported.test.def": mocking(`import { expect, jest, test } from "@jest/globals";`),
    "twice.ts": `import { sign } from "./sign.def";
      export { MatchError } from "deference/runtime";
      export const twice = (n: number) => sign(n) + sign(n);`,
    "spy.test.def": `import * as signs from "./sign.def";
      import { MatchError, twice } from "./twice";
      test("spy", () => {
        jest.spyOn(signs, "sign").mockReturnValue("!");
        expect(twice(1)).toBe("!!");
        expect(() => match (1) { 2 => 0 }).toThrow(MatchError);
      });`,
  });
  const { all } = await project.node(JEST);
  expect(all).toMatch(/Tests: +3 passed, 3 total/);
});

test("shows a compile error, and does not keep it in the cache", async () => {
  const project = jestProject({ "a.test.def": `deference n = 1;\nn = 2;` });
  const { all } = await project.node(JEST);
  expect(all).toContain("a.test.def:2:1: error[deference-assigned]");
  expect(all).not.toMatch(/deference\/dist\/\S+:\d+/);
  project.write({ "a.test.def": `test("mended", () => {});` });
  expect((await project.node(JEST)).all).toMatch(/Tests: +1 passed/);
});

test("gives the one result with ES modules", async () => {
  const { project, expected } = programOf({
    tools: ["jest"],
    files: {
      "jest.config.json": config({ extensionsToTreatAsEsm: [".def", ".ts", ".tsx", ".mts"] }),
      "all.test.def": `test("all", async () => {
        console.log = (...parts) => process.stdout.write(parts.join(" ") + "\\n");
        await import("./src/main.def");
      });`,
    },
  });
  const { stdout, stderr } = await project.node(["--experimental-vm-modules", ...JEST]);
  expect(stdout, stderr).toBe(expected);
});
