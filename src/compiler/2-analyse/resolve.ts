import type { Context } from "./context.ts";
import { Resolutions } from "./resolutions.ts";
import { lookUp, type Binding } from "./scope.ts";

/** Ties each use of a name to its binding, and makes a site of each read of a deference name or of `nil`. */
export function resolveNames(cx: Context): void {
  const { references, scopes, namesWithDollar } = cx.analysis;
  const resolved = (cx.analysis.resolved = new Resolutions(cx.source.length));
  const declare = (binding: Binding, name: string): void => {
    resolved.set(binding.node, binding);
    if (name.includes("$")) namesWithDollar.add(name);
  };
  for (const { bindings } of scopes) bindings?.forEach(declare);

  references.forEach((node, index) => {
    const scope = cx.referenceScopes[index];
    const role = cx.referenceRoles[index];
    const { name, start, end } = node;
    const binding = lookUp(scope, name);
    if (!binding) {
      if (name.includes("$")) namesWithDollar.add(name);
      const read = role !== "write" && role !== "typeof" && role !== "export";
      if (name === "nil" && read) cx.rewrite({ kind: "name", start, end, node, role, binding: null });
      return;
    }

    resolved.set(node, binding);
    if (role === "shorthand") cx.analysis.shorthands.add(node);
    if (start < binding.firstUse) binding.firstUse = start;
    binding.assigned ||= role === "write";
    binding.captured ||= scope.frame !== binding.scope.frame;
    if (!binding.lazy || role === "export") return;
    if (role === "write") cx.reporter.report("deference-assigned", node, { name, note: binding.node });
    else cx.rewrite({ kind: "name", start, end, node, role, binding });
  });
  references.sort((a, b) => a.start - b.start);
}
