// Phase 3: syntax tree → IR. It visits only the sites that analysis listed, and the text between them stays text.
import { literalValue } from "../1-parse/literals.ts";
import type { Analysis } from "../2-analyse/index.ts";
import { directivesOf } from "../2-analyse/javascript/functions.ts";
import * as ir from "../ir/index.ts";
import { Lowering } from "./lowering.ts";
import { lowerSite } from "./sites.ts";

export interface LowerOptions {
  /** Whether the output is TypeScript. */
  types: boolean;
  rewriteSpecifier?: (specifier: string) => string;
}

export function lower(source: string, analysis: Analysis, { types, rewriteSpecifier }: LowerOptions): ir.Module {
  const lx = new Lowering(source, analysis, types, lowerSite);
  for (const { path } of rewriteSpecifier ? analysis.requests : []) {
    const written = literalValue(path) as string;
    const specifier = rewriteSpecifier!(written);
    if (specifier !== written) lx.replace(path, ir.at(path.start, ir.literal(specifier)));
  }

  const { body } = analysis.module;
  const lastDirective = body[directivesOf(body).length - 1];
  const start = lastDirective?.end ?? /^\ufeff?(?:#!.*(?:\r\n|[^])?)?/.exec(source)![0].length;
  return {
    prologue: lx.text({ start: 0, end: start }),
    body: lx.text({ start, end: source.length }),
    keepsLines: !types && analysis.sites.some(({ kind }) => kind === "type"),
    nameOf: (helper) => lx.names.forHelper(helper),
  };
}
