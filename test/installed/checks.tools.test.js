import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { format } from "../formatter/verdict.js";
import { userProject } from "../support/user-project.js";
import { ESLINT_CONFIG, FINDINGS, lint, PRETTIERRC, UNTIDY } from "./checks.js";

const ESLINT_9 = [["eslint", "eslint-9"]];

test("ESLint 9 finds what ESLint 10 does", async () => {
  const project = userProject({ "eslint.config.js": ESLINT_CONFIG, "src/a.def": UNTIDY }, { tools: ESLINT_9 });
  expect(await lint(project, "src")).toEqual(FINDINGS);
});

const HOOKS_CONFIG = `
import deference from "deference/eslint";
import hooks from "eslint-plugin-react-hooks";
export default [hooks.configs.flat.recommended, deference.configs.recommended];`;

const RULES = "react-hooks/rules-of-hooks";

/** A line, and the text and rule of the finding in it. */
const COMPONENTS = [
  ["def A({ s }) = match (s) { 1 => useState(0), _ => nil }", "useState", RULES],
  ["def B({ s }) = match (s) { 1 if useFlag() => 1, _ => 2 }", "useFlag", RULES],
  ["def C({ s }) = [useState(x) for x of s]", "useState", RULES],
  ["def D() { deference a = useState(0); return a }", "useState", RULES],
  ["def E() = deference { return useState(0) }", "useState", RULES],
  ["def F() = useState(0) extenuate { _ => 1 }", "useState", RULES],
  ["def G({ s }) { const v = match (s) { nil => return nil, _ => 1 }; return useState(v) }", "useState", RULES],
  ["def plain() = useState(0)", "useState", RULES],
  ["def useH(s) = useMemo(() => match (s) { { a } => a }, [])", "[]", "react-hooks/exhaustive-deps"],
  ["def useI(s) = useMemo(() => [x for x of s if x is { y } && y], [s])"],
  ["def J({ s }) = match (useState(s)) { [a] => a }"],
  ["def K({ s }) = [x for x of useList(s)]"],
  ["def L({ s }) { const v = match (s) { 1 => 2, _ => throw s }; defer f(); return useState(v) }"],
  ["def M({ s }) { const a = deference { return s }, b = f() extenuate { _ => 1 }; return useState([a, b]) }"],
];

test.each([
  [9, ESLINT_9],
  [10, []],
])("React's rules of hooks see which parts of a form may not run, in ESLint %d", async (_, tools) => {
  const project = userProject(
    { "eslint.config.js": HOOKS_CONFIG, "a.def": COMPONENTS.map(([line]) => line).join("\n") },
    { tools: [...tools, "eslint-plugin-react-hooks"] },
  );
  expect(await lint(project, "a.def")).toEqual(
    COMPONENTS.flatMap(([line, text, rule], index) => (rule ? `${index + 1}:${line.indexOf(text) + 1} ${rule}` : [])),
  );
});

describe.each(["3.0", "3.5"])("Prettier %s", (version) => {
  /** The plugin takes the Prettier beside it, so the package is copied in, as an installer would leave it. */
  async function formatted(files) {
    const project = userProject(
      { ".prettierrc": PRETTIERRC, ...files },
      { tools: [["prettier", `prettier-${version}`]] },
    );
    const folder = project.path("node_modules/deference");
    const packed = realpathSync(folder);
    rmSync(folder);
    cpSync(packed, folder, { recursive: true });
    for (const name of Object.keys(JSON.parse(readFileSync(`${folder}/package.json`, "utf8")).dependencies)) {
      const link = `${folder}/node_modules/${name}`;
      mkdirSync(dirname(link), { recursive: true });
      if (!existsSync(link)) symlinkSync(`${packed}/../${name}`, link);
    }
    const { stderr } = await project.node(["node_modules/prettier/bin/prettier.cjs", "--write", ...Object.keys(files)]);
    return { ...project, stderr };
  }

  test("prints every part of the types whose trees have changed since", async () => {
    const source = `enum  A { B = 1 }
      class C extends D<E> { f: Map<A, import("g").H<A>> }
      type I = { [K in keyof C as J<K>]?: C[K] }
      k<A>(import("l", { with: {} }))`;
    const { read, stderr } = await formatted({ "a.def": source, "a.ts": source });
    expect([stderr, read("a.def")]).toEqual(["", read("a.ts")]);
  });

  test("prints the dialect as the newest does", async () => {
    const source = `${readFileSync("test/formatter/layouts.def", "utf8")}\ndef f() { defer a && b || c; g(x for x of y) }`;
    expect((await formatted({ "a.def": source })).read("a.def")).toBe(await format(source, { semi: false }));
  });

  test.runIf(version === "3.0")("refuses what it would leave out", async () => {
    const { stderr } = await formatted({ "a.def": `import defer * as a from "a"` });
    expect(stderr).toContain("Formatting this needs Prettier 3.1 or later (1:1)");
  });
});
