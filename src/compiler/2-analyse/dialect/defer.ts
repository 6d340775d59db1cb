import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { noExits } from "../frame.ts";
import { unwrap } from "../javascript/operators.ts";
import { isDeclaration, visitBody } from "../javascript/statements.ts";
import { warnOfIdleDefer } from "../mistakes/defers.ts";
import type { Deferred } from "../sites.ts";

const HINTS = {
  module: "A module does not end. Put the code in a `{ }` block or a function.",
  case: "Put braces around the statements of the `case`.",
  body: "Move the condition inside: `defer if (…) …`.",
};

export function visitDefer(cx: Context, node: Ast.Defer): Deferred {
  const { frame } = cx;
  const { body } = node;
  const { exits, awaits } = frame;
  const earlierVars = frame.innerVars.length;
  frame.exits = noExits();
  frame.exits.deferred = true;
  if (isDeclaration(body) || body.type === "Variables") cx.reporter.report("deferred-declaration", body);
  else visitBody(cx, body);
  frame.exits = exits;
  frame.guardsReturns = true;
  warnOfOpeningToClose(cx, body);
  warnOfIdleDefer(cx, body);
  return { node, awaits: frame.awaits > awaits, vars: frame.innerVars.slice(earlierVars) };
}

/** `owner` is an `if` that has nothing but this `defer`. */
export function visitMisplacedDefer(cx: Context, node: Ast.Defer, place: keyof typeof HINTS, owner?: Ast.If): void {
  const edits = owner && [
    { start: owner.start, end: owner.start, text: "defer " },
    { start: node.start, end: node.body.start, text: "" },
  ];
  cx.reporter.report(
    "misplaced-defer",
    { start: node.start, end: node.start + "defer".length },
    { hint: HINTS[place], fix: edits && { edits } },
  );
  visitDefer(cx, node);
}

function warnOfOpeningToClose(cx: Context, body: Ast.Statement): void {
  if (body.type === "Block" && body.body.length === 1) return warnOfOpeningToClose(cx, body.body[0]);
  if (body.type !== "ExpressionStatement") return;
  const call = withoutAwait(body.expression);
  if (call.type !== "Call" || call.callee.type !== "Member" || call.callee.property.name !== "close") return;
  const target = withoutAwait(call.callee.object);
  if (target.type !== "Identifier") return;
  cx.later(() => {
    if (cx.analysis.bindingOf(target)?.lazy) cx.reporter.report("defer-opens-to-close", target, { name: target.name });
  });
}

function withoutAwait(node: Ast.Expression): Ast.Expression {
  const inner = unwrap(node);
  return inner.type === "Await" ? unwrap(inner.argument) : inner;
}
