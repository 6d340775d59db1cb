import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

const COMMANDS = ["run", "compile", "build", "check", "migrate", "repl", "trace", "inspect", "lsp"];

test("--version prints the package's version", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  expect(await scratch().deference(["--version"])).toMatchObject({ code: 0, stdout: `${version}\n`, stderr: "" });
});

test("--help lists every command", async () => {
  const { code, stdout } = await scratch().deference(["--help"]);
  expect(code).toBe(0);
  for (const command of COMMANDS) expect(stdout).toMatch(new RegExp(`^  ${command}\\b`, "m"));
});

test.each(COMMANDS)("%s --help shows its own usage", async (command) => {
  const { code, stdout } = await scratch().deference([command, "--help"]);
  expect(code).toBe(0);
  expect(stdout).toMatch(new RegExp(`^Usage: deference ${command}\\b`));
});

test.each(COMMANDS)("%s knows each option that its help lists", async (command) => {
  const folder = scratch();
  const { stdout } = await folder.deference([command, "--help"]);
  for (const [option] of stdout.matchAll(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm)) {
    // The unknown option at the end stops the command before it does any work.
    const { stderr } = await folder.deference([command, option, "x", "--none"]);
    expect(stderr).toContain("Unknown option --none");
  }
});

test.each([
  ["", "Usage: deference"],
  ["biuld", "Unknown command biuld. Did you mean build?"],
  ["constructor", "Unknown command constructor."],
  ["a.def", "`deference run a.def`"],
  ["run", "run needs a file"],
  ["run --fast a.def", "Unknown option --fast"],
  ["compile", "compile needs a file"],
  ["compile a.def a.def", "compile takes one file"],
  ["compile a.def --emit", "--emit needs a value"],
  ["compile a.def --emit wasm", '--emit takes js, ts, ir or ast, not "wasm"'],
  ["build -o dist", "build needs files or folders"],
  ["build a.def", "-o dist"],
  ["build a.def -o --bundle", "-o needs a value"],
  ["build a.def -o dist --minfy", "Did you mean --minify?"],
  ["build a.def -o dist --minify", "--minify needs --bundle"],
  ["build a.def -o dist --bundle=yes", "--bundle takes no value"],
  ["build a.def -o dist --sourcemap inlin", "Did you mean inline?"],
  ["build a.def -o dist --target netscape4", 'not "netscape4"'],
  ["repl a.def", "repl takes no files"],
])("the wrong call `%s` exits with 2", async (call, message) => {
  const folder = scratch({ "a.def": "" });
  const { code, stdout, stderr } = await folder.deference(call.split(" ").filter(Boolean));
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toContain(message);
  expect(folder.list()).toEqual(["a.def"]);
});
