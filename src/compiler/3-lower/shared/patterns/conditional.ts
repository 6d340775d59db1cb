// A match that is an operand and holds `await` or `yield` becomes a chain of `? :`. Inside a function of its own it
// would have to suspend even on the arms that do not.
import type { FormSite } from "../../../2-analyse/sites.ts";
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import type { Lowering } from "../lowering.ts";
import { flatten, Path } from "./flatten.ts";
import type { Reads } from "./reads.ts";

const MOST_ARMS = 200;

/** Its bindings become temporary variables, which are neither constant nor fresh for each closure. */
export function fitsConditional(lx: Lowering, { hosted }: FormSite, { arms }: Ast.Match): boolean {
  if (!hosted || arms.list.length > MOST_ARMS) return false;
  const names = arms.list.flatMap(({ pattern }) => flatten(pattern, new Path()).captures);
  return names
    .map(({ name }) => lx.analysis.bindingOf(name)!)
    .every(({ captured, assigned }) => !captured && !assigned);
}

/** Gives a name that an arm binds a temporary variable, and has the arm's uses of it read that. */
export function rename(lx: Lowering, arm: Ast.Span, name: Ast.Identifier, reads: Reads): ir.Identifier {
  const variable = reads.declare(name.name);
  const binding = lx.analysis.bindingOf(name);
  for (const use of lx.analysis.referencesIn(arm)) {
    if (lx.analysis.bindingOf(use) !== binding) continue;
    const read = ir.at(use.start, variable);
    lx.replace(use, lx.analysis.shorthands.has(use) ? ir.text([ir.property(use.name, read)]) : read);
  }
  return variable;
}
