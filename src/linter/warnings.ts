// The rule `deference/warnings`.
import type { Rule } from "eslint";
import { compileModule } from "../compiler/compile.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";

export const warnings: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report the warnings of the Deference compiler" },
    hasSuggestions: true,
    schema: [],
  },
  create: (context) => ({
    Program() {
      const { sourceCode, filename } = context;
      for (const warning of compileModule(sourceCode.text, { filename, sourceMap: false, tolerant: true }).warnings) {
        const { message, hint, code, line, column, endLine, endColumn } = warning;
        context.report({
          message: `${message}${hint ? `. ${hint}` : ""} (${code})`,
          loc: { start: { line, column: column - 1 }, end: { line: endLine, column: endColumn - 1 } },
          suggest: suggestionsFor(warning, sourceCode),
        });
      }
    },
  }),
};

/** A warning's edit changes what the program does, so it is offered, and `--fix` does not apply it. */
function suggestionsFor(
  { fix }: Diagnostic,
  sourceCode: Rule.RuleContext["sourceCode"],
): Rule.SuggestionReportDescriptor[] {
  if (!fix) return [];
  const offset = (line: number, column: number): number => sourceCode.getIndexFromLoc({ line, column: column - 1 });
  const edits = fix.edits.map(({ line, column, endLine, endColumn, text }): Rule.Fix => ({
    range: [offset(line, column), offset(endLine, endColumn)],
    text,
  }));
  return [{ desc: fix.title, fix: () => edits }];
}
