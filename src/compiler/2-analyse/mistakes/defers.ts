// A `defer` that does nothing, or does it too soon.
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { unwrap } from "../javascript/operators.ts";

/** `defer x.close` and `defer () => …`. */
export function warnOfIdleDefer(cx: Context, body: Ast.Statement): void {
  if (body.type === "Block" && body.body.length === 1) return warnOfIdleDefer(cx, body.body[0]);
  if (body.type === "If") {
    for (const branch of body.branches) warnOfIdleDefer(cx, branch.body);
    if (body.otherwise) warnOfIdleDefer(cx, body.otherwise);
  }
  if (body.type !== "ExpressionStatement") return;
  const { expression } = body;
  const node = unwrap(expression);
  if (node.type === "Function") return warnOfFunction(cx, node);

  const { end } = expression;
  const warn = (): void =>
    cx.reporter.report("idle-defer", expression, {
      hint: `Write \`${cx.text(expression)}()\`.`,
      fix: { edits: [{ start: end, end, text: "()" }] },
    });
  // Reading a deference's `value`, or a deference name, runs its computation.
  if (node.type === "Index" || (node.type === "Member" && node.property.name !== "value")) warn();
  else if (node.type === "Identifier") cx.later(() => cx.analysis.bindingOf(node)?.lazy || warn());
}

function warnOfFunction(cx: Context, node: Ast.Func): void {
  const hint = "`defer` takes the statement itself: write `defer close()` or `defer { … }`.";
  const { kind, async, signature, start, body } = node;
  const plain = kind === "arrow" && !async && signature.parameters.list.length === 0 && body?.type !== "Parenthesized";
  const fix = plain ? { title: "Remove the arrow", edits: [{ start, end: body!.start, text: "" }] } : undefined;
  cx.reporter.report("idle-defer", node, { hint, fix });
}

/** `if (open) { defer close() }`, which in Go waits for the end of the function. */
export function warnOfDeferEndingBranch(cx: Context, node: Ast.If): void {
  const { branches, otherwise } = node;
  const alone = branches.length === 1 && !otherwise ? node : undefined;
  for (const { test, body } of branches) warnOfLastDefer(cx, body, test, alone);
  if (otherwise) warnOfLastDefer(cx, otherwise, null);
}

function warnOfLastDefer(cx: Context, body: Ast.Statement, test: Ast.Expression | null, alone?: Ast.If): void {
  const last = body.type === "Block" ? body.body.findLast(({ type }) => type !== "Empty") : undefined;
  if (last?.type !== "Defer") return;
  const word = { start: last.start, end: last.start + "defer".length };
  const moves = alone && body.type === "Block" && body.body.length === 1;
  const edits = alone && [
    { start: alone.start, end: alone.start, text: "defer " },
    { start: last.start, end: last.body.start, text: "" },
  ];
  const fix = moves && edits ? { title: "Put the condition inside the `defer`", edits } : undefined;
  cx.reporter.report("defer-runs-at-once", word, { condition: test ? cx.text(test) : "…", fix });
}
