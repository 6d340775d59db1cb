import type { Diagnostic, Position } from "./diagnostic.ts";
import { Lines } from "./lines.ts";

const WIDTH = 100;
const CONTEXT = 40;
const MOST_SHOWN = 50;
const COLOURS = { error: "1;31", warning: "1;33", note: "36", quiet: "2", strong: "1" };

type Paint = (colour: keyof typeof COLOURS, text: string) => string;

/**
 * Diagnostics of one file as people read them. Without `source` the lines are left out.
 *
 *     main.def:2:1: error[deference-assigned]: Cannot assign to `x`, …
 *      2 | x = 2
 *        | ^
 *        = hint: …
 */
export function renderDiagnostics(diagnostics: Diagnostic[], source?: string, { colour = false } = {}): string {
  const paint: Paint = (name, text) => (colour ? `\x1b[${COLOURS[name]}m${text}\x1b[0m` : text);
  const lines = source === undefined ? undefined : new Lines(source);
  const shown = diagnostics.slice(0, MOST_SHOWN).map((diagnostic) => render(diagnostic, lines, paint));
  if (diagnostics.length > MOST_SHOWN) shown.push(`… and ${diagnostics.length - MOST_SHOWN} more`);
  return shown.join("\n\n");
}

function render(diagnostic: Diagnostic, lines: Lines | undefined, paint: Paint): string {
  const { file, line, column, severity, code, message, hint, note } = diagnostic;
  const gutter = String(Math.max(line, note?.line ?? 0)).length + 1;
  const margin = (label: string, rule = "|"): string => paint("quiet", `${label.padStart(gutter)} ${rule}`);
  const place = paint("strong", `${printable(file)}:${line}:${column}:`);
  const rows = [
    `${place} ${paint(severity, `${severity}[${code}]:`)} ${message.split("\n").map(printable).join("\n")}`,
  ];

  if (lines) {
    const marks = [{ at: diagnostic as Position, mark: "^", label: "", colour: severity as keyof typeof COLOURS }];
    if (note) marks.push({ at: note, mark: "-", label: ` ${printable(note.message)}`, colour: "note" });
    for (const { at, mark, label, colour } of marks.sort((a, b) => a.at.line - b.at.line)) {
      const { before, marked, after } = excerpt(lines.text(at.line), at);
      const underline = mark.repeat(Math.max(1, displayWidth(marked))) + label;
      rows.push(`${margin(String(at.line))} ${before}${marked}${after}`.trimEnd());
      rows.push(`${margin("")} ${" ".repeat(displayWidth(before))}${paint(colour, underline)}`);
    }
  }
  if (hint) rows.push(`${margin("", "=")} ${paint("note", "hint:")} ${printable(hint)}`);
  return rows.join("\n");
}

/** The marked part of a line and its neighbours, cut down when the line is long. */
function excerpt(text: string, at: Position): { before: string; marked: string; after: string } {
  const start = at.column - 1;
  const end = Math.min(at.endLine === at.line ? at.endColumn - 1 : text.length, start + WIDTH);
  const from = text.length > WIDTH + CONTEXT ? Math.max(0, start - CONTEXT) : 0;
  const to = text.length > WIDTH + CONTEXT ? end + CONTEXT : text.length;
  return {
    before: (from > 0 ? "…" : "") + printable(text.slice(from, start)),
    marked: printable(text.slice(start, end)),
    after: printable(text.slice(end, to)) + (to < text.length ? "…" : ""),
  };
}

/** Text that cannot move a terminal's cursor, recolour it or reverse its direction. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === "\t" ? "  " : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function displayWidth(text: string): number {
  const wide = text.match(/[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/gu);
  const invisible = text.match(/[\p{Mn}\p{Cf}]/gu);
  return [...text].length + (wide?.length ?? 0) - (invisible?.length ?? 0);
}
