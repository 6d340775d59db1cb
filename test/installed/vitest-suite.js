import { expect, test } from "vitest";
import { placeOf } from "../support/command.js";
import { userProject } from "../support/user-project.js";
import { viteConfig } from "../support/vite-server.js";
import { expectCoverage, SIGN } from "./sign.js";

const FILES = {
  "vite.config.js": viteConfig(),
  "sign.def": SIGN,
  "sign.test.def": `import { expect, test } from "vitest";
import { sign } from "./sign.def";

test("sign", () => expect([sign(n) for n of 0 to 1]).toEqual(["zero", "positive"]));
`,
  "plain.test.js": `import { expect, test } from "vitest";\ntest("plain", () => expect(1).toBe(1));`,
};

/** The tests that every version of Vitest must pass. `node` is the executable to run it with. */
export function testVitest({ tools, node = () => process.execPath } = {}) {
  const run = (project, ...args) => project.start(node(), ["node_modules/vitest/vitest.mjs", "run", ...args]).done;

  test("runs *.test.def beside other tests, with coverage on .def lines", async () => {
    const project = userProject(FILES, { tools });
    const { code, all } = await run(project, "--coverage", "--coverage.reporter=lcovonly");
    expect(code, all).toBe(0);
    expect(all).toMatch(/Test Files +2 passed/);
    expectCoverage(project.read("coverage/lcov.info"));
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
    const { code, all } = await run(userProject(files, { tools }), "sign");
    expect(code).toBe(1);
    expect(all).toMatch(/Tests +1 failed \| 1 passed/);
    expect(all).toContain(placeOf(files, "sign.test.def", `toBe("positive")`));
  });

  test("the dialect works in what Vitest hoists", async () => {
    const files = {
      ...FILES,
      "sign.test.def": `import { expect, test, vi } from "vitest";
      import { isDeference } from "deference/runtime";
      import { sign } from "./sign.def";
      const { lazy } = vi.hoisted(() => ({ lazy: deference to "hoisted" }));
      vi.mock("./sign.def", () => {
        deference word = lazy;
        return { sign: () => word };
      });
      test("hoisted", () => expect([sign(1), isDeference(lazy)]).toEqual(["hoisted", true]));`,
    };
    expect((await run(userProject(files, { tools }), "sign")).all).toMatch(/Tests +1 passed/);
  });

  test("leaves the project's own `include` as it is", async () => {
    const project = userProject(
      { ...FILES, "vite.config.js": viteConfig(`test: { include: ["*.test.js"] }`) },
      { tools },
    );
    expect((await run(project)).all).toMatch(/Test Files +1 passed/);
  });
}
