// `is`, and the names that it binds in a condition.
import { replacing } from "../../../diagnostics/fixes.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { visitExpression } from "../javascript/expressions.ts";
import { withoutParentheses } from "../javascript/operators.ts";
import { adviceForTypeName } from "../mistakes/bindings.ts";
import { namesOf } from "./pattern-tree.ts";
import { enterPattern, visitWholePattern } from "./patterns.ts";

const isAnd = (node: Ast.Expression): node is Ast.Binary => node.type === "Binary" && node.operator === "&&";

/** `x is y` reads as a comparison, and so does `x is y as z`. */
function isBareName(pattern: Ast.Pattern): boolean {
  return pattern.type === "BindingPattern" && (!pattern.pattern || isBareName(pattern.pattern));
}

/** Whether a part of an `&&` chain is an `is` that binds. */
export function binds(node: Ast.Expression): node is Ast.Is {
  return node.type === "Is" && !node.negated && !isBareName(node.pattern) && namesOf(node.pattern).length > 0;
}

export function bindsNames(test: Ast.Expression): boolean {
  let node = withoutParentheses(test);
  for (; isAnd(node); node = withoutParentheses(node.left)) if (bindsNames(node.right)) return true;
  return binds(node);
}

/** A condition as the parts of its `&&` chain. Only what holds a binding is taken apart. */
export function conjunctsOf(test: Ast.Expression): Ast.Expression[] {
  if (!bindsNames(test)) return [test];
  const later: Ast.Expression[] = [];
  let written = test;
  for (let node = withoutParentheses(written); isAnd(node); node = withoutParentheses(written)) {
    later.push(node.right);
    written = node.left;
  }
  const first = withoutParentheses(written);
  return [binds(first) ? first : written, ...later.toReversed().flatMap(conjunctsOf)];
}

/** The names that a condition binds. */
export function namesOfCondition(test: Ast.Expression | null): Ast.Identifier[] {
  return test ? conjunctsOf(test).flatMap((part) => (binds(part) ? namesOf(part.pattern) : [])) : [];
}

/** Leaves the walk in a scope that holds the names that the condition binds. */
export function visitCondition(cx: Context, test: Ast.Expression): void {
  if (!bindsNames(test)) return visitExpression(cx, test);
  cx.requestHost();
  for (const part of conjunctsOf(test)) {
    if (!binds(part)) {
      visitExpression(cx, part);
      continue;
    }
    visitExpression(cx, part.subject);
    enterPattern(cx, part, part.subject);
  }
}

/** An `is` that may not bind. */
export function visitPlainIs(cx: Context, { subject, pattern, negated, end }: Ast.Is): void {
  visitExpression(cx, subject);
  for (const at of visitWholePattern(cx, pattern)) {
    const { name } = at;
    const hint = isBareName(pattern)
      ? `To compare with a variable, write \`${negated ? "!==" : "==="} ${name}\`.`
      : "It binds in the condition of an `if`, a `while`, a `? :`, a guard or a comprehension, and not under `||`, `??`, `!` or `is not`. Write `_` for any value.";
    const advice = adviceForTypeName(at);
    const comparison = replacing({ start: subject.end, end: at.end }, ` ${negated ? "!==" : "==="} ${name}`);
    const isWhole = pattern.start === at.start && pattern.end === at.end && pattern.end === end;
    const fix = isWhole ? (advice?.fix ?? comparison) : undefined;
    cx.reporter.report("binding-in-is", at, { name, hint: advice?.hint ?? hint, fix });
  }
}
