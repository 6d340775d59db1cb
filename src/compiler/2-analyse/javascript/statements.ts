import { inBraces } from "../../../diagnostics/fixes.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { analyseLayout } from "../layouts/index.ts";
import { visitDefer, visitMisplacedDefer } from "../dialect/defer.ts";
import { visitLazyDeclaration } from "../dialect/deference.ts";
import { visitValueStatement } from "../dialect/block-values.ts";
import { bindsNames, visitCondition } from "../dialect/conditions.ts";
import { hasLeadingForm, visitStatementExpression } from "../dialect/forms.ts";
import { checkStatementLookalike } from "../dialect/lookalikes.ts";
import { warnOfDeferEndingBranch } from "../mistakes/defers.ts";
import type { Scope, ScopeKind } from "../scope.ts";
import type { BlockSite, Deferred } from "../sites.ts";
import { declareErased, isOnlyTypes, refuseUnerasable } from "../types.ts";
import { visitEnum } from "../typescript/enums.ts";
import { eraseStatement, keepFromDirective } from "../typescript/hazards.ts";
import { declareTarget, visitVariables } from "./bindings.ts";
import { visitClass } from "./classes.ts";
import { visitExpression } from "./expressions.ts";
import { checkOverload, visitFunction } from "./functions.ts";
import { visitJump, visitLabelled, visitLoop, visitReturn, visitSwitch } from "./control.ts";
import { visitExport, visitExportNames, visitImport } from "./modules.ts";

const SEMICOLON = 59;

/** Visits a list of statements, and returns its `defer`s. */
export function visitStatements(cx: Context, list: Ast.Statement[], place: "block" | "case"): Deferred[] | null {
  let defers: Deferred[] | null = null;
  let previous: Ast.Statement | undefined;
  for (const node of list) {
    if (previous) visitGap(cx, previous, node);
    if (node.type === "Defer" && place === "block") (defers ??= []).push(visitDefer(cx, node));
    else visitListed(cx, node, place);
    previous = node;
  }
  if (previous) visitGap(cx, previous, undefined);
  return defers;
}

/** Looks at a statement that has been visited, together with the next in its list. */
export function visitGap(cx: Context, previous: Ast.Statement, next: Ast.Statement | undefined): void {
  const { openStatements, followers } = cx.analysis;
  if (next && openStatements.at(-1) === previous.end) followers.push(next.start);
  checkOverload(cx, previous, next);
}

export function visitListed(cx: Context, node: Ast.Statement, place: "module" | "block" | "case"): void {
  const { type } = node;
  if (type === "Defer") return visitMisplacedDefer(cx, node, place === "case" ? place : "module");
  if (place !== "module" && (type === "Import" || type === "Export" || type === "ExportNames")) {
    cx.reporter.report("misplaced-module-item", node, { word: type === "Import" ? "import" : "export" });
  }
  if (place === "case" && type === "Variables" && node.kind.endsWith("using")) {
    cx.reporter.report("misplaced-declaration", node);
  }
  if (!isOnlyTypes(node)) return visitHosted(cx, node, true);
  declareErased(cx, node);
  eraseStatement(cx, node);
}

export function visitBlock(cx: Context, node: Ast.Block, kind: ScopeKind = "block"): Scope {
  const { frame } = cx;
  const { guardsReturns } = frame;
  const scope = cx.enterScope(kind);
  const defers = visitStatements(cx, node.body, "block");
  if (defers) {
    const site: BlockSite = { kind: "block", start: node.start, end: node.end, node, scope, defers };
    cx.rewrite(site);
    cx.analysis.blocks.set(node, site);
  }
  cx.leaveScope();
  frame.guardsReturns = guardsReturns;
  return scope;
}

export function isDeclaration(node: Ast.Statement): boolean {
  switch (node.type) {
    case "Function":
    case "Class":
    case "LazyDeclaration":
    case "Layout":
    case "Enum":
    case "Import":
    case "Export":
    case "ExportNames":
      return true;
    default:
      return node.type === "Variables" ? node.kind !== "var" : isOnlyTypes(node);
  }
}

/** The body of an `if`, a loop or a label. */
export function visitBody(cx: Context, node: Ast.Statement): void {
  if (node.type === "Block") visitBlock(cx, node);
  else if (isDeclaration(node)) cx.reporter.report("misplaced-declaration", node, { fix: inBraces(node) });
  // Temporary variables go before a label, which has to stay on its loop.
  else if (cx.frame.exits.labels.at(-1)?.body === node) visitStatement(cx, node, false);
  else visitHosted(cx, node, false);
}

/** Visits a statement before which temporary variables can be declared. */
function visitHosted(cx: Context, node: Ast.Statement, listed: boolean): void {
  const { frame } = cx;
  const { host, hostKind } = frame;
  frame.host = node;
  frame.hostKind = listed ? "listed" : "alone";
  visitStatement(cx, node, listed);
  frame.host = host;
  frame.hostKind = hostKind;
}

function visitStatement(cx: Context, node: Ast.Statement, listed: boolean): void {
  if (node.type === "ExpressionStatement" && cx.valueStatements.has(node)) return visitValueStatement(cx, node);
  if (hasLeadingForm(node)) cx.rewriteStatement(node, listed);
  switch (node.type) {
    case "ExpressionStatement":
      checkStatementLookalike(cx, node);
      keepFromDirective(cx, node);
      visitStatementExpression(cx, node.expression, "statement");
      break;
    case "Return":
      visitReturn(cx, node, listed);
      break;
    case "If":
      return visitIf(cx, node);
    case "Block":
      visitBlock(cx, node);
      return;
    case "For":
    case "ForEach":
    case "While":
    case "DoWhile":
      return visitLoop(cx, node);
    case "Jump":
      visitJump(cx, node);
      break;
    case "Throw":
      visitExpression(cx, node.argument);
      break;
    case "Switch":
      return visitSwitch(cx, node);
    case "Try":
      return visitTry(cx, node);
    case "Labelled":
      return visitLabelled(cx, node);
    case "Import":
      visitImport(cx, node);
      break;
    case "ExportNames":
      visitExportNames(cx, node);
      break;
    case "Export":
      return visitExport(cx, node);
    case "Defer":
      return visitMisplacedDefer(cx, node, "body");
    case "Empty":
    case "Debugger":
      break;
    default:
      return visitDeclaration(cx, node);
  }
  noteEnd(cx, node);
}

/** `anonymous` allows a function or class with no name, as after `export default`. */
export function visitDeclaration(cx: Context, node: Ast.Statement, anonymous = false): void {
  switch (node.type) {
    case "Variables":
      visitVariables(cx, node);
      return noteEnd(cx, node);
    case "Function":
    case "Class": {
      const what = node.type === "Class" ? "class" : "function";
      if (node.name) cx.declare(node.name, what);
      else if (!anonymous)
        cx.reporter.report("missing-name", { start: node.start, end: node.start + what.length }, { what });
      return node.type === "Class" ? visitClass(cx, node, false) : visitFunction(cx, node, "function");
    }
    case "LazyDeclaration":
      return visitLazyDeclaration(cx, node);
    case "Layout":
      cx.declare(node.name, "layout");
      cx.rewrite({ kind: "layout", start: node.start, end: node.end, node });
      return analyseLayout(cx, node);
    case "Enum":
      visitEnum(cx, node, node);
      return;
    case "Namespace":
    case "Unerasable":
      return refuseUnerasable(cx, node);
  }
}

/** Where JavaScript inserts a semicolon, rewriting the text on either side could take it away. */
export function noteEnd(cx: Context, { end }: Ast.Span): void {
  if (cx.source.charCodeAt(end - 1) !== SEMICOLON) cx.analysis.openStatements.push(end);
}

function visitIf(cx: Context, node: Ast.If): void {
  const { branches, otherwise, end } = node;
  if (branches.some(({ test }) => bindsNames(test))) cx.rewrite({ kind: "bindingIf", start: node.start, end, node });
  for (const { test, body } of branches) {
    const { scope } = cx;
    visitCondition(cx, test);
    if (body.type === "Defer" && branches.length === 1 && !otherwise) visitMisplacedDefer(cx, body, "body", node);
    else visitBody(cx, body);
    cx.scope = scope;
  }
  if (otherwise) visitBody(cx, otherwise);
  warnOfDeferEndingBranch(cx, node);
}

function visitTry(cx: Context, { body, handler, finalizer }: Ast.Try): void {
  visitBlock(cx, body);
  if (handler) {
    cx.enterScope("block");
    if (handler.target) declareTarget(cx, handler.target, handler.target.type === "Identifier" ? "catch" : "let");
    cx.erase(handler.annotation);
    visitBlock(cx, handler.body, "catchBody");
    cx.leaveScope();
  }
  if (finalizer) visitBlock(cx, finalizer);
}
