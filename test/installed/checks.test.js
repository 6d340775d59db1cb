import { expect, test } from "vitest";
import { FENCE, pages } from "../docs/pages.js";
import { userProject } from "../support/user-project.js";
import { ESLINT_CONFIG, FINDINGS, lint, PRETTIERRC, UNTIDY } from "./checks.js";

const prettier = (project, ...args) => project.node(["node_modules/prettier/bin/prettier.cjs", ...args]);

test("Prettier finds .def files in a folder, and `def` blocks in Markdown", async () => {
  const project = userProject({
    ".prettierrc": PRETTIERRC,
    "src/a.def": "export def f(a)=match(a){[b]=>b};",
    "src/a.md": "```def\ndef f(a)=a;\n```\n",
  });
  expect(await prettier(project, "--list-different", "src")).toMatchObject({ code: 1, all: "src/a.def\nsrc/a.md\n" });
  await prettier(project, "--write", "src");
  expect(project.snapshot("src")).toEqual({
    "a.def": "export def f(a) = match (a) { [b] => b }\n",
    "a.md": "```def\ndef f(a) = a\n```\n",
  });
});

test("Prettier reports a syntax error at its place, and leaves the file", async () => {
  const project = userProject({ ".prettierrc": PRETTIERRC, "a.def": "let  a\nf(2 * )" });
  const { code, stderr } = await prettier(project, "--write", "a.def");
  expect([code, project.read("a.def")]).toEqual([2, "let  a\nf(2 * )"]);
  expect(stderr).toMatch(/^\[error\] a\.def: SyntaxError: Expected an expression, but found `\)`.* \(2:7\)\n/);
});

test("ESLint finds .def files in a folder, runs the project's rules on them, and fixes them", async () => {
  const project = userProject({ "eslint.config.js": ESLINT_CONFIG, "src/a.def": UNTIDY });
  expect(await lint(project, "src")).toEqual(FINDINGS);
  await lint(project, "--fix", "src");
  expect(project.read("src/a.def")).toBe(UNTIDY.replace("let size", "const size"));
});

const blocks = [...pages.find(({ name }) => name === "docs/checks.md").text.matchAll(FENCE)];
const [plain, typed] = blocks.filter(([, language]) => language === "js").map(([, , config]) => config);

test.each([
  ["alone", plain, ["2:11 no-unused-vars", "5:21 no-undef"]],
  ["beside rules that need types", typed, ["2:11 @typescript-eslint/no-unused-vars", "5:14 prefer-const"]],
])("the ESLint config that the docs show works %s", async (_, config, findings) => {
  const project = userProject({ "eslint.config.js": config, "src/a.def": UNTIDY });
  expect(await lint(project, "src")).toEqual(expect.arrayContaining([...findings, "5:46 deference/warnings"]));
});
