import { rolled } from "../dice.js";
import { literal } from "./generate/nodes.js";
import { Place } from "./generate/place.js";
import { EXPRESSIONS } from "./print/expressions.js";
import { PLAIN_STYLE, randomStyle } from "./print/layout.js";
import { STATEMENTS } from "./print/statements.js";
import { branches } from "./tree.js";

const LISTS = ["statements", "arms", "members", "handlers", "params", "items", "entries", "clauses"];
const OPTIONAL = ["guard", "no", "finaliser", "construct", "computed", "by"];
/** Nodes that cannot stand for just any value, or be replaced by one. */
const FIXED = ["range", "spread", "function", "class", "this", "arguments"];

const isValue = (node) => Object.hasOwn(EXPRESSIONS, node.type) && !FIXED.includes(node.type) && !node.pinned;
const isStatement = (node) => Object.hasOwn(STATEMENTS, node.type);

function* nearest(part, test) {
  if (part.type === "function" || part.type === "class") return;
  for (const [, branch] of branches(part)) yield* test(branch) ? [branch] : nearest(branch, test);
}

/** Async code that lost its `await` would run beside the rest, and its failure would go unhandled. */
const awaitedOr = (node) => (node.type === "await" ? node.operand : node);

/** Copies of `part` with one thing less, boldest first. `key` is where its parent holds it. */
function* smaller(part, key) {
  if (LISTS.includes(key)) for (const index of part.keys()) yield part.toSpliced(index, 1);
  if (OPTIONAL.includes(key)) yield undefined;
  if (isValue(part) && part.type !== "literal" && !["callee", "left"].includes(key))
    yield* [literal(1), ...nearest(awaitedOr(part), isValue)];
  if (isStatement(part) && part.type !== "block") yield* nearest(part, isStatement);
  if (part.type === "block" && part.statements.length === 1 && part.statements[0].type === "block")
    yield part.statements[0];
  for (const [inner, branch] of branches(part))
    for (const candidate of smaller(branch, inner))
      yield Array.isArray(part) ? part.with(inner, candidate) : { ...part, [inner]: candidate };
}

export const randomProgram = (dice, size = dice.between(3, 24)) => ({
  tree: new Place(dice, size).block({ topLevel: true }),
  style: randomStyle(dice),
});

/** Each is `{ tree, style }`. */
export const programs = rolled(randomProgram, function* ({ tree, style }) {
  if (style.gaps.length > 1) yield { tree, style: { ...style, gaps: PLAIN_STYLE.gaps } };
  if (!style.semicolons) yield { tree, style: { ...style, semicolons: true } };
  for (const candidate of smaller(tree)) yield { tree: candidate, style };
});
