import { expect, test } from "vitest";
import { CHECKS } from "./checks.js";
import { search } from "./search.js";

const seed = 1;

test.each([
  ["a compiled program logs what the evaluator does", "programs", 500],
  ["so does its TypeScript output", "typed", 300],
  ["an element with the dialect inside it renders what it was made to", "elements", 200],
  ["a mutated program gives JavaScript, or an error inside the file", "mutations", 4000],
  ["JavaScript with the dialect's words for names is left as it is", "modules", 3000],
  ["the generated parser and Ohm's interpreter build the same tree", "trees", 150],
  ["text stays text in code, maps and diagnostics", "texts", 1000],
])("%s", async (_, name, count) => {
  const { runs, report } = await search(CHECKS[name], { seed, count });
  expect(report).toBeUndefined();
  expect(runs).toBe(count);
});
