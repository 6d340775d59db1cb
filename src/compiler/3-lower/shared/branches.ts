// `if`, `while` and `? :`, where the condition binds names.
import { bindsNames, namesOfCondition } from "../../2-analyse/dialect/conditions.ts";
import type { FormSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { besideBindings } from "./blocks.ts";
import { canRename, conditionAsExpression, inStages, stagesOf, type Stage } from "./conditions.ts";
import { blockOf } from "./defer.ts";
import { deliver, type Destination } from "./destinations.ts";
import type { Lowering } from "./lowering.ts";
import { leaves } from "./patterns/assemble.ts";

interface Branch {
  origin: number;
  stages: Stage[];
  body: ir.Statement[];
}

export function lowerBindingIf(lx: Lowering, node: Ast.If): ir.Statement {
  const branches = node.branches.map(({ start, test, body }): Branch => {
    return {
      origin: start,
      stages: stagesOf(lx, test),
      body: bindsNames(test) ? bodyAfter(lx, test, body) : asWritten(lx, body),
    };
  });
  const statements = firstOf(lx, branches, node.otherwise ? asWritten(lx, node.otherwise) : []);
  // Under a label or another `if`, there is room for one statement, and no `else` may attach itself to it.
  return statements.length === 1 ? statements[0] : ir.block(statements);
}

const asWritten = (lx: Lowering, body: Ast.Statement): ir.Statement[] => [
  body.type === "Block" ? blockOf(lx, body) : lx.text(body),
];

const bodyAfter = (lx: Lowering, test: Ast.Expression, body: Ast.Statement): ir.Statement[] =>
  besideBindings(lx, body, test, namesOfCondition(test));

/** An `else` is out of reach from a later stage. There, the branch that is taken leaves a labelled block instead. */
function firstOf(lx: Lowering, branches: Branch[], otherwise: ir.Statement[]): ir.Statement[] {
  let label: ir.Identifier | undefined;
  let rest = otherwise;
  for (const { origin, stages, body } of branches.toReversed()) {
    const [{ test, steps }, ...later] = stages;
    const hasElse = later.length === 0;
    const exit = hasElse || rest.length === 0 || leaves(body) ? [] : [ir.breaks((label ??= lx.fresh("if")))];
    const then = [...steps, ...inStages(later, [...body, ...exit])];
    rest = hasElse ? [ir.at(origin, ir.when(test, then, rest))] : [ir.at(origin, ir.when(test, then)), ...rest];
  }
  return label ? [ir.labelled(label, ir.block(rest))] : rest;
}

/** `while (a is [b] && b) c` → `while (…) { const b = a[0]; if (!b) { break; } c }` */
export function lowerBindingWhile(lx: Lowering, node: Ast.While): ir.Statement {
  const [first, ...later] = stagesOf(lx, node.test);
  const body = later.reduceRight(
    (inner, { test, steps }) => [
      ir.when(ir.unary("!", test), [ir.breaks()]),
      ...(steps.length > 0 ? [ir.block([...steps, ...inner])] : inner),
    ],
    bodyAfter(lx, node.test, node.body),
  );
  return { type: "WhileStatement", test: first.test, body: ir.block([...first.steps, ...body]) };
}

/** `a is [b] ? b : c` → `if (…) { const b = a[0]; return b; } else { return c; }` */
export function deliverConditional(lx: Lowering, node: Ast.Conditional, destination: Destination): ir.Statement[] {
  const branch = {
    origin: node.start,
    stages: stagesOf(lx, node.test),
    body: deliver(lx, node.consequent, destination),
  };
  return firstOf(lx, [branch], deliver(lx, node.alternate, destination));
}

export function staysConditional(lx: Lowering, { hosted }: FormSite, node: Ast.Conditional): boolean {
  return hosted && canRename(lx, namesOfCondition(node.test));
}

/** `f(a is [b] ? b : c)` → `f(… && (b$ = a[0], true) ? b$ : c)` */
export function lowerInlineConditional(lx: Lowering, node: Ast.Conditional): ir.Expression {
  const test = conditionAsExpression(lx, node.test, node);
  return ir.conditional(test, lx.expression(node.consequent), lx.expression(node.alternate));
}
