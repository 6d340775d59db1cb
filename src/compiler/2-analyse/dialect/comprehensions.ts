import { replacing } from "../../../diagnostics/fixes.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { declareTarget } from "../javascript/bindings.ts";
import { visitExpression } from "../javascript/expressions.ts";
import { noteAwait } from "../javascript/suspension.ts";
import { warnOfDots, warnOfEmptyRange } from "../mistakes/ranges.ts";
import { visitCondition } from "./conditions.ts";

export const isEager = ({ kind }: Ast.Comprehension): boolean => kind === "array" || kind === "object";

/** Returns whether it is an async generator. */
export function visitComprehension(cx: Context, node: Ast.Comprehension): boolean {
  if (isEager(node)) {
    visitClauses(cx, node);
    return false;
  }
  const frame = cx.enterFrame("lazyComprehension");
  frame.async = true;
  frame.host = "generated";
  visitClauses(cx, node);
  cx.leaveFrame();
  return frame.awaits > 0;
}

function visitClauses(cx: Context, { clauses, key, element }: Ast.Comprehension): void {
  const { scope } = cx;
  for (const clause of clauses) {
    if (clause.type === "IfClause") {
      visitCondition(cx, clause.test);
      continue;
    }
    if (clause.word.text === "in")
      cx.reporter.report("for-in-comprehension", clause.word, { fix: replacing(clause.word, "of") });
    if (clause.await) noteAwait(cx, clause.await);
    visitIterable(cx, clause.source);
    cx.enterScope("block");
    declareTarget(cx, clause.target, "const");
    if (clause.index) cx.declare(clause.index, "const");
  }
  if (key) visitExpression(cx, key.expression);
  visitExpression(cx, element);
  cx.scope = scope;
}

export function visitIterable(cx: Context, node: Ast.Expression | Ast.Range): void {
  if (node.type !== "Range") {
    warnOfDots(cx, node);
    return visitExpression(cx, node);
  }
  warnOfEmptyRange(cx, node);
  for (const part of [node.from, node.to, node.step]) if (part) visitExpression(cx, part);
}
