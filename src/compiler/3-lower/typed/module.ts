// What the TypeScript output does to the file as a whole.
import { tokenAfter } from "../../1-parse/gaps.ts";
import * as ir from "../../ir/index.ts";
import { endOfPrologue } from "../shared/module.ts";
import { forceTypeQueries, importCell } from "./lazy-names.ts";
import type { TypedLowering } from "./lowering.ts";
import { rewriteBodilessFunctions } from "./signatures.ts";

export function lowerTypedModule(lx: TypedLowering): ir.Module {
  const start = endOfPrologue(lx);
  const epilogue = prepareTypes(lx);
  function* body(): Generator<ir.Part> {
    yield* lx.parts({ start, end: lx.source.length });
    yield* epilogue;
  }
  return {
    prologue: lx.text({ start: 0, end: start }),
    body: body(),
    keepsLines: false,
    nameOf: (helper) => lx.names.forHelper(helper),
  };
}

/** Rewrites the dialect inside types, where analysis lists no sites. Returns what to add at the end of the file. */
function prepareTypes(lx: TypedLowering): ir.Part[] {
  const { sites, scope, usesDialect } = lx.analysis;
  const imports = [...(scope.bindings?.values() ?? [])].filter(({ kind, lazy }) => kind === "import" && lazy);
  const read = new Set(sites.map((site) => site.kind === "name" && site.binding));
  const cells = imports.filter((binding) => read.has(binding)).map((binding) => importCell(lx, binding));
  if (usesDialect) forceTypeQueries(lx, lx.analysis.module, ({ kind }) => kind !== "parameter");
  rewriteBodilessFunctions(lx);
  if (lx.analysis.hasJsx) markGenericArrows(lx);
  return cells;
}

/** `<T>(x: T) => x` → `<T,>(x: T) => x`, because TypeScript would read a tag there in a file with JSX. */
function markGenericArrows(lx: TypedLowering): void {
  for (const list of lx.analysis.arrowTypeParameters) {
    const [first] = lx.analysis.typeTokens.within(list, "declaration");
    const closer = { start: list.end - 1, end: list.end };
    if (tokenAfter(lx.source, first.end) === closer.start) lx.replace(closer, ir.text([ir.word(",>", closer.start)]));
  }
}
