import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { placeOf, scratch } from "../support/command.js";
import { userProject } from "../support/user-project.js";

const PROGRAM = {
  "src/main.def": `import { check } from "./check.def";\n\ndeference limit = 10;\nconsole.log(check(1, limit));\ncheck(11, limit);\n`,
  "src/check.def": `export def check(n, deference limit) {
  defer console.log("checked", n);
  if (n > limit) throw new RangeError("too big");
  return "fine";
}
`,
};

/** Runs and builds the program with the command that npm linked in `bin`. */
async function expectProgramToWork(project, bin) {
  const deference = (...args) => project.start(join(bin, "deference"), args).done;
  const built = async (...options) => {
    const { code, all } = await deference("build", ...options);
    expect(code, all).toBe(0);
    return project.node(["--enable-source-maps", `${options.at(-1)}/main.js`]);
  };
  const runs = [
    await deference("run", "src/main.def"),
    await built("src", "-o", "dist"),
    await built("src/main.def", "--bundle", "--minify", "-o", "out"),
  ];
  for (const { code, stdout, stderr } of runs) {
    expect(stdout).toBe("checked 1\nfine\nchecked 11\n");
    expect(stderr).toContain(placeOf(PROGRAM, "src/check.def", "new RangeError"));
    expect(stderr).toContain(placeOf(PROGRAM, "src/main.def", "check(11"));
    expect(code).toBe(1);
  }
}

test("installed from a tarball, it runs and builds a program with .def stack traces", async () => {
  await expectProgramToWork(scratch(PROGRAM), join(inject("packages").packed, "../.bin"));
});

const TYPED = `import { compile, CompileError, type Diagnostic } from "deference";
import { deference, force, type Deference } from "deference/runtime";
import "deference/register";
import forBun from "deference/bun";
import forEslint from "deference/eslint";
import forPrettier from "deference/prettier";
import forJest from "deference/jest";
import loader from "deference/loader";
import forRolldown from "deference/rolldown";
import forRspack from "deference/rspack";
import forEsbuild from "deference/esbuild";
import forRollup from "deference/rollup";
import forVite from "deference/vite";
import forWebpack from "deference/webpack";

export const esbuild: import("esbuild").BuildOptions = { plugins: [forEsbuild()] };
export const rollup: import("rollup").RollupOptions = { plugins: [forRollup()] };
export const rolldown: import("rolldown").RolldownOptions = { plugins: [forRolldown()] };
export const vite: import("vite").UserConfig = { plugins: [forVite()] };
export const webpack: import("webpack").Configuration = { plugins: [forWebpack()] };
export const eslint: import("eslint").Linter.Config = { plugins: { deference: forEslint } };
export const prettier: import("prettier").Options = { plugins: [forPrettier] };
export const found = (error: CompileError): Diagnostic[] => error.diagnostics;
export const lazy: Deference<number> = deference(() => 1);
`;

test("every entry point has declarations, and none of them is `any`", async () => {
  const { exports } = JSON.parse(readFileSync(join(inject("packages").packed, "package.json"), "utf8"));
  for (const entry of Object.keys(exports).filter((name) => name !== "./package.json")) {
    expect(TYPED).toContain(`"deference${entry.slice(1)}"`);
  }

  const wrong = [
    `compile("").code`,
    "force(lazy)",
    "forEsbuild()",
    "forRollup()",
    "forVite()",
    "forWebpack()",
    "forBun()",
    "forEslint",
    "forPrettier",
    "forJest",
    "loader",
    "forRolldown()",
    "forRspack()",
  ];
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true, types: ["node"] };
  const project = userProject({
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "main.ts": TYPED + wrong.map((value) => `${value} satisfies symbol;`).join("\n"),
  });
  const { all } = await project.node(["node_modules/typescript/bin/tsc"]);
  expect(all.match(/error TS\d+/g), all).toEqual(wrong.map(() => "error TS1360"));
});
