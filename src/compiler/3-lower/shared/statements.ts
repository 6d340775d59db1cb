// `const a = match (b) { … }` → `let a$; if (…) a$ = …; const a = a$`
import { hasLeadingForm, statementForm } from "../../2-analyse/dialect/forms.ts";
import { boundNames } from "../../2-analyse/javascript/bindings.ts";
import type { StatementSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { deliver } from "./destinations.ts";
import type { Lowering } from "./lowering.ts";
import { assignmentsOf } from "./vars.ts";

export function lowerStatement(lx: Lowering, site: StatementSite): ir.Statement {
  const body = lx.withTemporaries(() => expand(lx, site));
  if (body.length === 1 && body[0].type === "Text") return body[0];
  return site.listed ? ir.statements(body) : ir.block(body);
}

function expand(lx: Lowering, { node, loopVariables }: StatementSite): ir.Statement[] {
  if (loopVariables) return [declareBeforeLoop(lx, node, loopVariables)];
  if (node.type === "Return" && lx.analysis.awaitingReturns.has(node))
    return evaluateBefore(lx, node, node.argument!, "result", ir.awaited);
  if (!hasLeadingForm(node)) {
    const first = firstExpression(node);
    return [...(first ? lx.liftOperands(first) : []), lx.text(node)];
  }
  if (node.type === "Return") return deliver(lx, node.argument!, "return");
  if (node.type === "Throw") return evaluateBefore(lx, node, node.argument, "error");

  const inner = node.type === "Export" ? node.declaration : node;
  if (inner.type === "Variables") return splitDeclarations(lx, node, inner);
  const { expression } = inner as Ast.ExpressionStatement;
  if (node.type === "Export") return evaluateBefore(lx, node, expression, "result");
  if (expression.type !== "Assignment") return deliver(lx, expression, "discard");
  return lx.assignForm(node, expression);
}

/** What a statement evaluates before it does anything else, and only once. */
function firstExpression(node: Ast.Statement): Ast.Expression | null {
  switch (node.type) {
    case "ExpressionStatement":
      return node.expression;
    case "Variables":
      return node.declarators[0].initializer;
    case "Return":
    case "Throw":
      return node.argument;
    case "If":
      return node.branches[0].test;
    case "Export":
      return firstExpression(node.declaration);
    default:
      return null;
  }
}

/** Evaluates `value` first, and then runs the statement with the result in its place. */
export function evaluateBefore(
  lx: Lowering,
  statement: Ast.Span,
  value: Ast.Expression,
  hint: string,
  use = (result: ir.Expression) => result,
): ir.Statement[] {
  const { statements, value: result } = lx.evaluate(value, hint);
  lx.replace(value, use(result));
  return [...statements, lx.text(statement)];
}

/** In `a[k] = …`, `a` and `k` are evaluated before the right side. */
export function pinTarget(lx: Lowering, target: Ast.Expression): ir.Statement[] {
  const pin = (node: Ast.Expression, hint: string): ir.Statement[] => {
    if (node.type === "Super" || node.type === "Literal" || isSteady(lx, node)) return [];
    const name = lx.fresh(hint);
    const declaration = ir.constant(name, lx.expression(node));
    lx.replace(node, name);
    return [declaration];
  };
  if (target.type === "Member") return pin(target.object, "target");
  return target.type === "Index" ? [...pin(target.object, "target"), ...pin(target.index, "key")] : [];
}

/** Whether reading `node` later, or again, gives the same value and does nothing else. */
export function isSteady(lx: Lowering, node: Ast.Expression): boolean {
  if (node.type !== "Identifier") return node.type === "This";
  const binding = lx.analysis.bindingOf(node);
  return !!binding && !binding.lazy && !binding.assigned && binding.kind !== "import" && binding.kind !== "ambient";
}

/** `const a = 1, b = match …` → a declaration for each, with the statements of a form just before its own. */
function splitDeclarations(lx: Lowering, whole: Ast.Span, variables: Ast.Variables): ir.Statement[] {
  const { declarators } = variables;
  return declarators.flatMap((declarator) => {
    const { target, initializer } = declarator;
    let statements: ir.Statement[] = [];
    if (initializer && statementForm(initializer)) {
      const hint = target.type === "Identifier" ? target.name : "value";
      const evaluation = lx.evaluate(initializer, hint, { statement: whole, annotation: declarator.annotation });
      statements = evaluation.statements;
      lx.replace(initializer, evaluation.value);
    }
    if (lx.hoistedVars.has(variables)) return [...statements, ir.run(assignmentsOf(lx, [declarator]))];
    const keywords = lx.text({ start: whole.start, end: declarators[0].start });
    return [...statements, ir.text([keywords, lx.text(declarator), ir.word(";")])];
  });
}

/** `for (let i = form; …)` → `{ …; let i = value$; const i$ = i; for (let i = i$; …) }`, which keeps an `i` for each round. */
function declareBeforeLoop(lx: Lowering, loop: Ast.Statement, variables: Ast.Variables): ir.Statement {
  const declarations = splitDeclarations(lx, variables, variables);
  const names = variables.kind === "let" ? variables.declarators.flatMap(({ target }) => boundNames(target)) : [];
  const copies = names.map(({ name }) => ({ name: ir.name(name), copy: lx.fresh(name) }));
  const again = copies.flatMap(({ name, copy }, index) => [
    ir.word(index > 0 ? ", " : "let "),
    name,
    ir.word(" = "),
    copy,
  ]);
  lx.replace(variables, ir.text(again));
  return ir.block([...declarations, ...copies.map(({ name, copy }) => ir.constant(copy, name)), lx.text(loop)]);
}
