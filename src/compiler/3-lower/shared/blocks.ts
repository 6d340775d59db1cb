// The user's statements, after the names that a pattern binds.
// `n => { const m = n * 2; m }` → `const n = subject$; const m = n * 2; return m;`
import { endsOf, isWayOut } from "../../2-analyse/dialect/block-values.ts";
import { assignsFormToName } from "../../2-analyse/dialect/forms.ts";
import { declaredNames } from "../../2-analyse/types.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { insideOf } from "./defer.ts";
import { deliver, returnsValue, type Destination } from "./destinations.ts";
import type { Lowering } from "./lowering.ts";

/**
 * A body whose statements go in the block that declares the `bound` names. It keeps a block of its own if it declares
 * one of those, or a name that `head` reads. `valuesLeave` says that the statements that give its value return it.
 */
export function besideBindings(
  lx: Lowering,
  body: Ast.Statement,
  head: Ast.Span,
  bound: Ast.Identifier[],
  valuesLeave = false,
): ir.Statement[] {
  const statements = body.type === "Block" ? insideOf(lx, body) : [lx.text(body)];
  const last = statements.at(-1);
  if (last?.type === "Text") last.leaves = endsOf(body).every((end) => isWayOut(end) || valuesLeave);
  const declared = body.type === "Block" ? body.body.flatMap(declaredNames) : [];
  if (declared.length === 0) return statements;
  const taken = new Set([...bound, ...lx.analysis.referencesIn(head)].map(({ name }) => name));
  return declared.some(({ name }) => taken.has(name)) ? [ir.block(statements)] : statements;
}

/** Has the statements that give a block's value send it to `destination`. Returns whether they all return it. */
export function sendValues(lx: Lowering, block: Ast.Block, destination: Destination): boolean {
  const values = lx.analysis.blockValues.get(block);
  for (const node of values ?? []) {
    const statements = lx.withTemporaries(() => deliverStatement(lx, node.expression, destination));
    const isListed = statements.length === 1 || block.body.includes(node);
    lx.replace(
      node,
      ir.text([isListed && statements[0].type !== "IfStatement" ? ir.statements(statements) : ir.block(statements)]),
    );
  }
  return values !== undefined && returnsValue(destination);
}

/** In `name = form`, the form's statements come first, so that its arms can jump. */
function deliverStatement(lx: Lowering, node: Ast.Expression, destination: Destination): ir.Statement[] {
  if (!assignsFormToName(node)) return deliver(lx, node, destination);
  const { statements, value } = lx.evaluate(node.value, "value");
  lx.replace(node.value, value);
  return [...statements, ...deliver(lx, node, destination)];
}
