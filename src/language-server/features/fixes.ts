import type { CancellationToken, CodeAction, LanguageServiceContext, Range, TextEdit } from "@volar/language-service";
import { URI } from "vscode-uri";
import type { Span } from "../../diagnostics/lines.ts";
import { translate } from "../../type-check/diagnose.ts";
import { sourceSpan } from "../../type-check/pieces.ts";
import { sourceEdit } from "../../type-check/source-edit.ts";
import type { TypeScriptService } from "../backend.ts";
import { fileOfOutput, fileOfSource, rangeOf, spanOf, type DefFile, type TextDocument } from "../documents.ts";
import { diagnosticsOf, toProtocol, toRange } from "./diagnostics.ts";
import type { Feature } from "./feature.ts";

/** No such property, name, key of a literal, or export. */
const MISSPELT = new Set([2551, 2552, 2561, 2724]);

/** Quick fixes: the edits that the compiler's diagnostics carry, and those of TypeScript's that fit the source. */
export const fixes: Feature = (context, typeScript) => ({
  async provideCodeActions(document, range, { only }, token) {
    const file = fileOfSource(context, document.uri);
    if (!file || (only && !only.some((kind) => "quickfix".startsWith(kind)))) return undefined;
    const here = diagnosticsOf(context, typeScript, file.uri).filter((diagnostic) =>
      touches(spanOf(document, toRange(diagnostic)), spanOf(document, range)),
    );
    const own = here.flatMap((diagnostic): CodeAction[] => {
      if (!diagnostic.fix) return [];
      const edits = diagnostic.fix.edits.map((edit) => ({ range: toRange(edit), newText: edit.text }));
      const edit = { changes: { [file.uri.toString()]: edits } };
      const title = diagnostic.fix.title.replace(/\.$/, "");
      return [{ title, kind: "quickfix", isPreferred: true, diagnostics: [toProtocol(diagnostic, file.uri)], edit }];
    });
    // Where both object to a place, only the compiler's diagnostic is shown, and TypeScript may still know a fix.
    const codes = new Set(here.map(({ code }) => code));
    const isWanted = (code: number): boolean => codes.has(`TS${code}`) || (own.length === 0 && here.length > 0);
    return [...own, ...(await typeScriptFixes(context, typeScript, file, range, isWanted, token))];
  },
});

async function typeScriptFixes(
  context: LanguageServiceContext,
  typeScript: TypeScriptService,
  { uri, path, module, source, output }: DefFile,
  range: Range,
  isWanted: (code: number) => boolean,
  token: CancellationToken,
): Promise<CodeAction[]> {
  const typed = typeScript.typedFor(uri);
  if (typed?.textOf(path) === undefined) return [];
  const actions = new Map<string, CodeAction>();
  for (const finding of typed.typeFindings(path)) {
    const { at, code, message } = finding;
    if (!at || !isWanted(code)) continue;
    if (!touches(sourceSpan(module.pieces, at, module.source), spanOf(source, range))) continue;
    const asked = { range: rangeOf(output, at), code, message, source: "ts" };
    const request = { diagnostics: [asked], only: ["quickfix"] };
    const diagnostics = [toProtocol(translate(typed, finding, path), uri)];
    const offered = (await typeScript.provideCodeActions?.(output, asked.range, request, token)) ?? [];
    for (const action of [...respelling(output, asked), ...offered]) {
      const changes = changesOf(context, action);
      if (!changes) continue;
      // A name that the output has as a type too, such as a layout's, needs the import that serves both.
      if (actions.has(action.title) && importsOnlyType(changes)) continue;
      actions.set(action.title, { title: action.title, kind: "quickfix", diagnostics, edit: { changes } });
    }
  }
  return [...actions.values()];
}

/** TypeScript 7 suggests a spelling, and leaves out the fix that earlier versions have under this title. */
function respelling(
  output: TextDocument,
  { range, code, message }: { range: Range; code: number; message: string },
): CodeAction[] {
  const newText = MISSPELT.has(code)
    ? /Did you mean (?:to write )?'([\p{ID_Continue}$#]+)'\?/u.exec(message)?.[1]
    : undefined;
  if (!newText || !/^[\p{ID_Continue}$#]+$/u.test(output.getText(range))) return [];
  return [{ title: `Change spelling to '${newText}'`, edit: { changes: { [output.uri]: [{ range, newText }] } } }];
}

function importsOnlyType(changes: Record<string, TextEdit[]>): boolean {
  return Object.values(changes).some((edits) => edits.some(({ newText }) => /\btype /.test(newText)));
}

/** An action's edits to the user's files, or undefined if one of them has no place there. */
function changesOf(context: LanguageServiceContext, { edit }: CodeAction): Record<string, TextEdit[]> | undefined {
  const byDocument = Object.entries(edit?.changes ?? {});
  for (const change of edit?.documentChanges ?? []) {
    if (!("textDocument" in change)) return undefined;
    byDocument.push([change.textDocument.uri, change.edits]);
  }

  const changes: Record<string, TextEdit[]> = {};
  for (const [address, edits] of byDocument) {
    const file = fileOfOutput(context, address);
    const moved = file ? editsToSource(file, edits) : edits;
    if (!moved) return undefined;
    (changes[(file?.uri ?? URI.parse(address)).toString()] ??= []).push(...moved);
  }
  return byDocument.length > 0 ? changes : undefined;
}

export function editsToSource({ module, source, output }: DefFile, edits: TextEdit[]): TextEdit[] | undefined {
  const moved = edits.map(({ range, newText }) => sourceEdit(module, { ...spanOf(output, range), text: newText }));
  if (!moved.every((edit) => edit !== undefined)) return undefined;
  // Text that the output holds twice may be edited twice.
  const distinct = new Map(moved.map((edit) => [JSON.stringify(edit), edit]));
  return [...distinct.values()].map((edit) => ({ range: rangeOf(source, edit), newText: edit.text }));
}

const touches = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;
