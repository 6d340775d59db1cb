// An arm's block has the value of its last statement.
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { warnOfJoinedLine } from "../mistakes/joined-lines.ts";
import { visitStatementExpression } from "./forms.ts";

/** Notes the statements that give a block's value, and reports the ends that give none. */
export function findValues(cx: Context, block: Ast.Block): void {
  if (readsAsObject(block)) return refuseObject(cx, block);
  const values: Ast.ExpressionStatement[] = [];
  const refuse = (at: Ast.Span, problem: string): void => cx.reporter.report("missing-value", at, { problem });
  for (const node of endsOf(block)) {
    const isJoined = (node.type === "ExpressionStatement" || node.type === "Variables") && warnOfJoinedLine(cx, node);
    if (node.type === "ExpressionStatement") values.push(node);
    else if (isJoined) refuse(node, "this declaration takes in the line after it, for want of a `;`");
    else if (node.type === "If") refuse({ start: node.start, end: node.start + 2 }, "this `if` has no `else`");
    else if (!isWayOut(node))
      refuse(
        node,
        node.type === "Block" && node.body.length === 0 ? "this branch is empty" : "this statement gives none",
      );
  }
  for (const node of values) cx.valueStatements.add(node);
  cx.analysis.blockValues.set(block, values);
}

export const isWayOut = ({ type }: Ast.Statement): boolean => type === "Throw" || type === "Return" || type === "Jump";

/** The statements that can be the last to run in a block or a branch. An `if … else` stands for those of its branches. */
export function endsOf(node: Ast.Statement): Ast.Statement[] {
  const last = node.type === "Block" ? (node.body.findLast(({ type }) => type !== "Empty") ?? node) : node;
  if (last.type !== "If" || !last.otherwise) return [last];
  return [...last.branches.map(({ body }) => body), last.otherwise].flatMap(endsOf);
}

/** `{}`, `{ a }`, `{ a, b }` or `{ a: 1 }`. Other objects cannot be read as blocks at all. */
function readsAsObject({ body }: Ast.Block): boolean {
  if (body.length !== 1) return body.length === 0;
  const [first] = body;
  const node = first.type === "Labelled" ? first.body : first;
  if (node.type === "Block") return first.type === "Labelled" && readsAsObject(node);
  if (node.type !== "ExpressionStatement" || node.end > node.expression.end) return false;
  const parts = node.expression.type === "Sequence" ? node.expression.expressions : [node.expression];
  return first.type === "Labelled" || parts.every(({ type }) => type === "Identifier");
}

function refuseObject(cx: Context, { start, end }: Ast.Block): void {
  const edits = [
    { start, end: start, text: "(" },
    { start: end, end, text: ")" },
  ];
  cx.reporter.report("block-arm", { start, end: start + 1 }, { fix: { title: "Add parentheses", edits } });
}

/** Lowering writes this statement afresh, and declares its temporary variables. */
export function visitValueStatement(cx: Context, { expression }: Ast.ExpressionStatement): void {
  cx.frame.host = "generated";
  visitStatementExpression(cx, expression, "whole");
}
