// Phase 3: syntax tree → IR. It starts from the sites that analysis listed, and the text between them stays text.
// There are two lowerings, which know nothing of each other: javascript/ for code that runs, and typed/ for the type
// checker. What they have in common is in shared/.
import type { Analysis } from "../2-analyse/analysis.ts";
import type * as ir from "../ir/index.ts";
import { JavaScriptLowering } from "./javascript/lowering.ts";
import { rewriteSpecifiers } from "./shared/module.ts";
import { TypedLowering } from "./typed/lowering.ts";

export interface LowerOptions {
  /** Whether the output is TypeScript. */
  types: boolean;
  /** Where the TypeScript output finds the type `Deference`. */
  runtime: string;
  rewriteSpecifier?: (specifier: string) => string;
  traceLayouts: boolean;
}

export function lower(source: string, analysis: Analysis, options: LowerOptions): ir.Module {
  const { types, runtime, rewriteSpecifier, traceLayouts } = options;
  const lx = types
    ? new TypedLowering(source, analysis, runtime)
    : new JavaScriptLowering(source, analysis, traceLayouts);
  if (rewriteSpecifier) rewriteSpecifiers(lx, rewriteSpecifier);
  return lx.module();
}
