// Which field an `at` can derive. `at storage + offset` → `offset`, with the base `storage`.
import type * as Ast from "../../ast/index.ts";
import { canCount, fixedBits } from "./measures.ts";
import type { Field, Offset } from "./model.ts";
import { nodesIn, withoutParentheses } from "./nodes.ts";

type Terms = NonNullable<Offset["sum"]>["base"];

export function offsetOf(node: Ast.Expression, earlier: Map<string, Field>): Offset {
  const terms = termsOf(node, "+");
  const sums = terms.flatMap(({ sign, term }, index) => {
    const name = bare(term);
    if (sign === "-" || name.type !== "Identifier") return [];
    const field = earlier.get(name.name);
    if (!field || !canCount(field.shape) || fixedBits(field.shape) === null) return [];
    const base = terms.toSpliced(index, 1);
    return nodesIn(base, "Identifier").some((other) => other.name === name.name) ? [] : [{ field, name, base }];
  });
  return { node, sum: sums.findLast(({ field }) => !field.node.value) ?? sums.at(-1) ?? null };
}

/** An offset that has a condition is written `offset!` for the checker. */
function bare(written: Ast.Expression): Ast.Expression {
  const node = withoutParentheses(written);
  return node.type === "Typed" && node.kind === "nonNull" ? bare(node.expression) : node;
}

function termsOf(written: Ast.Expression, sign: "+" | "-"): Terms {
  const node = withoutParentheses(written);
  if (node.type !== "Binary" || (node.operator !== "+" && node.operator !== "-")) return [{ sign, term: written }];
  const right = node.operator === sign ? "+" : "-";
  return [...termsOf(node.left, sign), ...termsOf(node.right, right)];
}
