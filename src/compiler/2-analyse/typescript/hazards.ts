// The places where only taking a type out would leave other JavaScript than TypeScript makes, or none at all.
import { tokenAfter } from "../../1-parse/gaps.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";

/** The operators that bind at least as tightly as `as`. */
const TIGHT = new Set("< > <= >= in instanceof << >> >>> + - * / % **".split(" "));
const WORD_START = /[\w$\\\u0080-\uffff]/;

function withoutTypes(node: Ast.Expression): Ast.Expression {
  while (node.type === "Typed") node = node.expression;
  return node;
}

export function parenthesize(cx: Context, { start, end }: Ast.Span): void {
  cx.analysis.sites.push({ kind: "parentheses", start, end });
}

/** Erases what follows an expression. A space stays where two tokens would join: `1!.toString()`, `/a/!in b`. */
export function eraseSuffix(cx: Context, node: Ast.Typed): void {
  const next = cx.source[node.end] ?? "";
  const value = withoutTypes(node);
  const joins = next === "." ? value.type === "Literal" && value.kind === "number" : WORD_START.test(next);
  cx.erase({ start: node.expression.end, end: node.end }, joins ? " " : null);
}

/** Erases a statement. A `;` stays before a string, which could otherwise become a directive such as "use strict". */
export function eraseStatement(cx: Context, node: Ast.Statement): void {
  const next = cx.source[tokenAfter(cx.source, node.end)];
  cx.erase(node, next === '"' || next === "'" ? ";" : null);
}

/** `"use strict" as T` is no directive, and must not become one. */
export function keepFromDirective(cx: Context, { expression }: Ast.ExpressionStatement): void {
  const value = withoutTypes(expression);
  if (value !== expression && value.type === "Literal" && value.kind === "string") parenthesize(cx, expression);
}

/** A cast applies to all that is before it, up to an operator looser than `<`: `a + b as T * c` is `(a + b) * c`. */
export function groupCasts(cx: Context, node: Ast.Binary): void {
  const { left, operator, right } = node;
  if (operator === "**" && left.type === "Typed" && !cx.groupedCasts.has(left)) {
    const { type } = withoutTypes(left);
    if (type === "Unary" || type === "Await") parenthesize(cx, left);
  }
  if (right.type !== "Binary" || !TIGHT.has(operator)) return;
  const operands: Ast.Expression[] = [right];
  for (const operand of operands) {
    if (operand.type === "Binary") operands.push(operand.left, operand.right);
    else if (operand.type === "Typed" && operand.kind === "cast" && operand.end < right.end) {
      if (!cx.groupedCasts.has(operand)) parenthesize(cx, { start: node.start, end: operand.end });
      cx.groupedCasts.add(operand);
    }
  }
}
