// Which declarations may share a name.
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Identifier } from "../ast/index.ts";
import { checkBindingName } from "./javascript/names.ts";
import type { Binding, BindingKind, Scope } from "./scope.ts";

export function declare(reporter: Reporter, scope: Scope, node: Identifier, kind: BindingKind): Binding {
  checkBindingName(reporter, node);
  // At the top of a function's body, a function is declared as a `var` is.
  if (kind === "var" || (kind === "function" && scope.kind === "body")) return hoist(reporter, scope, node, kind);

  const { name } = node;
  const own = scope.bindings?.get(name);
  const parameter = scope.kind === "body" || scope.kind === "catchBody" ? scope.parent!.bindings?.get(name) : undefined;
  const earlier = own?.kind === "ambient" ? undefined : (own?.node ?? parameter?.node ?? scope.hoisted?.get(name));
  if (earlier) reporter.report("redeclared", node, { name, note: earlier });
  return scope.add(node, kind);
}

function hoist(reporter: Reporter, from: Scope, node: Identifier, kind: BindingKind): Binding {
  const { name } = node;
  for (let scope = from; ; scope = scope.parent!) {
    const earlier = scope.bindings?.get(name);
    if (earlier && !yieldsToVar(earlier)) reporter.report("redeclared", node, { name, note: earlier.node });
    if (!scope.holdsVars) {
      (scope.hoisted ??= new Map()).set(name, node);
      continue;
    }
    const parameter = kind === "var" && scope.kind === "body" ? scope.parent?.bindings?.get(name) : undefined;
    const same = earlier ?? parameter;
    if (!same) return scope.add(node, kind);
    if (same.lazy) reporter.report("deference-assigned", node, { name, note: same.node });
    same.redeclared = same.assigned = true;
    return same;
  }
}

function yieldsToVar({ kind, scope }: Binding): boolean {
  return (
    kind === "var" ||
    kind === "parameter" ||
    kind === "catch" ||
    kind === "ambient" ||
    (kind === "function" && scope.kind === "body")
  );
}
