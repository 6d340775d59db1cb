// A project whose checks are Prettier and ESLint, set up as docs/checks.md says.
export const PRETTIERRC = `{ "plugins": ["deference/prettier"], "semi": false }`;

export const ESLINT_CONFIG = `
import js from "@eslint/js";
import deference from "deference/eslint";
import tseslint from "typescript-eslint";

export default [
  js.configs.recommended,
  ...tseslint.configs.recommended,
  deference.configs.recommended,
  { files: ["**/*.def"], rules: { "prefer-const": "error" } },
];`;

export const UNTIDY = `export def area(shape: any) = match (shape) {
  { side, colour } => side ** 2,
  // eslint-disable-next-line no-undef
  nil => disabled,
  _ => { let size = missing(shape); size === nil },
}
`;

export const FINDINGS = [
  "1:24 @typescript-eslint/no-explicit-any",
  "2:11 @typescript-eslint/no-unused-vars",
  "5:14 prefer-const",
  "5:21 no-undef",
  "5:46 deference/warnings",
];

/** Runs ESLint's command, and gives each finding's place and rule. */
export async function lint(project, ...args) {
  const { stdout, stderr } = await project.node(["node_modules/eslint/bin/eslint.js", "--format", "json", ...args]);
  if (stderr) throw new Error(stderr);
  return JSON.parse(stdout).flatMap(({ messages }) =>
    messages.map(({ line, column, ruleId }) => `${line}:${column} ${ruleId}`),
  );
}
