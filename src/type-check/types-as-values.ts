import type * as Ast from "../compiler/ast/index.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { Reporter, type Replacement } from "../diagnostics/reporter.ts";
import type { Typed } from "./engine.ts";
import { shown } from "./paths.ts";
import { outputSpans } from "./pieces.ts";
import { treeOf, type TypedModule } from "./typed-module.ts";

/**
 * Types that are imported or exported without `type`. The compiler keeps these as written, which is TypeScript's
 * `verbatimModuleSyntax`; but turning that on would hold the project's .ts files to it as well.
 */
export function typesAsValues(typed: Typed, path: string, module: TypedModule): Diagnostic[] {
  if (typed.api.program.getCompilerOptions().verbatimModuleSyntax) return [];
  const reporter = new Reporter(shown(path), module.source);
  for (const statement of treeOf(module)?.body ?? []) {
    const isImport = statement.type === "Import" && statement.phase === "value";
    const isReexport = statement.type === "ExportNames" && statement.from !== null && !statement.typeOnly;
    if (!isImport && !isReexport) continue;
    for (const specifier of statement.specifiers) {
      const { form, mark, name, alias } = specifier;
      if (mark || form === "namespace") continue;
      const [copy] = outputSpans(module.pieces, alias ?? name);
      if (!copy || !typed.isOnlyType(path, copy.start)) continue;
      const written = module.source.slice(name.start, name.end);
      const fix = { edits: [markAsType(statement, specifier, written)] };
      reporter.report("type-as-value", name, { name: written, form: isImport ? "import" : "export", fix });
    }
  }
  return reporter.errors;
}

/** `{ A }` → `{ type A }`. A default import that has company moves into the braces, or into a statement of its own. */
function markAsType(statement: Ast.Import | Ast.ExportNames, specifier: Ast.Specifier, name: string): Replacement {
  const { start } = specifier;
  const next = specifier.form === "default" ? statement.specifiers[1] : undefined;
  if (!next) return { start, end: start, text: "type " };
  if (next.form === "named") return { start, end: next.start, text: `{ type default as ${name}, ` };
  return { start, end: next.start, text: `type ${name} from ${statement.from!.path.raw}; import ` };
}
