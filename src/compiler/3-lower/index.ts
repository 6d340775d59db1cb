// Phase 3: syntax tree → IR. It visits only the sites that analysis listed, and the text between them stays text.
import { literalValue } from "../1-parse/literals.ts";
import type { Analysis } from "../2-analyse/index.ts";
import { directivesOf } from "../2-analyse/javascript/functions.ts";
import * as ir from "../ir/index.ts";
import { Lowering } from "./lowering.ts";
import { lowerSite } from "./sites.ts";
import { afterFileDirectives, prepareTypes } from "./typed/index.ts";

export interface LowerOptions {
  /** Whether the output is TypeScript. */
  types: boolean;
  /** Where the TypeScript output finds the type `Deference`. */
  runtime: string;
  rewriteSpecifier?: (specifier: string) => string;
}

export function lower(source: string, analysis: Analysis, options: LowerOptions): ir.Module {
  const { types, rewriteSpecifier } = options;
  const lx = new Lowering(source, analysis, options, lowerSite);
  for (const { path } of rewriteSpecifier ? analysis.requests : []) {
    const written = literalValue(path) as string;
    const specifier = rewriteSpecifier!(written);
    if (specifier !== written) lx.replace(path, ir.at(path.start, ir.literal(specifier)));
  }

  const { body } = analysis.module;
  const lastDirective = body[directivesOf(body).length - 1];
  const first = lastDirective?.end ?? /^\ufeff?(?:#!.*(?:\r\n|[^])?)?/.exec(source)![0].length;
  const start = types ? afterFileDirectives(source, first) : first;
  const epilogue = types ? prepareTypes(lx) : [];
  function* rest(): Generator<ir.Part> {
    yield* lx.parts({ start, end: source.length });
    yield* epilogue;
  }
  return {
    prologue: lx.text({ start: 0, end: start }),
    body: rest(),
    keepsLines: !types && analysis.sites.some(({ kind }) => kind === "type"),
    nameOf: (helper) => lx.names.forHelper(helper),
  };
}
