// The dialect's expressions, and the positions in which they can become plain statements.
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { noExits } from "../frame.ts";
import { visitExpression } from "../javascript/expressions.ts";
import { unwrap } from "../javascript/operators.ts";
import { visitTarget } from "../javascript/targets.ts";
import { warnOfCommaSubject } from "../mistakes/bindings.ts";
import type { Form, FormSite, Role } from "../sites.ts";
import { visitArmsOf } from "./arms.ts";
import { isEager, visitComprehension } from "./comprehensions.ts";
import { bindsNames, visitCondition, visitPlainIs } from "./conditions.ts";
import { visitLazyBody } from "./deference.ts";

export type StatementForm = Ast.Match | Ast.Extenuate | Ast.Comprehension | Ast.Conditional;

/**
 * Where a form stands. As a "statement" its value is not used. As a "whole" initialiser or the like it is, and in both
 * its arms may jump out of it. Out of an "operand" they may not.
 */
export type Placement = "statement" | "whole" | "operand";

/** The form that `node` is, parentheses aside, if that is one that needs statements. */
export function statementForm(node: Ast.Expression | null): StatementForm | undefined {
  while (node?.type === "Parenthesized") node = node.expression;
  switch (node?.type) {
    case "Match":
    case "Extenuate":
      return node;
    case "Comprehension":
      return isEager(node) ? node : undefined;
    case "Conditional":
      return bindsNames(node.test) ? node : undefined;
    default:
      return undefined;
  }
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

export function visitPlaced(cx: Context, node: Ast.Expression, placement: Placement): void {
  const form = statementForm(node);
  if (form) visitForm(cx, form, placement);
  else visitExpression(cx, node);
}

/** `name = form`. */
export function assignsFormToName(node: Ast.Expression): node is Ast.Assignment {
  return (
    node.type === "Assignment" &&
    node.operator === "=" &&
    unwrap(node.target).type === "Identifier" &&
    !!statementForm(node.value)
  );
}

/** The expression of a statement. */
export function visitStatementExpression(cx: Context, node: Ast.Expression, placement: Placement): void {
  if (!assignsFormToName(node)) return visitPlaced(cx, node, placement);
  visitTarget(cx, node.target, true);
  visitPlaced(cx, node.value, "whole");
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

export function visitForm(cx: Context, node: Form, placement: Placement, role: Role = "read"): void {
  const { frame, scope } = cx;
  const { exits, jumps, innerVars } = frame;
  const earlierVars = innerVars.length;
  if (frame.host === null) cx.enterScope("form");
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
    jumps: false,
    vars: [],
    hosted: false,
  };
  cx.rewrite(site);
  cx.analysis.forms.set(node, site);

  receiver.forms++;
  if (placement === "operand") frame.exits = { ...noExits(), deferred: exits.deferred, outsideOperand: exits };
  const inner = placement === "statement" ? placement : "whole";
  const places = { blocks: inner, expressions: inner } as const;
  switch (node.type) {
    case "LazyValue":
      visitLazyBody(cx, node.mark, node.body);
      break;
    case "Is":
      visitPlainIs(cx, node);
      break;
    case "Match":
      warnOfCommaSubject(cx, node);
      visitArmsOf(cx, node.arms, places, node.subject);
      break;
    case "Extenuate":
      visitPlaced(cx, node.expression, inner);
      for (const arms of node.handlers) visitArmsOf(cx, arms, places);
      break;
    case "Comprehension":
      site.awaits = visitComprehension(cx, node);
      break;
    case "Conditional":
      visitBranches(cx, node);
  }
  frame.exits = exits;
  cx.scope = scope;
  receiver.forms--;
  site.awaits ||= frame.awaits > awaits;
  site.yields = frame.yields > yields;
  site.jumps = frame.jumps > jumps;
  site.vars = innerVars.slice(earlierVars);
  if (node.type === "Is" || statementForm(node) || site.vars.length > 0) site.hosted = cx.requestHost();
}

function visitBranches(cx: Context, { test, consequent, alternate }: Ast.Conditional): void {
  const { scope } = cx;
  visitCondition(cx, test);
  visitExpression(cx, consequent);
  cx.scope = scope;
  visitExpression(cx, alternate);
}
