// Valid JavaScript that was probably meant as something else.
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { lookUp } from "../scope.ts";

function ifUnbound(cx: Context, name: string, warn: () => void): void {
  const { scope } = cx;
  cx.later(() => {
    if (!lookUp(scope, name)) warn();
  });
}

export function warnOfLookalike(cx: Context, { start, expression }: Ast.ExpressionStatement): void {
  if (expression.type === "Identifier" && expression.name === "end") {
    ifUnbound(cx, "end", () => cx.reporter.report("stray-end", expression));
  } else if (cx.source.startsWith("defer", start)) {
    const bracket = /^defer\s*([([])/.exec(cx.source.slice(start, start + 80))?.[1];
    if (bracket)
      ifUnbound(cx, "defer", () => cx.reporter.report("defer-is-a-name", { start, end: start + 5 }, { bracket }));
  }
}

export function warnOfMatchCall(cx: Context, { callee, end }: Ast.Call): void {
  if (callee.type !== "Identifier" || callee.name !== "match" || !/^\s*\n\s*\{/.test(cx.source.slice(end, end + 80)))
    return;
  ifUnbound(cx, "match", () => cx.reporter.report("match-is-a-call", callee));
}

export function warnOfNilComparison(cx: Context, { left, operator, right }: Ast.Binary): void {
  const nil = isNil(right) ? right : isNil(left) ? left : undefined;
  if (!nil || (operator !== "===" && operator !== "!==")) return;
  const instead = operator === "===" ? "is nil" : "is not nil";
  ifUnbound(cx, "nil", () => cx.reporter.report("compared-with-nil", nil, { operator, instead }));
}

const isNil = (node: Ast.Expression): boolean => node.type === "Identifier" && node.name === "nil";
