// Where TypeScript objects to the way that a form is lowered, and no other lowering would do.
import { search } from "../compiler/3-lower/shared/search.ts";
import type * as Ast from "../compiler/ast/index.ts";
import type { Span } from "../diagnostics/lines.ts";
import type { FileSpan, Finding, Typed } from "./engine.ts";
import { isGenerated, sourceSpan } from "./pieces.ts";
import { treeOf, type TypedModule } from "./typed-module.ts";

/** The function is one around a form. If one of the user's names has a circular type, that is reported as well. */
const CIRCULAR_FUNCTION = 7024;
const INSTANCEOF_ON_PRIMITIVE = 2358;
export const ACCESSOR_OVERRIDES_FIELD = 2611;
const METHOD_OVERRIDES_ACCESSOR = 2426;
/** An accessor overrides a method; a member overrides another and does not say so. */
const OVERRIDING = new Set([2423, 4114]);

export function isArtefact(typed: Typed, { at, code, unnecessary }: Finding): boolean {
  if (!at) return false;
  if (code === METHOD_OVERRIDES_ACCESSOR) {
    return typed.overriddenBy(at.path, at.start).some((name) => isForwarded(typed, name));
  }
  if (OVERRIDING.has(code)) return isForwarded(typed, at);

  const module = typed.moduleOf(at.path);
  if (!module) return false;
  if (unnecessary || code === CIRCULAR_FUNCTION) return isGenerated(module.pieces, at.start);
  if (code === ACCESSOR_OVERRIDES_FIELD) {
    const { start } = sourceSpan(module.pieces, at, module.source);
    return overridingFields(module).some(({ key }) => key.start === start);
  }
  return code === INSTANCEOF_ON_PRIMITIVE && classTests(module).includes(at.end);
}

/** Where the subject ends in each `subject instanceof …` that stands for a class pattern, which takes any subject. */
export function classTests({ code, pieces }: TypedModule): number[] {
  return [...code.matchAll(/ instanceof /g)].map(({ index }) => index).filter((at) => isGenerated(pieces, at + 1));
}

/** The members that a file's classes forward. The checker sees each as a getter, even one that is a method. */
export function forwardedIn(module: TypedModule): Ast.Forwarded[] {
  const tree = treeOf(module);
  return tree ? search<Ast.Forwarded>(tree, "Forwarded") : [];
}

/** The `deference` fields that may take the place of a base class's field. The checker sees each as a getter. */
export function overridingFields({ tree }: TypedModule): { key: Ast.Key; owner: Ast.Class }[] {
  const sites = tree?.analysis.sites.filter((site) => site.kind === "lazyField" && site.overrides) ?? [];
  if (sites.length === 0) return [];
  return search<Ast.Class>(tree!.analysis.module, "Class").flatMap((owner) =>
    owner.members.flatMap(({ start, definition }) =>
      definition.type === "LazyField" && sites.some((site) => site.start === start)
        ? { key: definition.key, owner }
        : [],
    ),
  );
}

function isForwarded(typed: Typed, name: FileSpan): boolean {
  const module = typed.moduleOf(name.path);
  if (!module) return false;
  const { start } = sourceSpan(module.pieces, name, module.source);
  return forwardedIn(module).some((member: Span) => member.start <= start && start < member.end);
}
