import type * as ts from "typescript";
import type { Diagnostic, Position } from "../diagnostics/diagnostic.ts";
import { Lines } from "../diagnostics/lines.ts";
import { isArtefact } from "./artefacts.ts";
import { applyDirectives } from "./directives.ts";
import { shown } from "./paths.ts";
import { sourceSpan } from "./pieces.ts";
import type { Typed } from "./project.ts";
import { inPlainWords } from "./typed-module.ts";
import { typesAsValues } from "./types-as-values.ts";

const NOWHERE: Position = { line: 1, column: 1, endLine: 1, endColumn: 1 };

/** The compiler's diagnostics and TypeScript's for one file, at their places in what the user wrote. */
export function diagnose(typed: Typed, file: ts.SourceFile): Diagnostic[] {
  const module = typed.moduleOf(file.fileName);
  if (module && !module.parsed) return module.diagnostics;

  const syntactic = typed.program.getSyntacticDiagnostics(file);
  const translated = (syntactic.length > 0 ? syntactic : typed.program.getSemanticDiagnostics(file))
    .filter((diagnostic) => !isArtefact(typed, diagnostic))
    .map((diagnostic) => translate(typed, diagnostic, file.fileName));
  if (!module) return translated;
  const found = syntactic.length > 0 ? translated : applyDirectives(translated, file, module);

  // Where both object to the same place, the compiler's message is the one that knows the dialect.
  const refused = new Set(module.diagnostics.filter(({ severity }) => severity === "error").map(placeOf));
  const all = [
    ...module.diagnostics,
    ...typesAsValues(typed, file, module),
    ...found.filter((d) => !refused.has(placeOf(d))),
  ];
  const distinct = new Map(all.map((diagnostic) => [`${placeOf(diagnostic)} ${diagnostic.message}`, diagnostic]));
  return [...distinct.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}

/** One of TypeScript's diagnostics in our own form. One that names no file is laid at `fallback`. */
export function translate(typed: Typed, diagnostic: ts.Diagnostic, fallback: string): Diagnostic {
  const textOf = (about: ts.DiagnosticRelatedInformation): string => messageOf(typed, about);
  const translated: Diagnostic = {
    code: `TS${diagnostic.code}`,
    severity: diagnostic.category === typed.ts.DiagnosticCategory.Error ? "error" : "warning",
    message: textOf(diagnostic),
    file: shown(diagnostic.file?.fileName ?? fallback),
    ...positionOf(typed, diagnostic),
  };

  const related = diagnostic.relatedInformation?.[0];
  if (!related?.file) return related ? { ...translated, hint: textOf(related) } : translated;
  const position = positionOf(typed, related);
  if (related.file === diagnostic.file) return { ...translated, note: { message: textOf(related), ...position } };
  const place = `${shown(related.file.fileName)}:${placeOf(position)}`;
  return { ...translated, hint: `${textOf(related)} (${place})` };
}

function messageOf(
  typed: Typed,
  { messageText, file, start = 0, length = 0 }: ts.DiagnosticRelatedInformation,
): string {
  const message = typed.ts.flattenDiagnosticMessageText(messageText, "\n");
  const module = file && typed.moduleOf(file.fileName);
  if (!module) return message;
  // "'config.value' is possibly 'null'" quotes the output.
  const written = sourceSpan(module.pieces, { start, end: start + length }, module.source);
  const [quoted, meant] = [module.code.slice(start, start + length), module.source.slice(written.start, written.end)];
  const isPath = /^[\w$]+\.[\w$.]+$/.test(quoted);
  return inPlainWords(module, isPath ? message.replace(`'${quoted}'`, () => `'${meant}'`) : message);
}

function positionOf(typed: Typed, { file, start, length = 0 }: ts.DiagnosticRelatedInformation): Position {
  if (!file || start === undefined) return NOWHERE;
  const span = { start, end: start + length };
  const module = typed.moduleOf(file.fileName);
  if (!module) return new Lines(file.text).position(span);
  return new Lines(module.source).position(sourceSpan(module.pieces, span, module.source));
}

const placeOf = ({ line, column }: Position): string => `${line}:${column}`;
