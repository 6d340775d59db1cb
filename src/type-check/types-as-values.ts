import type * as ts from "typescript";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { shown } from "./paths.ts";
import { sourceSpan } from "./pieces.ts";
import type { Typed } from "./project.ts";
import type { TypedModule } from "./typed-module.ts";

/**
 * Types that are imported or exported without `type`. The compiler keeps these as written, which is TypeScript's
 * `verbatimModuleSyntax`; but turning that on would hold the project's .ts files to it as well.
 */
export function typesAsValues({ ts, program }: Typed, file: ts.SourceFile, module: TypedModule): Diagnostic[] {
  if (program.getCompilerOptions().verbatimModuleSyntax) return [];
  const checker = program.getTypeChecker();
  const reporter = new Reporter(shown(file.fileName), module.source);

  function inspect(node: ts.Node): void {
    if (ts.isTypeOnlyImportOrExportDeclaration(node)) return;
    const named = ts.isImportSpecifier(node) || ts.isExportSpecifier(node) || ts.isImportClause(node);
    const alias = named && node.name && checker.getSymbolAtLocation(node.name);
    if (alias && alias.flags & ts.SymbolFlags.Alias) {
      const target = checker.getAliasedSymbol(alias);
      if (!checker.isUnknownSymbol(target) && !(target.flags & ts.SymbolFlags.Value)) {
        const name = ts.isImportClause(node) ? node.name! : (node.propertyName ?? node.name);
        const span = sourceSpan(module.pieces, { start: name.getStart(), end: name.end }, module.source);
        reporter.report("type-as-value", span, {
          name: name.text,
          form: ts.isExportSpecifier(node) ? "export" : "import",
        });
      }
    }
    ts.forEachChild(node, inspect);
  }

  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement) || (ts.isExportDeclaration(statement) && statement.moduleSpecifier)) {
      inspect(statement);
    }
  }
  return reporter.errors;
}
