import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Diagnostic } from "../../../../src/diagnostics/diagnostic.ts";
import { Lines } from "../../../../src/diagnostics/lines.ts";
import { byId, element, placeButton, type Place } from "./elements.ts";

const MOST_LISTED = 50;

/** Underlines each diagnostic, and lists them under the editor, where keyboard and touch reach them too. */
export function showProblems(editor: EditorView, diagnostics: Diagnostic[], goTo: (place: Place) => void): void {
  const lines = new Lines(editor.state.doc.toString());
  const offset = (line: number, column: number) => Math.min(lines.startOf(line) + column - 1, editor.state.doc.length);
  const underlines = diagnostics.map(({ severity, message, hint, line, column, endLine, endColumn }) => ({
    from: offset(line, column),
    to: offset(endLine, endColumn),
    severity,
    message: hint ? `${message}\n${hint}` : message,
  }));
  editor.dispatch(setDiagnostics(editor.state, underlines));
  byId("problems").replaceChildren(...diagnostics.slice(0, MOST_LISTED).map((diagnostic) => item(diagnostic, goTo)));
  byId("compile-status").textContent = summary(diagnostics);
}

function item(diagnostic: Diagnostic, goTo: (place: Place) => void): HTMLElement {
  const { severity, code, message, hint, note } = diagnostic;
  const place = (at: Place) => placeButton(`${at.line}:${at.column}`, at, goTo);
  const row = element(
    "li",
    "",
    element("span", severity, place(diagnostic), ` ${severity}[${code}] `),
    ...prose(message),
  );
  if (note) row.append(element("p", "", place(note), " ", ...prose(note.message)));
  if (hint) row.append(element("p", "", "Hint: ", ...prose(hint)));
  return row;
}

/** Messages put code between backticks. */
function prose(text: string): (Node | string)[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element("code", "", part) : part));
}

function summary(diagnostics: Diagnostic[]): string {
  const counts = ["error", "warning"].flatMap((kind) => {
    const count = diagnostics.filter(({ severity }) => severity === kind).length;
    return count ? `${count} ${kind}${count > 1 ? "s" : ""}` : [];
  });
  return counts.join(", ") || "No problems";
}
