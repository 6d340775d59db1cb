import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sourceOf } from "../fuzz/meaning/print/index.js";
import { PLAIN_STYLE } from "../fuzz/meaning/print/layout.js";
import { programs } from "../fuzz/meaning/programs.js";
import { modules } from "../fuzz/parser/javascript.js";
import { smallMutations } from "../fuzz/parser/mutations.js";
import { search } from "../fuzz/search.js";
import { layoutSources } from "./layout-sources.js";
import { errorIn, format, formattingFault, STYLES } from "./verdict.js";

const seed = Number(process.env.SEED ?? 1);
const scale = Number(process.env.SCALE ?? 1);

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".def"))
    .map((name) => `${folder}/${name}`);

const FILES = ["test/formatter", "fixtures", "examples"].flatMap(filesIn);

test.each(FILES)("%s keeps its tree and comments in every style", async (path) => {
  for (const style of STYLES) expect(await formattingFault(readFileSync(path, "utf8"), style)).toBeUndefined();
});

const inStyles = (cases, fault, show = (source) => source) => ({
  cases: fc.tuple(cases, fc.constantFrom(...STYLES)),
  fault: ([input, style]) => !errorIn(show(input)) && fault(show(input), style),
  show: ([input]) => show(input),
});

/** Prettier itself takes two passes to settle a comment that stands in an odd place, so these leave that unchecked. */
const keptWhole = (source, style) => formattingFault(source, style, { stable: false });

const withoutComments = (program) => sourceOf({ ...program, style: { ...program.style, gaps: PLAIN_STYLE.gaps } });

async function unlikeTypeScript(source, style) {
  const module = `${source}\nexport {};`;
  const wanted = await format(module, { ...style, filepath: "a.ts" }).catch(() => undefined);
  const formatted = await format(module, style);
  if (wanted !== undefined && formatted !== wanted) return { kind: "differs", detail: `${wanted}\n${formatted}` };
}

test.each([
  [
    "random programs keep their trees, and settle in one pass",
    inStyles(programs, formattingFault, withoutComments),
    60,
  ],
  ["random programs keep comments in every gap", inStyles(programs, keptWhole, sourceOf), 60],
  ["random layouts keep their trees, and settle in one pass", inStyles(layoutSources, formattingFault), 100],
  ["mutated fixtures keep their trees and comments", inStyles(smallMutations, keptWhole), 1500],
  ["the dialect's words as names are formatted as in TypeScript", inStyles(modules, unlikeTypeScript), 400],
])("%s", async (_, check, count) => {
  const { report, runs } = await search(check, { seed, count: count * scale });
  expect(report).toBeUndefined();
  expect(runs).toBe(count * scale);
});
