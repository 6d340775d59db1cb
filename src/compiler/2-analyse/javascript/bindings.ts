// Variables, and the patterns that declare them.
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { noteName, visitPlaced } from "../dialect/forms.ts";
import type { BindingKind } from "../scope.ts";
import { withComma } from "../types.ts";
import { foldable } from "../typescript/enum-values.ts";
import { visitExpression } from "./expressions.ts";
import { visitKey } from "./objects.ts";
import { noteAwait } from "./suspension.ts";

export function visitVariables(cx: Context, node: Ast.Variables, inLoopHead = false): void {
  const { kind } = node;
  const using = kind === "using" || kind === "await using";
  if (using) cx.analysis.needsLowering = true;
  if (kind === "await using") noteAwait(cx, node);
  if (kind === "var") noteVar(cx, node, inLoopHead);

  for (const declarator of node.declarators) {
    const { target, definite, annotation, initializer } = declarator;
    cx.erase(definite);
    cx.erase(annotation);
    if (target.type === "Identifier") {
      const binding = cx.declare(target, using ? "const" : kind);
      binding.initialisedAt ||= (initializer ?? target).end;
      if (binding.node === target) binding.hasOwnType = annotation !== null || givesType(initializer);
      if (kind === "const") {
        binding.holds = initializer?.type;
        binding.foldable = foldable(declarator);
      }
    } else {
      if (using) cx.reporter.report("invalid-using", target);
      declareTarget(cx, target, using ? "const" : kind);
    }
    if (initializer) {
      visitPlaced(cx, initializer, using ? "operand" : "whole");
      noteName(cx, initializer, target);
    } else if (!inLoopHead && (target.type !== "Identifier" || (kind !== "var" && kind !== "let"))) {
      const what = target.type === "Identifier" ? `\`${kind} ${target.name}\`` : "A destructuring declaration";
      cx.reporter.report("missing-initializer", target, { what });
    }
  }
}

function noteVar(cx: Context, node: Ast.Variables, inLoopHead: boolean): void {
  const { frame } = cx;
  if (!frame.exits.deferred && frame.receiver.forms === 0) return;
  frame.innerVars.push({ node, inLoopHead });
  cx.rewrite({ kind: "innerVar", start: node.start, end: node.declarators.at(-1)!.end, node, inLoopHead });
}

/** TypeScript takes no type from `null`, `undefined` or `[]`. */
function givesType(initializer: Ast.Expression | null): boolean {
  if (initializer?.type === "Literal") return initializer.raw !== "null";
  if (initializer?.type === "Identifier") return initializer.name !== "undefined";
  return initializer !== null && (initializer.type !== "Array" || initializer.elements.length > 0);
}

export function declareTarget(cx: Context, target: Ast.BindingTarget, kind: BindingKind): void {
  if (target.type === "Identifier") {
    cx.declare(target, kind);
    return;
  }
  for (const element of target.elements) {
    if (!element) continue;
    if (element.rest) checkRest(cx, element, element.initializer !== null);
    if (element.key) visitKey(cx, element.key);
    if (element.key?.type === "ComputedKey") noteParameterExpression(cx, element.key.expression);
    declareTarget(cx, element.target, kind);
    if (element.initializer) {
      visitExpression(cx, element.initializer);
      noteParameterExpression(cx, element.initializer);
    }
  }
}

export function noteParameterExpression(cx: Context, node: Ast.Expression): void {
  if (cx.frame.inParameters) cx.parameterExpressions?.push(node);
}

/** A rest element with anything after it has a comma after it. */
export function checkRest(cx: Context, element: Ast.Span, hasDefault: boolean): void {
  if (hasDefault || withComma(cx.source, element).end > element.end) cx.reporter.report("invalid-rest", element);
}

export function boundNames(target: Ast.BindingTarget): Ast.Identifier[] {
  if (target.type === "Identifier") return [target];
  return target.elements.flatMap((element) => (element ? boundNames(element.target) : []));
}
