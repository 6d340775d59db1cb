// The loops of a comprehension. `… for x of xs if x` → `for (const x of xs) { if (x) { … } }`
import { boundNames } from "../../2-analyse/javascript/bindings.ts";
import type { FormSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { commentsOf } from "./comments.ts";
import { inStages, stagesOf } from "./conditions.ts";
import type { Evaluation } from "./destinations.ts";
import type { Lowering } from "./lowering.ts";
import { countedLoop, ownCounter } from "./ranges.ts";
import { callGenerator } from "./surroundings.ts";

/** `(f(x) for x of xs)` → `(function* () { for (const x of xs) { yield f(x); } })()` */
export function lowerLazyComprehension(lx: Lowering, site: FormSite, node: Ast.Comprehension): ir.Expression {
  return callGenerator(lx, site.frame.receiver, site.awaits, [], [], () =>
    loops(lx, node, (value) => ir.run(ir.yielded(value))),
  );
}

/** Writes what the innermost loop does with each element, and for an object, its key. */
type Give = (value: ir.Expression, key: ir.Expression | null) => ir.Statement;

export function loops(lx: Lowering, node: Ast.Comprehension, give: Give): ir.Statement[] {
  // Temporary variables are declared inside the loop, because a class that one round makes may hold on to them.
  lx.openTemporaries();
  const key = node.key && lx.expression(node.key.expression);
  const element = lx.evaluate(node.element, "item");
  return inClauses(lx, node, lx.closeTemporaries(giveItem(lx, node, key, element, give)));
}

function giveItem(
  lx: Lowering,
  node: Ast.Comprehension,
  key: ir.Expression | null,
  { statements, value }: Evaluation,
  give: Give,
): ir.Statement[] {
  const { start } = node.key ?? node.element;
  if (!key || statements.length === 0) return [...statements, ir.at(start, give(value, key))];
  // The key is evaluated before the statements of the value.
  const kept = lx.fresh("key");
  return [ir.at(start, ir.constant(kept, key)), ...statements, ir.at(start, give(value, kept))];
}

function inClauses(lx: Lowering, node: Ast.Comprehension, innermost: ir.Statement[]): ir.Statement[] {
  const { key, element, clauses, start, end } = node;
  const item = { start: (key ?? element).start, end: element.end };
  const comments = commentsOf(lx, { start, end, list: [item, ...clauses] });
  return clauses.reduceRight(
    (body, clause, index) => {
      const lowered = lx.withTemporaries(() =>
        clause.type === "IfClause" ? inStages(stagesOf(lx, clause.test), body) : loop(lx, clause, body),
      );
      const located = lowered.map((statement) => ir.at(clause.start, statement));
      return ir.concat(comments[index + 1], located);
    },
    ir.concat(comments[0], innermost),
  );
}

function loop(lx: Lowering, clause: Ast.ForClause, inner: ir.Statement[]): ir.Statement[] {
  const { target, index, source } = clause;
  const before: ir.Statement[] = [];
  let body = inner;
  const annotation = lx.keptAnnotation(clause.annotation);
  const declared = lx.text({ start: target.start, end: (annotation ?? target).end });
  if (index) {
    const count = lx.fresh("index");
    before.push(ir.variable(count, ir.literal(0)));
    body = [ir.constant(lx.text(index), ir.update(count)), ...body];
  }

  if (source.type === "Range") {
    const own = clause.await || annotation ? undefined : ownCounter(lx, target, source);
    const counter = own ?? lx.fresh("counter");
    if (!own) body = [ir.constant(declared, clause.await ? ir.awaited(counter) : counter), ...body];
    return [...before, countedLoop(lx, source, counter, ir.block(body))];
  }

  // In `for (const x of x)`, JavaScript would read the new `x`, so there the source is evaluated before the loop.
  let right = lx.expression(source);
  const bound = boundNames(target);
  if (lx.analysis.referencesIn(source).some((use) => bound.some(({ name }) => name === use.name))) {
    const kept = lx.fresh("source");
    before.push(ir.constant(kept, right));
    right = kept;
  }
  // TypeScript allows no annotation in the head of a loop.
  const item = annotation && lx.fresh("item");
  if (item) body = [ir.constant(declared, item), ...body];
  const left = ir.declare("const", [ir.declarator(item ?? declared)]);
  return [...before, { type: "ForOfStatement", await: clause.await !== null, left, right, body: ir.block(body) }];
}
