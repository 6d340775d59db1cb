// Phase 2: scopes, errors, and the list of places that lowering has to rewrite.
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Module } from "../ast/index.ts";
import type { Analysis } from "./analysis.ts";
import { Context } from "./context.ts";
import { visitStatements } from "./javascript/statements.ts";
import { resolveNames } from "./resolve.ts";

export type { Analysis } from "./analysis.ts";

/** Reports every error that it finds, and throws none. */
export function analyse(module: Module, reporter: Reporter): Analysis {
  const cx = new Context(reporter, module);
  visitStatements(cx, module.body, "module");
  // Plain JavaScript needs none of its names resolved.
  if (cx.analysis.usesDialect) resolveNames(cx);
  cx.finish();
  return cx.analysis;
}
