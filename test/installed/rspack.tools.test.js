import { describe, expect, test } from "vitest";
import { userProject } from "../support/user-project.js";
import { testBundler } from "./bundler-suite.js";
import { rspack } from "./bundlers.js";
import { expectOneResult } from "./one-result.js";

describe("Rspack", () => {
  testBundler(rspack);

  test("gives the one result", () => expectOneResult(rspack));

  test("hands JSX to the user's own loader, and leaves TypeScript to it", async () => {
    const project = userProject(
      {
        "main.def": `import { h } from "./h.ts";\nconsole.log(<b>{[n for n of 1 to 2]}</b>);`,
        "h.ts": "export const h = (...parts: unknown[]) => `${BY}: ${parts}`;",
        "build.js": `import { rspack } from "@rspack/core";
          import deference from "deference/rspack";
          const transform = { react: { pragma: "h" }, optimizer: { globals: { vars: { BY: "'swc'" } } } };
          const options = { jsc: { parser: { syntax: "typescript", tsx: true }, transform } };
          const rules = [{ test: /\\.(ts|def)$/, loader: "builtin:swc-loader", options }];
          rspack({ entry: "./main.def", module: { rules }, plugins: [deference({ jsx: "preserve" })] }, (error, stats) => {
            console.log(error ?? stats.toString("errors-only"));
          });`,
      },
      rspack,
    );
    expect((await project.node(["build.js"])).all.trim()).toBe("");
    expect((await project.node(["dist/main.js"])).all).toBe("swc: b,,1,2\n");
  });
});
