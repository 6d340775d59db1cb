import { expect, test } from "vitest";
import { placeOf } from "../support/command.js";
import { userProject } from "../support/user-project.js";
import { viteConfig } from "../support/vite-server.js";

const VITEST = ["node_modules/vitest/vitest.mjs", "run"];

const FILES = {
  "vite.config.js": viteConfig(),
  "sign.def": `export def sign(n) {
  defer globalThis.calls = 1;
  deference unread =
    Math.random();
  match (n) {
    0 => {
      return "zero";
    }
    _ if n > 0 => {
      return "positive";
    }
    _ => {
      return "negative";
    }
  }
}
export def untested() {
  return unknown();
}
`,
  "sign.test.def": `import { expect, test } from "vitest";
import { sign } from "./sign.def";

test("sign", () => expect([sign(n) for n of 0 to 1]).toEqual(["zero", "positive"]));
`,
  "plain.test.js": `import { expect, test } from "vitest";\ntest("plain", () => expect(1).toBe(1));`,
};

test("runs *.test.def beside other tests, with coverage on .def lines", async () => {
  const project = userProject(FILES);
  const { code, all } = await project.node([...VITEST, "--coverage", "--coverage.reporter=lcovonly"]);
  expect(code, all).toBe(0);
  expect(all).toMatch(/Test Files +2 passed/);

  const report = project.read("coverage/lcov.info");
  expect(report.match(/^SF:.*/gm)).toEqual(["SF:sign.def"]);
  const hits = Object.fromEntries([...report.matchAll(/^DA:(\d+),(\d+)/gm)].map(([, line, n]) => [line, Number(n)]));
  expect(hits).toMatchObject({ 2: 2, 7: 1, 10: 1, 13: 0, 18: 0 });
});

test("shows a failure at its .def line, and mocks a .def module", async () => {
  const files = {
    ...FILES,
    "sign.test.def": `import { expect, test, vi } from "vitest";
import { sign } from "./sign.def";

vi.mock("./sign.def", () => ({ sign: () => "mocked" }));

test("mocked", () => expect(sign(1)).toBe("mocked"));
test("fails", () => {
  deference result = sign(1);
  expect(result).toBe("positive");
});
`,
  };
  const { code, all } = await userProject(files).node([...VITEST, "sign"]);
  expect(code).toBe(1);
  expect(all).toMatch(/Tests +1 failed \| 1 passed/);
  expect(all).toContain(placeOf(files, "sign.test.def", `toBe("positive")`));
});

test("leaves the project's own `include` as it is", async () => {
  const project = userProject({ ...FILES, "vite.config.js": viteConfig(`test: { include: ["*.test.js"] }`) });
  expect((await project.node(VITEST)).all).toMatch(/Test Files +1 passed/);
});
