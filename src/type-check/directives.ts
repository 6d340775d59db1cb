// `@ts-expect-error` and `@ts-ignore` cover the next line, and one line of a .def file may become many.
// So they are hidden from TypeScript and applied to the lines that the user wrote.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { Lines, type Span } from "../diagnostics/lines.ts";
import { piecesIn, sourceAt, type Piece } from "./pieces.ts";

const DIRECTIVE = /@ts-(?:expect-error|ignore)/g;
/** As in TypeScript, the word must open a line comment or the last line of a block comment. */
const IN_COMMENT = /(?:^\/\/\/?|^\/\*[/* \t]*|\n[/* \t]*)[ \t]*(@ts-(?:expect-error|ignore)).*$/d;
const COMMENT_OR_BLANK = /^\s*(?:\/\/|$)/;

export const UNUSED_EXPECTATION = { code: 2578, message: "Unused '@ts-expect-error' directive." };

/** The span is that of the word, in the source. */
export interface Directive extends Span {
  expects: boolean;
  /** The line that it covers. */
  line: number;
}

export function directivesIn(source: string, comments: Span[]): Directive[] {
  const lines = new Lines(source);
  return comments.flatMap((comment) => {
    const found = IN_COMMENT.exec(source.slice(comment.start, comment.end));
    if (!found) return [];
    const [start, end] = found.indices![1]!.map((offset) => comment.start + offset);
    let line = lines.lineOf(start) + 1;
    while (lines.startOf(line) < source.length && COMMENT_OR_BLANK.test(lines.text(line))) line++;
    return { start, end, line, expects: found[1] === "@ts-expect-error" };
  });
}

/** Changes one character of each directive in the output, and leaves the same words alone in a string. */
export function hideDirectives(code: string, pieces: Piece[], directives: Directive[]): string {
  return code.replace(DIRECTIVE, (word, at: number) => {
    const [piece] = piecesIn(pieces, { start: at, end: at });
    const isDirective = !piece?.copied || directives.some(({ start }) => start === sourceAt(piece, at));
    return isDirective ? word.replace("-", "~") : word;
  });
}

/** TypeScript's diagnostics without those that a directive covers, and with one for each expectation that is not met. */
export function applyDirectives(
  found: Diagnostic[],
  directives: Directive[],
  file: string,
  lines: Lines,
): Diagnostic[] {
  const covered = new Set(directives.map(({ line }) => line));
  const { code, message } = UNUSED_EXPECTATION;
  const unmet = directives
    .filter(({ expects, line }) => expects && !found.some((diagnostic) => diagnostic.line === line))
    .map((span): Diagnostic => ({ code: `TS${code}`, severity: "error", message, file, ...lines.position(span) }));
  return [...found.filter(({ line }) => !covered.has(line)), ...unmet];
}
