// Coverage against brute force: each random match is run on every kind of value of its type.
import { join } from "node:path";
import { expect, test } from "vitest";
import { diagnose } from "../../src/type-check/diagnose.ts";
import { loadEngine } from "../../src/type-check/load.ts";
import { targetsOf } from "../../src/type-check/targets.ts";
import { run } from "../language/harness.js";
import { project } from "./project.js";
import { PRELUDE, randomMatches } from "./random-matches.js";

/** A line for the match, and one for each arm. A guard notes that its arm was reached, and fails. */
const sourceOf = ({ type, arms }, name) =>
  [
    `export def ${name}(x: ${type}, seen: (arm: number) => boolean) = match (x) {`,
    ...arms.map(({ pattern, guarded }, arm) => `  ${pattern}${guarded ? ` if seen(${arm})` : ""} => seen(${arm}),`),
    "}",
  ].join("\n");

async function warningsOf(source) {
  const folder = project({ "a.def": source }, { typescript: "typescript" });
  const engine = await loadEngine(folder);
  try {
    const [target] = targetsOf(engine, [folder]);
    return diagnose(engine.open(target), join(folder, "a.def")).filter(({ severity }) => severity === "warning");
  } finally {
    engine.close();
  }
}

/** For each match, the arms that some value reached, with -1 if a value fell through. */
function outcomesOf(source, matches) {
  const trials = matches.map(
    ({ values }, index) => `{ const arms = new Set(), seen = (arm) => (arms.add(arm), false)
      for (const x of [${values}]) f${index}(x, seen) extenuate { { name: "MatchError" } => seen(-1) }
      log([...arms].sort()) }`,
  );
  return run([source, ...trials].join("\n"));
}

function withFixes(source, warnings) {
  const lines = source.split("\n");
  for (const { line, column, text } of warnings.flatMap(({ fix }) => fix?.edits ?? []).reverse()) {
    const handled = text.replace(/throw .*/g, (old) => `seen(-2)${old.endsWith(",") ? "," : ""}`);
    lines[line - 1] = lines[line - 1].slice(0, column - 1) + handled + lines[line - 1].slice(column - 1);
  }
  return lines.join("\n");
}

test("a match is warned of just where running it shows a gap, and the quick fix closes the gap", async () => {
  const matches = randomMatches(1, 200);
  const source = PRELUDE + matches.map((match, index) => sourceOf(match, `f${index}`)).join("\n");
  const [warnings, outcomes] = [await warningsOf(source), await outcomesOf(source, matches)];
  const fixed = await outcomesOf(withFixes(source, warnings), matches);

  let line = PRELUDE.split("\n").length;
  matches.forEach((match, index) => {
    const has = (code, at) => warnings.some((warning) => warning.code === code && warning.line === at);
    const reached = match.arms.map((_, arm) => arm).filter((arm) => !has("unreachable-arm", line + 1 + arm));
    expect([...(has("missing-case", line) ? [-1] : []), ...reached], sourceOf(match, "f")).toEqual(outcomes[index]);
    expect(fixed[index], sourceOf(match, "f")).not.toContain(-1);
    line += match.arms.length + 2;
  });
  expect(outcomes.filter((arms) => arms.includes(-1)).length).toBeGreaterThan(30);
  expect(outcomes.filter((arms) => !arms.includes(-1)).length).toBeGreaterThan(30);
  expect(warnings.filter(({ code }) => !["missing-case", "unreachable-arm"].includes(code))).toEqual([]);
});
