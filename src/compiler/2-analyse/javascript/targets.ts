// The left side of an assignment is parsed as an expression, and checked here.
import { replacing } from "../../../diagnostics/fixes.ts";
import { tokenAfter } from "../../1-parse/gaps.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { eraseSuffix, parenthesize } from "../typescript/hazards.ts";
import { checkRest } from "./bindings.ts";
import { visitExpression } from "./expressions.ts";
import { checkBindingName } from "./names.ts";
import { visitKey } from "./objects.ts";

export function visitTarget(cx: Context, node: Ast.Expression, mayDestructure: boolean): void {
  if (node.type === "Identifier") {
    checkBindingName(cx.reporter, node);
    cx.refer(node, "write");
  } else if ((node.type === "Member" || node.type === "Index") && !node.optional) visitExpression(cx, node);
  else if (node.type === "Parenthesized") visitTarget(cx, node.expression, false);
  else if (node.type === "Typed" && node.kind !== "instantiation") {
    eraseSuffix(cx, node);
    // JavaScript refuses `for (async of …)`.
    if (node.expression.type === "Identifier" && node.expression.name === "async") parenthesize(cx, node.expression);
    visitTarget(cx, node.expression, false);
  } else if (node.type === "Array" && mayDestructure) {
    for (const element of node.elements) if (element) visitElement(cx, element, true);
  } else if (node.type === "Object" && mayDestructure) {
    for (const property of node.properties) visitProperty(cx, property);
  } else refuse(cx, node);
}

function visitElement(cx: Context, node: Ast.Expression | Ast.Spread, restMayDestructure: boolean): void {
  if (node.type === "Spread") {
    checkRest(cx, node, false);
    visitTarget(cx, node.argument, restMayDestructure);
  } else if (node.type === "Assignment" && node.operator === "=") visitExpression(cx, node);
  else visitTarget(cx, node, true);
}

function visitProperty(cx: Context, node: Ast.ObjectLiteral["properties"][number]): void {
  if (node.type === "Property") {
    visitKey(cx, node.key);
    visitElement(cx, node.value, false);
  } else if (node.type === "Shorthand") {
    visitTarget(cx, node.name, false);
    if (node.initializer) visitExpression(cx, node.initializer);
  } else if (node.type === "Spread") visitElement(cx, node, false);
  else refuse(cx, node);
}

function refuse(cx: Context, node: Ast.Expression | Ast.ObjectLiteral["properties"][number]): void {
  if (node.type === "Call" && node.callee.type === "Identifier" && node.callee.name === "def") {
    const hint = "A def needs a name. As a value, write an arrow function: `(x) => …`.";
    return cx.reporter.report("invalid-target", node, { hint });
  }
  const next = tokenAfter(cx.source, node.end);
  const fix = cx.source[next] === "=" ? replacing({ start: next, end: next + 1 }, "===") : undefined;
  cx.reporter.report("invalid-target", node, { hint: "To compare, write `===`.", fix });
}
