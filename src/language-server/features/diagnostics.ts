import { DiagnosticSeverity, type Diagnostic as LspDiagnostic, type Range } from "@volar/language-server/node.js";
import type { LanguageServiceContext } from "@volar/language-service";
import { URI } from "vscode-uri";
import type { Diagnostic, Position } from "../../diagnostics/diagnostic.ts";
import { diagnose } from "../../type-check/diagnose.ts";
import { moduleOf } from "../../type-check/volar/language.ts";
import type { TypeScriptService } from "../backend.ts";
import { fileOfOutput, fileOfSource, pathOf } from "../documents.ts";
import type { Feature } from "./feature.ts";

/** Publishes what `deference check` would print. Without TypeScript, that is the compiler's own diagnostics. */
export const diagnostics: Feature = (context, typeScript) => ({
  provideDiagnostics(document) {
    if (fileOfOutput(context, document.uri)) return undefined;
    const uri = fileOfSource(context, document.uri)?.uri ?? URI.parse(document.uri);
    return diagnosticsOf(context, typeScript, uri).map((diagnostic) => toProtocol(diagnostic, uri));
  },
});

export function diagnosticsOf(context: LanguageServiceContext, typeScript: TypeScriptService, uri: URI): Diagnostic[] {
  const typed = typeScript.typedFor(uri);
  if (typed?.textOf(pathOf(uri)) !== undefined) return diagnose(typed, pathOf(uri));
  return moduleOf(context.language, uri)?.diagnostics ?? [];
}

export function toProtocol(diagnostic: Diagnostic, uri: URI): LspDiagnostic {
  const { code, severity, message, hint, note } = diagnostic;
  const number = /^TS(\d+)$/.exec(code)?.[1];
  return {
    range: toRange(diagnostic),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    // Editors and their extensions know TypeScript's diagnostics by this source and a number.
    ...(number ? { source: "ts", code: Number(number) } : { source: "deference", code }),
    message: hint ? `${message}\n${hint}` : message,
    relatedInformation: note && [{ location: { uri: uri.toString(), range: toRange(note) }, message: note.message }],
  };
}

export function toRange({ line, column, endLine, endColumn }: Position): Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}
