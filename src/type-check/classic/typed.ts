import type * as ts from "typescript";
import { OF_INPUTS, type FileSpan, type Finding, type Typed } from "../engine.ts";
import type { TypeScript } from "../load.ts";
import { nodeAt } from "./syntax-tree.ts";

export function classicTyped(ts: TypeScript, program: ts.Program, moduleOf: Typed["moduleOf"]): Typed {
  const fileAt = (path: string): ts.SourceFile => program.getSourceFile(path)!;
  const findings = (diagnostics: readonly ts.Diagnostic[]): Finding[] =>
    diagnostics.filter(({ code }) => !OF_INPUTS.has(code)).map((each) => findingOf(ts, each));

  function isOnlyType(path: string, offset: number): boolean {
    const checker = program.getTypeChecker();
    const alias = checker.getSymbolAtLocation(nodeAt(fileAt(path), offset));
    if (!alias || !(alias.flags & ts.SymbolFlags.Alias)) return false;
    const target = checker.getAliasedSymbol(alias);
    return !checker.isUnknownSymbol(target) && !(target.flags & ts.SymbolFlags.Value);
  }

  function overriddenBy(path: string, offset: number): FileSpan[] {
    const checker = program.getTypeChecker();
    const method = ts.findAncestor(nodeAt(fileAt(path), offset), ts.isMethodDeclaration);
    const base = method && ts.isClassLike(method.parent) ? method.parent.heritageClauses?.[0].types[0] : undefined;
    if (!method || !base) return [];
    const name = checker.getSymbolAtLocation(method.name)?.escapedName;
    const members = checker.getTypeAtLocation(base).getProperties();
    return (members.find(({ escapedName }) => escapedName === name)?.declarations ?? [])
      .map((declaration) => ts.getNameOfDeclaration(declaration) ?? declaration)
      .map((node) => ({ path: node.getSourceFile().fileName, start: node.getStart(), end: node.end }));
  }

  return {
    api: { kind: "classic", ts, program },
    moduleOf,
    textOf: (path) => program.getSourceFile(path)?.text,
    syntaxFindings: (path) => findings(program.getSyntacticDiagnostics(fileAt(path))),
    typeFindings: (path) => findings(program.getSemanticDiagnostics(fileAt(path))),
    isOnlyType,
    overriddenBy,
  };
}

export function findingOf(ts: TypeScript, diagnostic: ts.Diagnostic): Finding {
  const { code, category, messageText, file, start, length = 0, reportsUnnecessary, relatedInformation } = diagnostic;
  return {
    code,
    severity: category === ts.DiagnosticCategory.Error ? "error" : "warning",
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    at: file && start !== undefined ? { path: file.fileName, start, end: start + length } : undefined,
    unnecessary: Boolean(reportsUnnecessary),
    related: relatedInformation?.[0] && findingOf(ts, relatedInformation[0]),
  };
}
