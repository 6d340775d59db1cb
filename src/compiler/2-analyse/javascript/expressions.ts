import { inParentheses } from "../../../diagnostics/fixes.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { bindsNames } from "../dialect/conditions.ts";
import { noteName, noteOperand, visitForm } from "../dialect/forms.ts";
import { checkMatchCall, checkNilComparison } from "../dialect/lookalikes.ts";
import { refuseAngleCast, visitJsx } from "../jsx.ts";
import type { Role } from "../sites.ts";
import { eraseSuffix, groupCasts } from "../typescript/hazards.ts";
import { usePrivateName, visitClass } from "./classes.ts";
import { visitFunction } from "./functions.ts";
import { checkName, checkPropertyName } from "./names.ts";
import { visitObject } from "./objects.ts";
import { checkBinary, checkDelete, checkRegex, unwrap } from "./operators.ts";
import { visitSurrounding } from "./surroundings.ts";
import { noteAwait, noteYield } from "./suspension.ts";
import { visitTarget } from "./targets.ts";

/** Loops down the side on which expressions grow, so that a long sum or chain of calls takes no stack. */
export function visitExpression(cx: Context, node: Ast.Expression | Ast.Spread, role: Role = "read"): void {
  for (;;) {
    switch (node.type) {
      case "Identifier":
        return visitName(cx, node, role);
      case "Member":
      case "Index": {
        const { object }: Ast.Member | Ast.Index = node;
        if (node.type === "Index") visitExpression(cx, node.index);
        else visitMemberName(cx, node);
        if (object.type === "Super" && !node.optional)
          return visitSurrounding(cx, object, "super", role, node.type === "Member" ? node.property.name : null);
        node = object;
        if (role !== "constructed") role = "read";
        continue;
      }
      case "Literal":
        if (node.kind === "regex") checkRegex(cx, node);
        return;
      case "Call":
        cx.erase(node.typeArguments);
        for (const argument of node.arguments) visitExpression(cx, argument);
        if (node.callee.type === "Super" && !node.optional) return visitSurrounding(cx, node.callee, "super()", role);
        checkMatchCall(cx, node);
        node = node.callee;
        role = "callee";
        continue;
      case "This":
        return visitSurrounding(cx, node, "this", role);
      case "Binary":
        checkBinary(cx, node);
        groupCasts(cx, node);
        checkNilComparison(cx, node);
        if (node.left.type === "Is") noteOperand(cx, node.left, node.operator);
        if (node.right.type === "Is") noteOperand(cx, node.right, node.operator);
        visitExpression(cx, node.right);
        if (node.left.type === "PrivateName" && node.operator === "in") return usePrivateName(cx, node.left);
        node = node.left;
        break;
      case "Assignment":
        visitTarget(cx, node.target, node.operator === "=");
        visitExpression(cx, node.value);
        return noteName(cx, node.value, node.target);
      case "Function":
        return visitFunctionExpression(cx, node);
      case "Unary":
        if (node.operator === "delete") checkDelete(cx, node);
        role = node.operator === "typeof" ? "typeof" : "read";
        node = node.argument;
        continue;
      case "Parenthesized":
        node = node.expression;
        if (role === "constructed") role = "read";
        continue;
      case "Object":
        return visitObject(cx, node, role);
      case "Array":
        for (const element of node.elements) if (element) visitExpression(cx, element);
        return;
      case "Conditional":
        if (bindsNames(node.test)) return visitForm(cx, node, "operand", role);
        visitExpression(cx, node.test);
        visitExpression(cx, node.consequent);
        node = node.alternate;
        break;
      case "Update":
        return visitTarget(cx, node.argument, false);
      case "New":
        for (const argument of node.arguments) visitExpression(cx, argument);
        node = node.callee;
        role = "constructed";
        continue;
      case "Typed":
        eraseSuffix(cx, node);
        node = node.expression;
        continue;
      case "Spread":
        node = node.argument;
        break;
      case "Await":
        noteAwait(cx, node);
        node = node.argument;
        break;
      case "Tagged":
        if (node.optional) cx.reporter.report("invalid-chain", node.template);
        visitExpression(cx, node.template);
        node = node.tag;
        role = "callee";
        continue;
      default:
        return visitRareExpression(cx, node, role);
    }
    role = "read";
  }
}

function visitRareExpression(cx: Context, node: Ast.Expression, role: Role): void {
  switch (node.type) {
    case "Template":
    case "Sequence":
      if (node.type === "Template") cx.analysis.templates.push({ start: node.start, end: node.end });
      for (const expression of node.expressions) visitExpression(cx, expression);
      return;
    case "Yield":
      noteYield(cx, node);
      if (node.argument) visitExpression(cx, node.argument);
      return;
    case "JsxElement":
      return visitJsx(cx, node);
    case "Class":
      return visitClass(cx, node, true);
    case "ImportCall":
      return visitImportCall(cx, node, role);
    case "NewTarget":
      return visitSurrounding(cx, node, "new.target", role);
    case "Super":
      return cx.reporter.report("misplaced-word", node, {
        word: "super",
        place: "in `super()`, `super.name` or `super[key]`",
      });
    case "PrivateName":
      return cx.reporter.report("misplaced-word", node, {
        word: node.name,
        place: "after `.` or before `in`. A comment starts with `//`",
      });
    case "AngleCast":
      return refuseAngleCast(cx, node);
    case "LazyValue":
    case "Match":
    case "Extenuate":
    case "Is":
    case "Comprehension":
      return visitForm(cx, node, "operand", role);
  }
}

function visitName(cx: Context, node: Ast.Identifier, role: Role): void {
  checkName(cx.reporter, node);
  if (node.name === "arguments") return visitSurrounding(cx, node, "arguments", role);
  if (node.name === "nil") cx.analysis.usesDialect = true;
  cx.refer(node, role);
}

function visitMemberName(cx: Context, { object, property }: Ast.Member): void {
  checkPropertyName(cx.reporter, property);
  if (property.type !== "PrivateName") return;
  if (object.type === "Super") cx.reporter.report("invalid-name", property, { name: property.name });
  else usePrivateName(cx, property);
}

function visitFunctionExpression(cx: Context, node: Ast.Func): void {
  if (!node.name) return visitFunction(cx, node, node.kind === "arrow" ? undefined : "function");
  cx.enterScope("block");
  cx.declare(node.name, "function");
  visitFunction(cx, node, "function");
  cx.leaveScope();
}

function visitImportCall(cx: Context, node: Ast.ImportCall, role: Role): void {
  if (role === "constructed")
    cx.reporter.report("needs-parentheses", node, {
      what: "`import()` after `new`",
      hint: "",
      fix: inParentheses(node),
    });
  if (node.deferred) cx.analysis.needsLowering = true;
  const path = unwrap(node.specifier);
  if (path.type === "Literal" && path.kind === "string") cx.analysis.requests.push({ path, dynamic: true });
  else if (path.type === "Template" && path.expressions.length === 0) {
    const { start, end } = path;
    cx.analysis.requests.push({
      path: { type: "Literal", start, end, kind: "string", raw: cx.text(path) },
      dynamic: true,
    });
  }
  visitExpression(cx, node.specifier);
  if (node.options) visitExpression(cx, node.options);
}
