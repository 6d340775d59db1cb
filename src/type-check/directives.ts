// `@ts-expect-error` and `@ts-ignore` cover the next line, and one line of a .def file may become many.
// So they are hidden from TypeScript and applied here, to the lines that the user wrote.
import type * as ts from "typescript";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { Lines } from "../diagnostics/lines.ts";
import { shown } from "./paths.ts";
import { sourceSpan } from "./pieces.ts";
import { nodeAt } from "./syntax-tree.ts";
import type { TypedModule } from "./typed-module.ts";

const DIRECTIVE = /(?<=(?:\/\/|\/\*)[/* \t]*)@ts-(?:expect-error|ignore)/g;
const HIDDEN = /@ts~(?:expect-error|ignore)/g;
const COMMENT_OR_BLANK = /^\s*(?:\/\/|$)/;

export function hideDirectives(code: string): string {
  return code.replace(DIRECTIVE, (directive) => directive.replace("-", "~"));
}

/** TypeScript's diagnostics without those that a directive covers, and with one for each expectation that is not met. */
export function applyDirectives(found: Diagnostic[], file: ts.SourceFile, module: TypedModule): Diagnostic[] {
  const lines = new Lines(module.source);
  const covered = new Set<number>();
  const unmet: Diagnostic[] = [];
  for (const { 0: directive, index } of module.code.matchAll(HIDDEN)) {
    const node = nodeAt(file, index);
    const inText = "text" in node && node !== file && node.getStart() <= index;
    if (inText) continue;

    const position = lines.position(
      sourceSpan(module.pieces, { start: index, end: index + directive.length }, module.source),
    );
    let line = position.line + 1;
    while (lines.startOf(line) < module.source.length && COMMENT_OR_BLANK.test(lines.text(line))) line++;
    covered.add(line);
    if (directive.endsWith("ignore") || found.some((diagnostic) => diagnostic.line === line)) continue;
    const message = "Unused '@ts-expect-error' directive.";
    unmet.push({ code: "TS2578", severity: "error", message, file: shown(file.fileName), ...position });
  }
  return [...found.filter(({ line }) => !covered.has(line)), ...unmet];
}
