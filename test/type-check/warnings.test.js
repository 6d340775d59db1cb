import { expect, test } from "vitest";
import { check, cli, filesOf, node, project, versions } from "./project.js";

const files = filesOf("test/type-check/warnings");

const marked = Object.entries(files).flatMap(([name, text]) =>
  text.split("\n").flatMap((line, index) => {
    const [, severity, code, said] = /. \/\/ (warning|error) (\S+) (.*)$/.exec(line) ?? [];
    return code ? [{ at: `${name}:${index + 1} ${severity}[${code}]`, said: expect.stringContaining(said) }] : [];
  }),
);

test.each(versions)(
  "with TypeScript %s, the marked lines get their warnings, and no others do",
  async (_, typescript) => {
    const { output } = await check(project(files, { typescript }));
    const reports = [...output.matchAll(/^(\S+:\d+):\d+: (\S+): (.*)\n(?: .*\n)*/gm)].map(
      ([whole, place, code, message]) => ({
        at: `${place} ${code}`,
        said: `${message} ${/= hint: .*/.exec(whole)}`,
      }),
    );
    expect(reports).toEqual(marked);
  },
);

test("without strictNullChecks, any value may be nil", async () => {
  const source = "export def f(o: { a: string }) = match (o) { nil => 0, { a: null } => 1, { a: String } => 2 }";
  const folder = project(
    { "a.def": source, "tsconfig.json": { compilerOptions: { strict: false } } },
    { typescript: "typescript-7" },
  );
  expect((await check(folder)).found).toEqual([]);
});

test("a warning fails the check only under --deny-warnings", async () => {
  const folder = project(
    { "a.def": "export def f(b: boolean) = match (b) { true => 1 }" },
    { typescript: "typescript-7" },
  );
  expect((await node(folder, cli, "check")).code).toBe(0);
  expect((await node(folder, cli, "check", "--deny-warnings")).code).toBe(1);
});
