import type * as NativeAst from "typescript-7/ast";
import type * as Native from "typescript-7/sync";
import { OF_INPUTS, type FileSpan, type Finding, type NativeApi, type Typed } from "../engine.ts";
import { isDef } from "../paths.ts";

/**
 * The typed output is given the extension .mts, so that it is an ES module whatever package.json says. These object to
 * that: in a CommonJS package, and for `<T>() => …` without a comma.
 */
const OF_EXTENSION = new Set([18125, 7060]);

export function nativeTyped(api: NativeApi, moduleOf: Typed["moduleOf"]): Typed {
  const { ts, ast, program, checker } = api;
  const nameAt = (path: string, offset: number): NativeAst.Node =>
    ast.getTouchingPropertyName(program.getSourceFile(path)!, offset);
  const findings = (path: string, diagnostics: readonly Native.Diagnostic[]): Finding[] =>
    diagnostics
      .filter(({ code }) => !OF_INPUTS.has(code) && !(isDef(path) && OF_EXTENSION.has(code)))
      .map((each) => findingOf(ts, each));

  function isOnlyType(path: string, offset: number): boolean {
    const alias = checker.getSymbolAtPosition(path, offset);
    if (!alias || !(alias.flags & ts.SymbolFlags.Alias)) return false;
    const target = checker.getAliasedSymbol(alias);
    return !checker.isUnknownSymbol(target) && !(target.flags & ts.SymbolFlags.Value);
  }

  function overriddenBy(path: string, offset: number): FileSpan[] {
    const method = ast.findAncestor(nameAt(path, offset), ast.isMethodDeclaration);
    const base =
      method && ast.isClassLikeDeclaration(method.parent) ? method.parent.heritageClauses?.[0].types[0] : undefined;
    if (!method || !base) return [];
    const name = checker.getSymbolAtLocation(method.name)?.escapedName;
    const members = checker.getPropertiesOfType(checker.getTypeAtLocation(base));
    return (members.find(({ escapedName }) => escapedName === name)?.declarations ?? [])
      .flatMap((handle) => handle.resolve() ?? [])
      .map((declaration) => (ast.isGetAccessorDeclaration(declaration) ? declaration.name : declaration))
      .map((node) => ({ path: node.getSourceFile().fileName, start: node.getStart(), end: node.end }));
  }

  return {
    api,
    moduleOf,
    textOf: (path) => program.getSourceFile(path)?.text,
    syntaxFindings: (path) => findings(path, program.getSyntacticDiagnostics(path)),
    typeFindings: (path) => findings(path, program.getSemanticDiagnostics(path)),
    isOnlyType,
    overriddenBy,
  };
}

export function findingOf(ts: NativeApi["ts"], diagnostic: Native.Diagnostic): Finding {
  const { code, category, fileName, pos, end, reportsUnnecessary, relatedInformation } = diagnostic;
  return {
    code,
    severity: category === ts.DiagnosticCategory.Error ? "error" : "warning",
    message: ts.flattenDiagnosticMessage(diagnostic, "\n"),
    at: fileName && pos >= 0 ? { path: fileName, start: pos, end } : undefined,
    unnecessary: reportsUnnecessary,
    related: relatedInformation?.[0] && findingOf(ts, relatedInformation[0]),
  };
}
