// A `def` block must compile cleanly. An `output` block after it is what it prints, and a `diagnostic` block is what
// the compiler says of it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { diagnosticsPage, PAGE, reportOf } from "../../src/packaging/diagnostics-page.ts";
import { scratch } from "../support/command.js";
import { outputsOf } from "../support/programs.js";
import { FENCE, pages } from "./pages.js";

const samples = pages.flatMap(({ name, text }) =>
  [...text.matchAll(FENCE)].flatMap(({ 1: language, 2: source, index }, position, blocks) => {
    if (language !== "def") return [];
    const [, kind, shown] = blocks[position + 1] ?? [];
    return { place: `${name}:${text.slice(0, index).split("\n").length}`, source, [kind]: shown };
  }),
);

// The page of diagnostics is held to the compiler as a whole, below.
test.each(samples.filter(({ place }) => !place.startsWith("docs/diagnostics.md")))(
  "$place compiles as shown",
  ({ source, diagnostic = "" }) => {
    expect(reportOf(source)).toBe(diagnostic);
  },
);

test("samples print what is shown", () => {
  const shown = samples.filter(({ output }) => output !== undefined);
  const folder = scratch(Object.fromEntries(shown.map(({ source }, index) => [`${index}.def`, source])));
  const printed = [...outputsOf(shown.map((_, index) => folder.path(`${index}.def`))).values()];
  expect(shown.length).toBeGreaterThan(0);
  for (const [index, { place, output }] of shown.entries()) expect.soft(printed[index], place).toBe(`${output}\n`);
});

test("the page of diagnostics is up to date", () => {
  expect(readFileSync(PAGE, "utf8"), "Run `npx tsx src/packaging/diagnostics-page.ts`").toBe(diagnosticsPage());
});
