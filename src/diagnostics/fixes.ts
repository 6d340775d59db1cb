// The common shapes of a quick fix, for `Reporter.report`.
import type { Span } from "./lines.ts";
import type { QuickFix } from "./reporter.ts";

export function replacing({ start, end }: Span, text: string, title = `Write \`${text.trim()}\``): QuickFix {
  return { title, edits: [{ start, end, text }] };
}

export function inserting(at: number, text: string, title = `Add \`${text.trim()}\``): QuickFix {
  return replacing({ start: at, end: at }, text, title);
}

export const removing = (span: Span, what: string): QuickFix => replacing(span, "", `Remove ${what}`);

export function wrapping({ start, end }: Span, open: string, close: string, title: string): QuickFix {
  return {
    title,
    edits: [
      { start, end: start, text: open },
      { start: end, end, text: close },
    ],
  };
}

export const inParentheses = (span: Span): QuickFix => wrapping(span, "(", ")", "Add parentheses");
export const inBraces = (span: Span): QuickFix => wrapping(span, "{ ", " }", "Add braces");
