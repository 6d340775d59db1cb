// Valid JavaScript that was probably meant as something else.
import { inBraces, replacing } from "../../../diagnostics/fixes.ts";
import { tokenAfter } from "../../1-parse/gaps.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { lookUp } from "../scope.ts";

// The `check…` functions run for a great many nodes. They hold no closure, as that costs an allocation on every call.

function unlessDeclared(cx: Context, name: string, warn: () => void): void {
  const { scope } = cx;
  cx.later(() => {
    if (!lookUp(scope, name)) warn();
  });
}

const isName = (node: Ast.Expression, name: string): boolean => node.type === "Identifier" && node.name === name;

/** Ruby's `end`, and `defer (a).close()`, which calls a function named `defer`. */
export function checkStatementLookalike(cx: Context, { expression }: Ast.ExpressionStatement): void {
  if (isName(expression, "end")) return warnOfEnd(cx, expression);
  for (let node: Ast.Expression | undefined = expression; node; node = leftPartOf(node)) {
    if (node.type === "Call" && isName(node.callee, "defer")) return warnOfDefer(cx, node.callee, expression);
    if (node.type === "Index" && isName(node.object, "defer")) return warnOfDefer(cx, node.object, expression);
  }
}

/** The expression that `node` starts with, if it starts with one. */
function leftPartOf(node: Ast.Expression): Ast.Expression | undefined {
  switch (node.type) {
    case "Call":
      return node.callee;
    case "Member":
    case "Index":
      return node.object;
    case "Assignment":
      return node.target;
    case "Binary":
      return node.left;
    case "Conditional":
      return node.test;
    case "Sequence":
      return node.expressions[0];
    case "Tagged":
      return node.tag;
    case "Update":
      return node.argument.start === node.start ? node.argument : undefined;
    case "Typed":
    case "Extenuate":
      return node.expression;
    default:
      return undefined;
  }
}

function warnOfEnd(cx: Context, word: Ast.Span): void {
  unlessDeclared(cx, "end", () => cx.reporter.report("stray-end", word));
}

function warnOfDefer(cx: Context, word: Ast.Span, { end }: Ast.Expression): void {
  const start = tokenAfter(cx.source, word.end);
  const bracket = cx.source[start];
  if (bracket !== "(" && bracket !== "[") return;
  const fix = inBraces({ start, end });
  unlessDeclared(cx, "defer", () => cx.reporter.report("defer-is-a-name", word, { bracket, fix }));
}

/** `match (a) ⏎ { … }`, which is a call and then a block. */
export function checkMatchCall(cx: Context, node: Ast.Call): void {
  if (isName(node.callee, "match")) warnOfMatchCall(cx, node);
}

function warnOfMatchCall(cx: Context, { callee, end }: Ast.Call): void {
  const brace = tokenAfter(cx.source, end);
  const { lines } = cx.reporter;
  if (cx.source[brace] !== "{" || lines.lineOf(brace) === lines.lineOf(end)) return;
  const edits = [
    { start: end, end, text: " {" },
    { start: brace, end: brace + 1, text: "" },
  ];
  unlessDeclared(cx, "match", () => {
    const gap = { start: end, end: brace };
    const title = "Move the brace up";
    const fix = cx.analysis.commentsIn(gap).length > 0 ? { title, edits } : replacing(gap, " ", title);
    cx.reporter.report("match-is-a-call", callee, { fix });
  });
}

/** `a === nil`, which misses `undefined`. */
export function checkNilComparison(cx: Context, node: Ast.Binary): void {
  if (node.operator !== "===" && node.operator !== "!==") return;
  if (isName(node.right, "nil")) warnOfNilComparison(cx, node, node.right, node.left);
  else if (isName(node.left, "nil")) warnOfNilComparison(cx, node, node.left, node.right);
}

function warnOfNilComparison(cx: Context, node: Ast.Binary, nil: Ast.Span, other: Ast.Span): void {
  const { operator } = node;
  const instead = operator === "===" ? "is nil" : "is not nil";
  const fix = replacing(node, `${cx.text(other)} ${instead}`, `Write \`${instead}\``);
  unlessDeclared(cx, "nil", () => cx.reporter.report("compared-with-nil", nil, { operator, instead, fix }));
}
