// A value that goes through a variable loses its literal types, and the type that its place expects of it. So a form
// stays an expression unless it holds `await`, `yield`, a jump or a `var`, which a function around it would disturb.
import { statementForm } from "../../2-analyse/dialect/forms.ts";
import { unwrap } from "../../2-analyse/javascript/operators.ts";
import type { BlockSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { commentBefore } from "../shared/comments.ts";
import { loops } from "../shared/comprehensions.ts";
import { deliver, put, type Declared, type Destination, type Evaluation } from "../shared/destinations.ts";
import { search } from "../shared/search.ts";
import { pinTarget } from "../shared/statements.ts";
import type { TypedLowering } from "./lowering.ts";
import { hasDeclaredType } from "./subjects.ts";
import { cast, typed } from "./syntax.ts";

function needsStatements(lx: TypedLowering, node: Ast.Expression | null): boolean {
  const form = statementForm(node);
  const site = form && lx.analysis.forms.get(form);
  return site !== undefined && (site.awaits || site.yields || site.jumps || site.vars.length > 0);
}

/** The variable takes the declaration's annotation, and the declaration keeps its doc comment. */
export function evaluateTyped(lx: TypedLowering, node: Ast.Expression, hint: string, declared?: Declared): Evaluation {
  if (!needsStatements(lx, node)) return { statements: [], value: lx.expression(node) };
  const value = lx.fresh(hint);
  const annotation = declared?.annotation;
  const declaration = ir.variable(annotation ? ir.text([value, lx.text(annotation)]) : value);
  const statements = [ir.at(node.start, declaration), ...deliver(lx, node, value)];
  return { statements: [...statements, ...(declared ? docComment(lx, declared.statement) : [])], value };
}

export function deliverTypedValue(lx: TypedLowering, node: Ast.Expression, destination: Destination): ir.Statement[] {
  const form = statementForm(node);
  return form?.type === "Comprehension"
    ? deliverTypedComprehension(lx, form, destination)
    : [putTyped(lx, node, destination)];
}

/** `a.b = form` → `let value$ = $like(() => a.b); …; a.b = value$` */
export function assignTyped(
  lx: TypedLowering,
  statement: Ast.Statement,
  { target, value }: Ast.Assignment,
): ir.Statement[] {
  const place = unwrap(target);
  // Each arm assigns for itself, so that in a loop the variable's type does not wait on that of a function.
  const direct = statementForm(value)?.type === "Match" || needsStatements(lx, value);
  if (target.type === "Identifier" && direct && canAssignInside(lx, target, value))
    return deliver(lx, value, lx.text(target));
  if (!needsStatements(lx, value)) return [lx.text(statement)];
  const pinned = pinTarget(lx, place);
  const result = lx.fresh("value");
  const hasType = target.type === "Member" || target.type === "Index" || hasDeclaredType(lx, target);
  const example = hasType ? ir.call(ir.helper("like"), ir.arrow([], lx.expression(target))) : null;
  const statements = [...pinned, ir.variable(result, example), ...deliver(lx, value, result)];
  lx.replace(value, result);
  return [...statements, lx.text(statement)];
}

/** It cannot if the form hides the variable, or has a `defer` or a resource that would see it assigned too soon. */
function canAssignInside(lx: TypedLowering, target: Ast.Identifier, form: Ast.Expression): boolean {
  const binding = lx.analysis.bindingOf(target);
  const hides = search<Ast.Identifier>(form, "Identifier").some(
    (node) => node.name === target.name && (lx.analysis.bindingOf(node) ?? binding) !== binding,
  );
  const usesResource = search<Ast.Variables>(form, "Variables").some(({ kind }) => kind.endsWith("using"));
  return !hides && !usesResource && search(form, "Defer").length === 0;
}

/** In a generated generator, `return yield a` would give the `yield` the type that is expected of the result. */
export function throughVariable(
  lx: TypedLowering,
  lower: (to: Destination) => ir.Statement[],
  destination: Destination,
): ir.Statement[] {
  const result = lx.fresh("result");
  return [ir.variable(result), ...lower(result), put(result, destination)];
}

/** A literal that is assigned to a variable with no annotation would be widened. */
function putTyped(lx: TypedLowering, node: Ast.Expression, destination: Destination): ir.Statement {
  const value = lx.expression(node);
  const widens = node.type === "Literal" && node.kind !== "regex" && node.raw !== "null";
  const generated = typeof destination === "object" && destination.type === "Identifier";
  return ir.at(node.start, put(widens && generated ? cast(value, "const") : value, destination));
}

/** The doc comment of a declaration, to go after the statements that now come between the two. */
function docComment(lx: TypedLowering, { start }: Ast.Span): ir.Statement[] {
  const comment = commentBefore(lx, start);
  return comment && lx.source.startsWith("/**", comment.start)
    ? [typed`${lx.source.slice(comment.start, comment.end)}`]
    : [];
}

/** `[f(x) for x of xs]` → `for (const x of xs) try { return items$.add(f(x)); } finally { if (items$.added()) continue; }` */
function deliverTypedComprehension(
  lx: TypedLowering,
  node: Ast.Comprehension,
  destination: Destination,
): ir.Statement[] {
  const { frame } = lx.analysis.forms.get(node)!;
  // An async generator waits for what it returns, and the user's own variable must keep its value until the end.
  if (
    typeof destination === "object"
      ? destination.type === "Text"
      : destination === "return" && frame.async && frame.generator
  ) {
    return throughVariable(lx, (to) => deliverTypedComprehension(lx, node, to), destination);
  }

  const items = lx.fresh("items");
  const start = ir.at(node.start, ir.constant(items, ir.call(ir.helper(node.key ? "entryCollector" : "collector"))));
  const add = (value: ir.Expression, key: ir.Expression | null): ir.Expression =>
    ir.call(ir.member(items, "add"), ...(key ? [key] : []), value);
  const all = ir.member(items, "all");
  if (destination === "discard") return [start, ...loops(lx, node, (value, key) => ir.run(add(value, key)))];
  if (typeof destination === "object") {
    return [start, put(all, destination), ...loops(lx, node, (value, key) => put(add(value, key), destination))];
  }
  const again = ir.when(ir.call(ir.member(items, "added")), [{ type: "ContinueStatement", label: null }]);
  const round = (value: ir.Expression, key: ir.Expression | null): ir.Statement => ({
    type: "TryStatement",
    block: ir.block([put(add(value, key), destination)]),
    handler: null,
    finalizer: ir.block([again]),
  });
  return [start, ...loops(lx, node, round), put(all, destination)];
}

/** A bound of a range. One that is typed as a few literals must not make the counter so too. */
export function asNumber(node: Ast.Expression, value: ir.Expression, type: string): ir.Expression {
  return {
    ...typed`${ir.parenthesized(value)} satisfies ${type} as unknown as ${type}`,
    tightness: "operator",
    origin: node.start,
  };
}

/** Whether a type that is declared after a `defer` is named before it, where a `try` would put it out of sight. */
export function hidesTypes(lx: TypedLowering, { node, defers }: BlockSite): boolean {
  return node.body.some((statement) => {
    const { type } = statement;
    const name = type === "TypeDeclaration" || type === "Class" || type === "Enum" ? statement.name : null;
    const defer = name && defers.findLast((each) => each.node.start < statement.start);
    if (!defer) return false;
    const before = { start: node.start, end: defer.node.end };
    const { typeTokens } = lx.analysis;
    const used = [...typeTokens.namesWithin(before, "reference"), ...typeTokens.namesWithin(before, "query")];
    return used.some((each) => each.name === name.name);
  });
}
