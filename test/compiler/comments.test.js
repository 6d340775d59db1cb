// A comment between any two tokens of any fixture reaches the output, and changes nothing else there.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "../../src/compiler/1-parse/index.ts";
import { analyse } from "../../src/compiler/2-analyse/index.ts";
import { compile } from "../../src/compiler/compile.ts";
import { Reporter } from "../../src/diagnostics/reporter.ts";

const FIXTURES = readdirSync("fixtures", { recursive: true }).filter((name) => name.endsWith(".def"));
const KINDS = {
  inline: (id) => ` /* gap ${id}. */ `,
  line: (id) => ` // gap ${id}.\n`,
  tall: (id) => `/* gap ${id}.\n*/`,
};
/** Each gap is also tried with no comment near it, so that no neighbour hides a fault. */
const STRIDES = [1, 4];

const read = (source) => parse(new Reporter("input.def", source));
const withoutPlaces = (key, value) =>
  ["start", "end", "comments"].includes(key) ? undefined : typeof value === "bigint" ? `${value}n` : value;

/** In TypeScript, a comprehension's comments go in parentheses with it, so that an `as` after it stays on its line. */
const withBareComprehensions = (key, value) =>
  value?.type === "Parenthesized" && runsInPlace(value.expression)
    ? withBareComprehensions(key, value.expression)
    : withoutPlaces(key, value);

/** Whether this calls a function on the spot, as a comprehension does in TypeScript. */
function runsInPlace(node) {
  if (node.type === "Parenthesized") return runsInPlace(node.expression);
  if (node.type !== "Call") return false;
  if (node.callee.name === "$unbox") return runsInPlace(node.arguments[0].argument);
  return node.callee.type === "Parenthesized" && node.callee.expression.type === "Function";
}

function treeOf(source, replacer = withoutPlaces) {
  try {
    return JSON.stringify(read(source).module, replacer);
  } catch {
    return null;
  }
}

const withComments = (source, gaps, comment) =>
  [0, ...gaps].map((gap, index) => (index > 0 ? comment(gap) : "") + source.slice(gap, gaps[index])).join("");

/** The gaps where this kind of comment leaves the program as it is. After `return`, a line break would not. */
function harmless(source, gaps, comment, tree = treeOf(source)) {
  if (gaps.length === 0 || treeOf(withComments(source, gaps, comment)) === tree) return gaps;
  if (gaps.length === 1) return [];
  const half = gaps.length >> 1;
  return [gaps.slice(0, half), gaps.slice(half)].flatMap((some) => harmless(source, some, comment, tree));
}

function commentsToKeep(source, output) {
  const { module } = read(source);
  const { sites } = analyse(module, new Reporter("input.def", source));
  const erased = output === "js" ? sites.filter(({ kind }) => kind === "type") : [];
  return module.comments
    .filter((comment) => !erased.some(({ start, end }) => start <= comment.start && comment.end <= end))
    .map(({ start, end }) => source.slice(start, end).split("\n")[0]);
}

/** A layout's error messages quote its source, comments and all. */
const programOf = (code, output) =>
  treeOf(code, output === "ts" ? withBareComprehensions : withoutPlaces)?.replace(
    /\/\* gap \d+\.(?: |\\+n)\*\/|\/\/ gap \d+\.| /g,
    "",
  );

test.each(FIXTURES)("%s", (name) => {
  const source = readFileSync(`fixtures/${name}`, "utf8");
  const everyGap = [...read(source).tokenStarts];
  const usable = { inline: harmless(source, everyGap, KINDS.inline) };
  usable.line = usable.tall = harmless(source, usable.inline, KINDS.line);
  expect(usable.line.length).toBeGreaterThan(everyGap.length / 2);

  for (const output of ["js", "ts"]) {
    const compiled = (text) => compile(text, { output, sourceMap: false }).code;
    const program = programOf(compiled(source), output);
    expect(program).toBeDefined();
    for (const [kind, comment] of Object.entries(KINDS)) {
      for (const stride of kind === "tall" ? [1] : STRIDES) {
        for (let first = 0; first < stride; first++) {
          const gaps = usable[kind].filter((_, index) => index % stride === first);
          const commented = withComments(source, gaps, comment);
          const code = compiled(commented);
          const lost = commentsToKeep(commented, output).filter((text) => !code.includes(text));
          const places = lost.map((text) => commented.substr(Math.max(0, commented.indexOf(text) - 40), 90));
          expect(places, `lost from the ${output} output`).toEqual([]);
          expect(programOf(code, output), `${kind} comments in ${output}`).toBe(program);
        }
      }
    }
  }
});
