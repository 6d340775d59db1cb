// The parser backtracks, and must keep the comments and type tokens of only the reading that it settles on.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as acorn from "acorn";
import { expect, test } from "vitest";
import { parse } from "../../src/compiler/1-parse/index.ts";
import { Reporter } from "../../src/diagnostics/reporter.ts";

const moduleOf = (source) => parse(new Reporter("a.def", source)).module;
const commentsOf = (source) => moduleOf(source).comments.map(({ start, end }) => source.slice(start, end));
const tokensOf = (source) =>
  moduleOf(source).typeTokens.map(({ kind, start, end }) => `${kind} ${source.slice(start, end)}`);

test.each(["acorn", "ohm-js"])("the comments of %s are those that acorn finds", (name) => {
  const source = readFileSync(createRequire(import.meta.url).resolve(name), "utf8");
  const found = [];
  acorn.parse(source, { ecmaVersion: "latest", onComment: found });
  expect(found.length).toBeGreaterThan(10);
  expect(moduleOf(source).comments).toEqual(found.map(({ start, end }) => ({ kind: "comment", start, end })));
});

const COSTLY = "f(f(f(f(f(f(f(f(f(f(/* deep */ 1))))))))))";

test.each([
  ['"// a"; `/* b */ ${/* c */ 1} // d`; /[/*]/ // e', ["/* c */", "// e"]],
  ["#!/bin/node\n/* a *//* b */", ["/* a */", "/* b */"]],
  [`(/* a */ x = ${COSTLY} /* b */) /* c */`, ["/* a */", "/* deep */", "/* b */", "/* c */"]],
  [`[${COSTLY} /* a */ for x of /* b */ y]`, ["/* deep */", "/* a */", "/* b */"]],
  ["<a /* a */>// b {/* c */} /* d */</a>; <b>(/* e */)</b>", ["/* a */", "/* c */"]],
  ["let a: /* a */ { /* b */ k: 1 } /* c */", ["/* a */", "/* b */", "/* c */"]],
])("the comments of %s", (source, comments) => {
  expect(commentsOf(source)).toEqual(comments);
});

test.each([
  ['type T<U> = { k: "typeof a"; v: typeof b.c }', ["declaration T", "declaration U", "query b"]],
  ["a < typeof b; c < d; (e) ? (f) : g => h", []],
  ["a<typeof b, C.D>()", ["query b", "reference C"]],
  ["let f: (x) => x is keyof T", ["operator =>", "predicate x", "reference T"]],
  ["function f(): keyof T {}", ["reference T"]],
  ["let a: { [k: K]: 1; [P in K]: 2; [b]: 3 }", ["reference K", "declaration P", "reference K"]],
  ["let a: `b${C}d`", ["templateText b", "reference C", "templateText d"]],
  ["let a: B extends infer C ? 1 : 2", ["reference B", "declaration C", "operator ?"]],
  [`(x = ${COSTLY.replace("1", "1 as typeof a")})`, ["query a"]],
])("the type tokens of %s", (source, tokens) => {
  expect(tokensOf(source)).toEqual(tokens);
});
