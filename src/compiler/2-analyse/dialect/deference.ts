// Deference values and names.
import { inserting } from "../../../diagnostics/fixes.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { declareTarget } from "../javascript/bindings.ts";
import { visitExpression } from "../javascript/expressions.ts";
import { visitBlock } from "../javascript/statements.ts";

const IDLE = ["Literal", "Template", "Array", "Comprehension"];

/** What runs when a deference is forced. */
export function visitLazyBody(cx: Context, mark: Ast.LazyMark | null, body: Ast.Expression | Ast.Block): void {
  cx.inFunction("deference", (frame) => {
    frame.async = mark?.async ?? false;
    frame.mark = mark;
    frame.host = "generated";
    if (body.type !== "Block") return visitExpression(cx, body);
    visitBlock(cx, body, "body");
    warnOfLostValue(cx, body.body.at(-1));
  });
}

/** People expect `deference { a + b }` to give the sum, and `deference { a: 1 }` an object. */
function warnOfLostValue(cx: Context, last: Ast.Statement | undefined): void {
  const statement = last?.type === "Labelled" ? last.body : last;
  if (statement?.type !== "ExpressionStatement") return;
  const { expression } = statement;
  const idle =
    expression.type === "Binary" ? !["&&", "||", "??"].includes(expression.operator) : IDLE.includes(expression.type);
  const fix = statement === last ? inserting(statement.start, "return ") : undefined;
  if (idle) cx.reporter.report("deference-loses-value", expression, { fix });
}

export function visitLazyDeclaration(cx: Context, node: Ast.LazyDeclaration): void {
  cx.declare(node.name, "const").lazy = "certain";
  cx.rewrite({ kind: "lazyDeclaration", start: node.start, end: node.end, node });
  cx.erase(node.annotation);
  visitLazyBody(cx, node.mark, node.value);
}

export function visitLazyParameter(cx: Context, node: Ast.Parameter, target: Ast.BindingTarget): void {
  if (target.type !== "Identifier") {
    cx.reporter.report("deference-destructured", target);
    return declareTarget(cx, target, "parameter");
  }
  cx.declare(target, "parameter").lazy = "maybe";
  cx.rewrite({ kind: "lazyParameter", start: node.start, end: node.end, node, owner: cx.frame.node });
  if (node.initializer) visitLazyBody(cx, null, node.initializer);
}
