// The same source as Ohm's interpreter and as the generated parser read it: a tree of the rules that have builders.
import { readFileSync } from "node:fs";
import { builders } from "../../src/compiler/1-parse/builders/index.ts";
import { DEPTH_LIMIT } from "../../src/compiler/1-parse/limits.ts";
import { loadGrammar } from "../../src/packaging/parser/grammar.ts";

const grammar = loadGrammar();

/** A builder that takes only the span has no use for what is inside its rule. */
const takesChildren = (rule) => builders[rule].length > 2;

const semantics = grammar.createSemantics().addOperation("nodes", {
  _terminal: () => [],
  _iter: (...children) => children.flatMap((child) => child.nodes()),
  _nonterminal(...children) {
    const { ctorName: rule, source } = this;
    // Ohm keeps what a lookahead saw, which is no part of the rule.
    const isOwn = ({ end }) => end <= source.endIdx;
    const inside = () => children.flatMap((child) => child.nodes().filter(isOwn)).sort((a, b) => a.start - b.start);
    if (!Object.hasOwn(builders, rule)) return inside();
    return [{ rule, start: source.startIdx, end: source.endIdx, children: takesChildren(rule) ? inside() : [] }];
  },
});

/** Null if Ohm refuses the source. */
export function ohmTree(source) {
  const match = grammar.match(source);
  return match.succeeded() ? semantics(match).nodes()[0] : null;
}

const recorders = Object.fromEntries(
  Object.keys(builders).map((rule) => [
    rule,
    (start, end, ...values) => ({ rule, start, end, children: values.flat().filter((value) => value?.rule) }),
  ]),
);

// The shipped parser's own text, with recorders in the place of its builders.
const shipped = readFileSync(new URL("../../src/compiler/1-parse/parser.generated.js", import.meta.url), "utf8");
const body = shipped.replace(/^import .*$/m, "").replace("export const", "const");
const runParser = new Function("builders", `${body}\nreturn runParser;`)(recorders);

/** Null if the generated parser refuses the source. */
export function generatedTree(source) {
  return runParser(source, DEPTH_LIMIT).tree ?? null;
}
