import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { declareParameters, visitFunctionBody } from "../javascript/functions.ts";
import type { Binding } from "../scope.ts";
import { visitArmsOf } from "./arms.ts";
import { visitPlaced } from "./forms.ts";

const FORMS = "`def f(x) = expression`, or `def f(x) { … }`";
/** In `def f(x): ⏎ y = x`, the `y` would be a return type. No real type is spelled like that. */
const PYTHON_ASSIGNMENT =
  /^:[ \t]*[\r\n]\s*(?!(?:any|bigint|boolean|false|never|null|number|object|string|symbol|this|true|undefined|unknown|void)$)[a-z_]\w*$/;

/** Visits the parameters and body of a def, whose frame has been entered. */
export function visitDef(cx: Context, node: Ast.Func, def: Ast.Token, isConstructor: boolean): void {
  const { frame } = cx;
  const { body, signature } = node;
  frame.mayYield = !isConstructor;
  const self = declareParametersAndSelf(cx, signature.parameters, node.kind === "method" && !isConstructor);
  cx.rewrite({ kind: "def", start: def.start, end: node.end, node, frame, self });

  if (body?.type === "DefExpression" && signature.returnType && PYTHON_ASSIGNMENT.test(cx.text(signature.returnType))) {
    const colon = { start: signature.returnType.start, end: signature.returnType.start + 1 };
    cx.reporter.report("foreign-syntax", colon, { habit: "A colon after `def`", hint: `Write ${FORMS}.` });
  }

  frame.host = "generated";
  if (body?.type === "Block") visitFunctionBody(cx, signature.parameters, body);
  else if (body?.type === "DefExpression") visitPlaced(cx, body.expression, "whole");
  else if (body?.type === "DefRecovery") {
    frame.guardsReturns = true;
    const { bindings } = visitFunctionBody(cx, signature.parameters, body.body);
    frame.guardsReturns = false;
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
  // Defaults run before the body, where `self` is declared.
  cx.later(() => {
    for (const node of expressions) {
      if (!cx.analysis.referencesIn(node).some((name) => cx.analysis.bindingOf(name) === self)) continue;
      cx.rewrite({ kind: "selfInParameter", start: node.start, end: node.end, node });
    }
  });
  return self;
}

/** Python's `def f(x):` and Ruby's `def f(x) … end` can both be read as an overload. */
export function bodilessDefHint(cx: Context, { signature }: Ast.Func): string {
  if (signature.returnType) return `A colon starts a return type, not a body. Write ${FORMS}.`;
  const usesEnd = /^\s*end\s*$/m.test(cx.source.slice(signature.end, signature.end + 2000));
  return usesEnd ? `A body goes in braces, with no \`end\`. Write ${FORMS}.` : `Write ${FORMS}.`;
}
