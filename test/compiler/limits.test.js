// These run the command, because a fresh process has the largest stack frames, and so the least room.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { CLI, scratch } from "../support/command.js";

function deference(command, source, ...flags) {
  const cwd = scratch({ "main.def": source }).path();
  const options = { cwd, encoding: "utf8", maxBuffer: Infinity };
  return spawnSync(process.execPath, ["--max-old-space-size=1024", CLI, command, "main.def", ...flags], options);
}

const repeat = (count, make, separator = "") => Array.from({ length: count }, (_, n) => make(n)).join(separator);
const nest = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);

describe("long is not deep", () => {
  test.each([
    ["a sum of 20,000 terms", `deference a = 1\nconsole.log(${repeat(20_000, () => "a", " + ")})`, "20000"],
    ["2,000 else-ifs", `const x = 1999\n${repeat(2000, (n) => `if (x is ${n}) console.log(${n})\n`, "else ")}`, "1999"],
    [
      "a match of 1,000 arms",
      `const y = match ({ type: 999, v: 1 }) { ${repeat(1000, (n) => `{ type: ${n}, v } => v + ${n}`, ",\n")} }\nconsole.log(y)`,
      "1000",
    ],
    ["a pattern of 5,000 alternatives", `console.log(4999 is ${repeat(5000, String, " | ")})`, "true"],
    [
      "10,000 forms on one line",
      `let n = 0; ${repeat(10_000, (n) => `const a${n} = match (n++) { 0 => 1, m => m };`)} console.log(a9999)`,
      "9999",
    ],
    ["10,000 defers in one block", `let n = 0\n{ ${repeat(10_000, () => "defer n++;")} }\nconsole.log(n)`, "10000"],
  ])("%s", (_, source, printed) => {
    expect(deference("run", source)).toMatchObject({ stdout: `${printed}\n`, stderr: "" });
  });

  test("the types of an array pattern of 10,000 names", () => {
    const { stdout, stderr } = deference(
      "compile",
      `match (x) { [${repeat(10_000, (n) => `a${n}`, ",")}] => 1 }`,
      "--emit",
      "ts",
    );
    expect(stderr).toBe("");
    expect(stdout).toContain("[9999]");
  });

  // Node itself cannot run a chain this long, so only the text is checked.
  test("a chain of 5,000 calls", () => {
    const { stdout } = deference("compile", `deference a = b\na${".f(a)".repeat(5000)}`);
    expect(stdout).toContain(`a.value${".f(a.value)".repeat(5000)}`);
  });
});

describe("256 levels of nesting compile", () => {
  test.each([
    ["parentheses", "x = ", "(", ")"],
    ["objects", "x = ", "({ a: ", " })"],
    ["callbacks", "", "f(function () { return ", " })"],
    ["classes", "x = ", "class { m() { return ", " } }"],
    ["types", "let a: ", "A<{ b: ", " }>"],
    ["matches", "x = ", "f(match (a) { { b } if b => ", " })"],
    ["patterns", "x is ", "{ a: [", "] }"],
    ["handlers", "x = ", "f(a extenuate { _ => ", " })"],
    ["comprehensions", "x = ", "f([", " for a of b if c])"],
    ["lazy comprehensions", "x = ", "f((", " for a of b))"],
    ["deferences", "x = ", "deference to f(", ")"],
    ["defers", "", "def f() { defer a(); ", " }"],
  ])("%s", (_, start, open, close) => {
    const source = start + nest(open, "1", close, 256);
    for (const output of ["js", "ts"])
      expect(deference("compile", source, "--emit", output)).toMatchObject({ status: 0, stderr: "" });
  });
});

describe("past a limit comes a short diagnostic", () => {
  test.each([
    ["parentheses", nest("(", "1", ")", 1e6), "too-deep"],
    ["unclosed brackets", "[".repeat(1e6), "too-deep"],
    ["blocks", "{".repeat(1e6), "too-deep"],
    ["prefix operators", `${"!".repeat(1e6)}1`, "too-deep"],
    ["a chain of forms", `a${" is _".repeat(1e5)}`, "too-deep"],
    ["size", "a;".repeat(17 * 2 ** 20), "too-large"],
  ])("%s", (_, source, code) => {
    const { status, stderr } = deference("compile", source);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^main\.def:1:\d+: error/);
    expect(stderr).toContain(code);
    expect(stderr.length).toBeLessThan(500);
  });

  test.each([
    ["a chain of tests", `if (${repeat(10_000, (n) => `x is { a${n} }`, " && ")}) f()`, "js"],
    ["a chain of tests", `if (${repeat(10_000, (n) => `x is { a${n} }`, " && ")}) f()`, "ts"],
    ["a pattern's long tail", `y = match (x) { [...rest, ${repeat(20_000, () => "_", ",")}] => rest }`, "ts"],
  ])("on the line of %s (case %#)", (_, line, output) => {
    const { stderr } = deference("compile", `f(x is 1)\n\n${line}\nf(x is 2)`, "--emit", output);
    expect(stderr).toMatch(/^main\.def:3:\d+: error\[too-deep\]/m);
  });

  test("size, through the API", () => {
    expect(() => compile(" ".repeat(32 * 2 ** 20 + 1))).toThrow(/too-large/);
    expect(compile(" ".repeat(32 * 2 ** 20)).code).toHaveLength(32 * 2 ** 20);
  });
});

test("a diagnostic on a very long line shows only the part that matters", () => {
  const source = `x = ${"a + ".repeat(50_000)}) + ${"b + ".repeat(50_000)}1`;
  expect(() => compile(source)).toThrow(/^input\.def:1:200005: .*\n 1 \| …[a +]{40}\) [b +]{39}…\n {3}\| {42}\^$/);
});

test("the compiler ignores what its host adds to Object.prototype", () => {
  const source = "encumber P { n: u8, xs: u8[n] where xs.length > 0 }";
  const host = `import { compile } from "${new URL("../../dist/index.js", import.meta.url)}";
    Object.prototype.extra = {};
    process.stdout.write(compile(${JSON.stringify(source)}).code);`;
  const result = spawnSync(process.execPath, ["--input-type=module"], {
    input: host,
    encoding: "utf8",
    timeout: 20_000,
  });
  expect(result).toMatchObject({ status: 0, stdout: compile(source).code });
});
