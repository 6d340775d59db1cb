// The warnings that need types, which `check` and the editor add to the compiler's.
import type { Form } from "../../compiler/2-analyse/sites.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import type { Typed } from "../engine.ts";
import { shown } from "../paths.ts";
import type { TypedModule } from "../typed-module.ts";
import { checkerOf } from "./adapters.ts";
import { warnOfIndexAsValue, warnOfReturnedPromises, warnOfUnseenRejection } from "./form-mistakes.ts";
import { warnOfMatch } from "./match.ts";
import { warnOfSlips } from "./pattern-mistakes.ts";
import { testOf } from "./tests.ts";
import { TypedFile } from "./typed-file.ts";
import { UNKNOWN } from "./types.ts";

export function typeWarnings(typed: Typed, path: string, { source, tree }: TypedModule): Diagnostic[] {
  if (!tree || tree.analysis.forms.size + tree.analysis.returnedCalls.size === 0) return [];
  const reporter = new Reporter(shown(path), source);
  const file = new TypedFile(reporter, tree, checkerOf(typed, path));
  for (const { node } of tree.analysis.forms.values()) warnOfForm(file, node);
  for (const [def, calls] of tree.analysis.returnedCalls) warnOfReturnedPromises(file, def, calls);
  return reporter.warnings;
}

function warnOfForm(file: TypedFile, node: Form): void {
  switch (node.type) {
    case "Match":
      return warnOfMatch(file, node);
    case "Is":
      return void warnOfSlips(file, testOf(file, node.pattern), [file.subjectOf(node.subject)]);
    case "Extenuate":
      for (const { pattern } of node.handlers.flatMap(({ list }) => list))
        warnOfSlips(file, testOf(file, pattern), [UNKNOWN]);
      return warnOfUnseenRejection(file, node);
    case "Comprehension":
      for (const clause of node.clauses) if (clause.type === "ForClause") warnOfIndexAsValue(file, clause);
  }
}
