// Valid JavaScript that was probably meant as something else.
import { inBraces, replacing } from "../../../diagnostics/fixes.ts";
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
    if (!bracket) return;
    const word = { start, end: start + "defer".length };
    const fix = inBraces({ start: cx.source.indexOf(bracket, start), end: expression.end });
    ifUnbound(cx, "defer", () => cx.reporter.report("defer-is-a-name", word, { bracket, fix }));
  }
}

export function warnOfMatchCall(cx: Context, { callee, end }: Ast.Call): void {
  if (callee.type !== "Identifier" || callee.name !== "match" || !/^\s*\n\s*\{/.test(cx.source.slice(end, end + 80)))
    return;
  const fix = replacing({ start: end, end: cx.source.indexOf("{", end) }, " ", "Move the brace up");
  ifUnbound(cx, "match", () => cx.reporter.report("match-is-a-call", callee, { fix }));
}

export function warnOfNilComparison(cx: Context, { left, operator, right }: Ast.Binary): void {
  const nil = isNil(right) ? right : isNil(left) ? left : undefined;
  if (!nil || (operator !== "===" && operator !== "!==")) return;
  const instead = operator === "===" ? "is nil" : "is not nil";
  const other = cx.text(nil === right ? left : right);
  const fix = replacing({ start: left.start, end: right.end }, `${other} ${instead}`, `Write \`${instead}\``);
  ifUnbound(cx, "nil", () => cx.reporter.report("compared-with-nil", nil, { operator, instead, fix }));
}

const isNil = (node: Ast.Expression): boolean => node.type === "Identifier" && node.name === "nil";
