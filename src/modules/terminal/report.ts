import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { renderDiagnostics } from "../../diagnostics/render.ts";
import { STDERR, wantsColour, writeAll } from "./standard-streams.ts";

/** The errors or the warnings of one file. A `CompileError` is one. */
export interface Report {
  readonly diagnostics: Diagnostic[];
  render(options: { colour: boolean }): string;
}

export function reportOf(diagnostics: Diagnostic[], source?: string): Report {
  return { diagnostics, render: (options) => renderDiagnostics(diagnostics, source, options) };
}

export function printReport(report: Report): void {
  if (report.diagnostics.length > 0) writeAll(STDERR, `${report.render({ colour: wantsColour(STDERR) })}\n\n`);
}
