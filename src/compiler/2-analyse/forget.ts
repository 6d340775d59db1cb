// A tree takes some twenty times the memory of its text, and the collector's work on it grows faster than the file.
// So once a top-level statement with no dialect in it is analysed, all that is kept is what others can affect.
import type { Context } from "./context.ts";
import { Frame } from "./frame.ts";
import { lookUp, Scope } from "./scope.ts";

/** How much had been recorded at some point. */
export type Mark = Record<"rewrites" | "references" | "scopes" | "sites", number>;

export function markOf({ rewrites, analysis: { references, scopes, sites } }: Context): Mark {
  return { rewrites, references: references.length, scopes: scopes.length, sites: sites.length };
}

export function forgetSince(cx: Context, mark: Mark): void {
  const { referenceScopes, referenceRoles } = cx;
  const { references, scopes, sites, scope: top } = cx.analysis;

  // A name from outside the statement may yet turn out to be a deference name.
  let kept = mark.references;
  // The scope of one function stands for them all, so that the name is still known to be captured.
  let inFunction: Scope | undefined;
  for (let index = kept; index < references.length; index++) {
    if (lookUp(referenceScopes[index], references[index].name, top)) continue;
    references[kept] = references[index];
    referenceRoles[kept] = referenceRoles[index];
    const { frame } = referenceScopes[index];
    referenceScopes[kept++] =
      frame === top.frame ? top : (inFunction ??= new Scope(top, "body", new Frame("function", top.frame.receiver)));
  }
  references.length = referenceRoles.length = referenceScopes.length = kept;

  scopes.length = mark.scopes;
  for (let index = mark.sites; index < sites.length; index++) {
    const site = sites[index];
    if (site.kind === "type") site.scope = top;
  }
}
