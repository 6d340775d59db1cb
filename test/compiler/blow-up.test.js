// Parsing must take linear time on any input. Steps are counted, so the test does not depend on the machine.
import { expect, test } from "vitest";
import { DEPTH_LIMIT } from "../../src/compiler/1-parse/limits.ts";
import { runParser } from "../../src/compiler/1-parse/parser.generated.js";

/** What opens a level, and what closes it. */
const NESTINGS = {
  parentheses: ["(", ")"],
  arrays: ["[", "]"],
  objects: ["({ a: ", " })"],
  "computed keys": ["({ [", "]() {} })"],
  "assignments in parentheses": ["(a = ", ")"],
  "arrows with defaults": ["(a = ", ") => a"],
  "destructured defaults": ["({ a = ", " }) => a"],
  "async calls": ["async (a = ", ")"],
  "functions in defaults": ["(a = function () { return ", " })"],
  conditionals: ["a ? ", " : b"],
  "conditionals that look like return types": ["a ? (b) : c => ", ""],
  "conditionals inside typed arrows": ["a ? (b): c => (", ") : d"],
  comparisons: ["a < ", ""],
  "comparisons in parentheses": ["a < (b = ", ")"],
  "type arguments": ["f<A<B>>(", ")"],
  templates: ["`${", "}`"],
  "calls named match": ["match (", ")"],
  "match subjects": ["match (", ") { _ => 1 }"],
  "match arms": ["match (a) { _ => ", " }"],
  guards: ["match (a) { _ if (", ") => 1 }"],
  "block arms": ["() => { match (a) { _ => { ", " } } b }"],
  handlers: ["a extenuate { _ => ", " }"],
  "comprehension elements": ["[", " for a of b]"],
  "lazy comprehensions": ["(", " for a of b)"],
  "comprehension arguments": ["f(", " for a of b)"],
  ranges: ["[a for a of ", " to 1]"],
  "loop heads": ["() => { for (a = ", ";;); }"],
  defers: ["() => { defer (a = ", ") }"],
  decorators: ["(class { @f(", ") m() {} })"],
  "heritage clauses": ["(class extends ", " {})"],
  elements: ["<a>{", "}</a>"],
  attributes: ["<a b={", "}/>"],
  "elements that start as generic arrows": ["<T>(a = {", "})</T>"],
  "generic arrows that could be elements": ["<T>(a = ", ") => a"],
  "generic arrows with braces": ["<T>({ a = ", " }) => a"],
  "casts that could be elements": ["<T>", ""],
  "casts of objects": ["<T>{ a: ", " }"],
  "elements with type arguments": ["<A<B> c={d < ", "}/>"],
  "function types": ["<T extends (a = ", ") => void>(a) => a"],
};

const ENDINGS = {
  valid: (close, depth) => `1${close.repeat(depth)}`,
  "wrong in the middle": (close, depth) => `1 1${close.repeat(depth)}`,
  "wrong at the end": (close, depth) => `1${close.repeat(depth)} )`,
  "never closed": () => "1 +",
};

test.each(Object.entries(NESTINGS))("nested %s take linear steps", (_, [open, close]) => {
  for (const [name, ending] of Object.entries(ENDINGS)) {
    const [small, large] = [25, 100].map((depth) => runParser(open.repeat(depth) + ending(close, depth), DEPTH_LIMIT));
    expect(large.tree !== undefined, name).toBe(name === "valid");
    expect(large.tooDeep, name).toBe(-1);
    expect(large.steps / small.steps, name).toBeLessThan(5);
  }
});

test("a chain of comparisons longer than the depth limit is not taken for type arguments", () => {
  const [small, large] = [2000, 8000].map((length) => runParser(`${"a < ".repeat(length)}b`, DEPTH_LIMIT));
  expect(large.tree.body[0].expression.operator).toBe("<");
  expect(large.steps / small.steps).toBeLessThan(5);
});

// The generator parses a prefix that alternatives share only once. A change to the grammar can stop it seeing one.
test("ordinary code is read once", () => {
  const source = "const a = f(g(b + 1), [c, d ? e : h], { i: j.k(l) }); if (a) { m = n++ }";
  const statementsAndExpressions = 19;
  expect(runParser(source, DEPTH_LIMIT).steps).toBeLessThan(statementsAndExpressions * 1.25);
});
