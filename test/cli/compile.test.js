import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

const SOURCE = 'import "./b.def"\ndef twice(n: number) = n * 2\n';

test("prints JavaScript, with import paths as written and no map", async () => {
  const { code, stdout, stderr } = await scratch({ "a.def": SOURCE }).deference(["compile", "a.def"]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(stdout).toMatch(/^import "\.\/b\.def"\nfunction twice\(n *\)/);
  expect(stdout).not.toContain("sourceMappingURL");
});

test("reads standard input for -, and leaves plain JavaScript as it is", async () => {
  const input = "{\r\n\tusing  a = b // é\r\n}";
  expect(await scratch().deference(["compile", "-"], { input })).toMatchObject({ code: 0, stdout: input });
});

test.each([
  ["ts", /function twice\(n: number\)/],
  ["ast", /Function[^]*Binary/],
  ["ir", /n \* 2/],
])("--emit %s", async (emit, expected) => {
  const { code, stdout } = await scratch({ "a.def": SOURCE }).deference(["compile", "a.def", "--emit", emit]);
  expect(code).toBe(0);
  expect(stdout).toMatch(expected);
});

test("an error exits with 1, and shows its place without colour in a pipe", async () => {
  const input = "deference x = 1\nx = 2\n";
  const { code, stdout, stderr } = await scratch().deference(["compile", "-"], { input });
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  expect(stderr).toMatch(/^<stdin>:2:1: error\[[\w-]+\]: [^]*\n 2 \| x = 2\n {3}\| \^/);
  expect(stderr).not.toContain("\x1b");
});

test("a warning goes to standard error, and the code is still printed", async () => {
  const input = "export const empty = (x) => x === nil\n";
  const { code, stdout, stderr } = await scratch().deference(["compile", "-"], { input });
  expect(code).toBe(0);
  expect(stdout).toContain("x === null");
  expect(stderr).toMatch(/^<stdin>:1:\d+: warning/);
});

test("large output arrives whole", async () => {
  const input = `// ${"é".repeat(2_000_000)}\n`;
  const { stdout } = await scratch().deference(["compile", "-"], { input });
  expect(stdout === input).toBe(true);
});

test("a pipe that closes early gets one line, not a stack trace", async () => {
  const { child, done } = scratch({ "a.def": `// ${"x".repeat(4_000_000)}` }).startDeference(["compile", "a.def"]);
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await done).toMatchObject({
    code: 1,
    stderr: "deference: The output was closed before everything was written.\n",
  });
});
