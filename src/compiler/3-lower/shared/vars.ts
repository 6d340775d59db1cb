// A generated function would keep a `var` to itself, so the variable is declared outside it and only assigned inside.
// `defer { var a = 1 }` → `var a; stack$.push(() => { a = 1 })`
import type { InnerVar } from "../../2-analyse/frame.ts";
import { boundNames } from "../../2-analyse/javascript/bindings.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "./lowering.ts";

/** The declarations to put outside. The `var`s themselves, when they are lowered after this, only assign. */
export function hoistVars(lx: Lowering, vars: InnerVar[]): ir.Statement[] {
  return vars.flatMap(({ node }) => {
    if (lx.hoistedVars.has(node)) return [];
    lx.hoistedVars.add(node);
    const targets = node.declarators.flatMap(({ target, annotation }) =>
      boundNames(target).map((name) => lx.hoistedTarget(name, name === target ? annotation : null)),
    );
    return targets.length > 0
      ? ir.declare(
          "var",
          targets.map((target) => ir.declarator(target)),
        )
      : [];
  });
}

export function lowerInnerVar(lx: Lowering, site: InnerVar & Ast.Span): ir.Expression {
  const { node, inLoopHead } = site;
  if (!lx.hoistedVars.has(node)) return lx.text(site);
  if (!inLoopHead) return assignmentsOf(lx, node.declarators);
  const [{ target }] = node.declarators;
  // `for (async of …)` is not JavaScript.
  return target.type === "Identifier" && target.name === "async" ? ir.parenthesized(lx.text(target)) : lx.text(target);
}

/** `var a = 1, b` → `void (a = 1)`, which can start a statement whatever the targets are. */
export function assignmentsOf(lx: Lowering, declarators: Ast.Declarator[]): ir.Expression {
  const assignments = declarators.flatMap(({ target, initializer }) =>
    initializer ? [ir.assign(lx.text(target), lx.expression(initializer))] : [],
  );
  return assignments.length > 0 ? ir.unary("void", ir.sequence(assignments)) : ir.nothing();
}
