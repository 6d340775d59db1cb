import { tokenAfter } from "../../1-parse/gaps.ts";
import { TYPE_KEYWORD } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { declareParameters, visitFunctionBody } from "../javascript/functions.ts";
import type { Binding } from "../scope.ts";
import { visitArmsOf } from "./arms.ts";
import { visitPlaced } from "./forms.ts";

const FORMS = "`def f(x) = expression`, or `def f(x) { … }`";
/** Visits the parameters and body of a def, whose frame has been entered. */
export function visitDef(cx: Context, node: Ast.Func, def: Ast.Token, isConstructor: boolean): void {
  const { frame } = cx;
  const { body, signature } = node;
  frame.mayYield = !isConstructor;
  const self = declareParametersAndSelf(cx, signature.parameters, node.kind === "method" && !isConstructor);
  cx.rewrite({ kind: "def", start: def.start, end: node.end, node, frame, self });

  if (body?.type === "DefExpression" && signature.returnType) refusePythonAssignment(cx, signature.returnType);

  frame.host = "generated";
  if (body?.type === "Block") visitFunctionBody(cx, signature.parameters, body);
  else if (body?.type === "DefExpression") visitPlaced(cx, body.expression, "whole");
  else if (body?.type === "DefRecovery") {
    frame.guardsReturns = true;
    if (!node.async) cx.analysis.returnedCalls.set(body, (frame.returnedCalls = []));
    const { bindings } = visitFunctionBody(cx, signature.parameters, body.body);
    frame.guardsReturns = false;
    frame.returnedCalls = null;
    // The body becomes the block of a `try`, so the arms share its `var`s and nothing else.
    const shared = [...(bindings ?? [])].filter(([, { kind, redeclared }]) => kind === "var" || redeclared);
    cx.enterScope("body").bindings = new Map(shared);
    for (const arms of body.handlers) visitArmsOf(cx, arms, { blocks: "statement", expressions: "whole" });
    cx.leaveScope();
  }
}

function declareParametersAndSelf(cx: Context, parameters: Ast.Parameters, maySelf: boolean): Binding | null {
  const [first] = parameters.list;
  const hasSelf = maySelf && first?.target.type === "Identifier" && first.target.name === "self";
  const expressions: Ast.Expression[] = [];
  if (hasSelf) cx.parameterExpressions = expressions;
  declareParameters(cx, parameters);
  cx.parameterExpressions = null;
  if (!hasSelf) return null;

  if (first.initializer || first.marks.length > 0) cx.reporter.report("invalid-self", first);
  const self = cx.scope.bindings!.get("self")!;
  // `self` is declared in the body, which defaults cannot see. So a default that uses it gets a `self` of its own.
  cx.later(() => {
    for (const node of expressions) {
      if (!cx.analysis.referencesIn(node).some((name) => cx.analysis.bindingOf(name) === self)) continue;
      cx.rewrite({ kind: "selfInParameter", start: node.start, end: node.end, node });
    }
  });
  return self;
}

/** Python's `def f(x): ⏎ y = x` reads as a def whose return type is `y`. No real type is written like that. */
function refusePythonAssignment(cx: Context, returnType: Ast.Span): void {
  cx.later(() => {
    const { analysis, reporter } = cx;
    const [type] = analysis.typeTokens.namesWithin(returnType, "reference");
    const colon = { start: returnType.start, end: returnType.start + 1 };
    if (type?.end !== returnType.end || type.start !== tokenAfter(cx.source, colon.end)) return;
    if (!/^[a-z_]\w*$/.test(type.name) || TYPE_KEYWORD.test(type.name)) return;
    if (reporter.lines.lineOf(type.start) === reporter.lines.lineOf(colon.start)) return;
    if (analysis.commentsIn(returnType).length > 0) return;
    reporter.report("foreign-syntax", colon, { habit: "A colon after `def`", hint: `Write ${FORMS}.` });
  });
}

/** Python's `def f(x):` and Ruby's `def f(x) … end` both read as an overload, which has no body. */
export function bodilessDefHint({ signature }: Ast.Func): string {
  const rule = signature.returnType
    ? "A colon starts a return type, not a body."
    : "A body goes after `=` or in braces.";
  return `${rule} Write ${FORMS}.`;
}
