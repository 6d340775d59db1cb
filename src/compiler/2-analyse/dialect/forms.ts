// The dialect's expressions, and the positions in which they can become plain statements.
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { visitExpression } from "../javascript/expressions.ts";
import { warnOfCommaSubject } from "../mistakes/bindings.ts";
import type { Form, FormSite, Role } from "../sites.ts";
import { visitComprehension } from "./comprehensions.ts";
import { visitLazyBody } from "./deference.ts";
import { visitArmsOf, visitIs } from "./patterns.ts";

export type StatementForm = Ast.Match | Ast.Extenuate | Ast.Comprehension;

/** The form that `node` is, parentheses aside, if that is one that needs statements. */
export function statementForm(node: Ast.Expression | null): StatementForm | undefined {
  while (node?.type === "Parenthesized") node = node.expression;
  if (node === null) return undefined;
  return node.type === "Match" || node.type === "Extenuate" || (node.type === "Comprehension" && node.kind === "array")
    ? node
    : undefined;
}

/** Whether a statement's value is such a form, so that the form's statements can come just before it. */
export function hasLeadingForm(node: Ast.Statement): boolean {
  switch (node.type) {
    case "ExpressionStatement": {
      const { expression } = node;
      return !!statementForm(
        expression.type === "Assignment" && expression.operator === "=" ? expression.value : expression,
      );
    }
    case "Variables":
      return node.declarators.some(({ initializer }) => statementForm(initializer));
    case "Return":
    case "Throw":
      return !!statementForm(node.argument);
    case "Export":
      return node.declaration.type === "ExpressionStatement"
        ? !!statementForm(node.declaration.expression)
        : hasLeadingForm(node.declaration);
    default:
      return false;
  }
}

/** An expression whose value nobody wants. Only here may arms be blocks. */
export function visitWholeStatement(cx: Context, node: Ast.Expression): void {
  const form = statementForm(node);
  if (form) visitForm(cx, form, true);
  else visitExpression(cx, node);
}

/** Notes that `node`, if it is a form, has `operator` beside it. */
export function noteOperand(cx: Context, node: Ast.Expression, operator: string): void {
  cx.later(() => {
    const site = cx.analysis.forms.get(node);
    if (site) site.operator = operator;
  });
}

/** Names a deference that has been visited after what it is assigned to, as JavaScript does a function. */
export function noteName(
  cx: Context,
  node: Ast.Expression | null,
  target: Ast.Expression | Ast.Key | Ast.Destructuring,
): void {
  if (node?.type === "LazyValue" && (target.type === "Identifier" || target.type === "PrivateName")) {
    cx.analysis.forms.get(node)!.name = target.name;
  }
}

export function visitForm(cx: Context, node: Form, wholeStatement: boolean, role: Role = "read"): void {
  const { frame } = cx;
  const suspensions = frame.awaits + frame.yields;
  if (node.type === "Match") visitExpression(cx, node.subject);
  const { awaits, yields, receiver } = frame;
  const { start, end } = node;
  const site: FormSite = {
    kind: "form",
    start,
    end,
    node,
    frame,
    role,
    operator: null,
    name: null,
    awaits: false,
    yields: false,
    subjectSuspends: awaits + yields > suspensions,
    hosted: false,
    looped: frame.exits.inLoop,
  };
  cx.rewrite(site);
  cx.analysis.forms.set(node, site);

  receiver.forms++;
  switch (node.type) {
    case "LazyValue":
      visitLazyBody(cx, node.mark.async, node.body);
      break;
    case "Is":
      site.hosted = cx.requestHost();
      visitIs(cx, node);
      break;
    case "Match":
      warnOfCommaSubject(cx, node);
      visitArmsOf(cx, "match", node.arms, wholeStatement, node.subject);
      break;
    case "Extenuate":
      if (node.expression.type === "Match") visitForm(cx, node.expression, wholeStatement);
      else visitExpression(cx, node.expression);
      for (const arms of node.handlers) visitArmsOf(cx, "extenuate", arms, wholeStatement);
      break;
    case "Comprehension":
      site.awaits = visitComprehension(cx, node);
  }
  receiver.forms--;
  site.awaits ||= frame.awaits > awaits;
  site.yields = frame.yields > yields;
  if (node.type === "Match" && (site.awaits || site.yields)) site.hosted = cx.requestHost();
}
