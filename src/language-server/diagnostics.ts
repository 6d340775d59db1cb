import type { LanguageServiceContext, LanguageServicePlugin } from "@volar/language-service";
import { DiagnosticSeverity, type Diagnostic as LspDiagnostic, type Range } from "@volar/language-server/node.js";
import { URI } from "vscode-uri";
import type { Diagnostic, Position } from "../diagnostics/diagnostic.ts";
import { diagnose } from "../type-check/diagnose.ts";
import { moduleOf } from "../type-check/volar/language.ts";
import type { TypeScript } from "../type-check/load.ts";
import { typedIn } from "./typed-context.ts";

/** Publishes what `deference check` would print. Without TypeScript, that is the compiler's own diagnostics. */
export function diagnosticsService(ts?: TypeScript): LanguageServicePlugin {
  return {
    name: "deference",
    capabilities: { diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false } },
    create: (context) => ({
      provideDiagnostics(document) {
        const embedded = context.decodeEmbeddedDocumentUri(URI.parse(document.uri));
        if (embedded && embedded[1] !== "root") return undefined;
        const uri = embedded?.[0] ?? URI.parse(document.uri);
        return diagnosticsOf(ts, context, uri).map((diagnostic) => toProtocol(diagnostic, uri));
      },
    }),
  };
}

function diagnosticsOf(ts: TypeScript | undefined, context: LanguageServiceContext, uri: URI): Diagnostic[] {
  const typed = ts && typedIn(ts, context);
  const file = typed?.program.getSourceFile(context.project.typescript!.uriConverter.asFileName(uri));
  return typed && file ? diagnose(typed, file.fileName) : (moduleOf(context.language, uri)?.diagnostics ?? []);
}

function toProtocol(diagnostic: Diagnostic, uri: URI): LspDiagnostic {
  const { code, severity, message, hint, note } = diagnostic;
  const number = /^TS(\d+)$/.exec(code)?.[1];
  return {
    range: rangeOf(diagnostic),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    // Editors and their extensions know TypeScript's diagnostics by this source and a number.
    ...(number ? { source: "ts", code: Number(number) } : { source: "deference", code }),
    message: hint ? `${message}\n${hint}` : message,
    relatedInformation: note && [{ location: { uri: uri.toString(), range: rangeOf(note) }, message: note.message }],
  };
}

function rangeOf({ line, column, endLine, endColumn }: Position): Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}
