import { removing } from "../../../diagnostics/fixes.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { bodilessDefHint, visitDef } from "../dialect/def.ts";
import { visitLazyParameter } from "../dialect/deference.ts";
import { statementForm, visitPlaced } from "../dialect/forms.ts";
import type { Receiver } from "../frame.ts";
import type { Scope } from "../scope.ts";
import { eraseSignature, withComma } from "../types.ts";
import { modifiersOf, visitModifiers } from "../typescript/parameter-properties.ts";
import { checkRest, declareTarget, noteParameterExpression } from "./bindings.ts";
import { visitExpression } from "./expressions.ts";
import { visitBlock } from "./statements.ts";

/** `receiver` is left out for an arrow. */
export function visitFunction(cx: Context, node: Ast.Func, receiver?: Receiver["kind"], isConstructor = false): void {
  const { body, signature } = node;
  const { parameterExpressions } = cx;
  const frame = cx.enterFrame(receiver ? "function" : "arrow", receiver);
  cx.parameterExpressions = null;
  frame.node = node;
  frame.isConstructor = isConstructor;
  frame.async = node.async;
  frame.mayYield = node.generator;
  eraseSignature(cx, node);

  if (node.def) visitDef(cx, node, node.def, isConstructor);
  else {
    declareParameters(cx, signature.parameters);
    if (body?.type === "Block") visitFunctionBody(cx, signature.parameters, body);
    else if (body) visitArrowBody(cx, body as Ast.Expression);
  }
  frame.generator = node.generator || frame.yields > 0;
  cx.parameterExpressions = parameterExpressions;
  cx.leaveFrame();
}

export function visitFunctionBody(cx: Context, { list }: Ast.Parameters, body: Ast.Block): Scope {
  for (const directive of directivesOf(body.body)) {
    if (directive.raw.slice(1, -1) !== "use strict") continue;
    const simple = list.every(
      ({ marks, target, initializer }) => target.type !== "Destructuring" && !initializer && marks[0]?.text !== "...",
    );
    if (!simple) cx.reporter.report("invalid-directive", directive, { fix: removing(directive, "it") });
  }
  return visitBlock(cx, body, "body");
}

/** The string literals at the start of a body, such as "use strict". */
export function directivesOf(body: Ast.Statement[]): Ast.Literal[] {
  const directives: Ast.Literal[] = [];
  for (const node of body) {
    if (node.type !== "ExpressionStatement" || node.expression.type !== "Literal" || node.expression.kind !== "string")
      break;
    directives.push(node.expression);
  }
  return directives;
}

function visitArrowBody(cx: Context, body: Ast.Expression): void {
  cx.frame.host = body;
  cx.frame.hostKind = "arrowBody";
  if (statementForm(body)) cx.requestHost();
  visitPlaced(cx, body, "whole");
}

export function declareParameters(cx: Context, { list }: Ast.Parameters): void {
  cx.frame.inParameters = true;
  for (const parameter of list) {
    const { marks, target, initializer } = parameter;
    if (target.type === "This") {
      if (parameter !== list[0] || cx.frame.kind !== "function" || initializer || marks.length > 0) {
        cx.reporter.report("invalid-name", target, { name: "this" });
      }
      cx.erase(withComma(cx.source, parameter));
      continue;
    }
    cx.erase(parameter.optional);
    cx.erase(parameter.annotation);
    if (initializer) noteParameterExpression(cx, initializer);
    if (marks.length > 0) checkMarks(cx, parameter);
    if (marks[0]?.text === "deference") visitLazyParameter(cx, parameter, target);
    else {
      declareTarget(cx, target, "parameter");
      if (initializer) visitExpression(cx, initializer);
    }
  }
  cx.frame.inParameters = false;
}

function checkMarks(cx: Context, parameter: Ast.Parameter): void {
  const { marks, initializer } = parameter;
  if (modifiersOf(parameter).length > 0) visitModifiers(cx, parameter);
  else if (marks.length > 1) cx.reporter.report("deference-destructured", parameter);
  else if (marks[0].text === "...") checkRest(cx, parameter, initializer !== null);
}

/** A function with no body is an overload, so another of its name must follow. */
export function checkOverload(cx: Context, statement: Ast.Statement, next: Ast.Statement | undefined): void {
  const node = statement.type === "Export" ? statement.declaration : statement;
  if (node.type !== "Function" || node.body !== null) return;
  const after = next?.type === "Export" ? next.declaration : next;
  if (after?.type === "Function" && after.name?.name === node.name?.name) return;
  reportMissingBody(cx, node, node.name ?? node);
}

export function reportMissingBody(cx: Context, node: Ast.Func, name: Ast.Span): void {
  const hint = node.def ? bodilessDefHint(node) : "Add `{ … }`. An overload must be followed by its implementation.";
  cx.reporter.report("missing-body", name, { name: cx.text(name), hint });
}
