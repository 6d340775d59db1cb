// Writes docs/diagnostics.md from the catalogue: npx tsx src/packaging/diagnostics-page.ts
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compile } from "../compiler/compile.ts";
import type { Entry } from "../diagnostics/catalogue/entry.ts";
import { sections } from "../diagnostics/catalogue/index.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { renderDiagnostics } from "../diagnostics/render.ts";

export const PAGE = new URL("../../docs/diagnostics.md", import.meta.url);

const INTRODUCTION = `<!-- Written from src/diagnostics/catalogue by \`npx tsx src/packaging/diagnostics-page.ts\`. -->

# Diagnostics

Every error and warning has a code that does not change between releases. It stands in square brackets after
\`file:line:column\`; lines and columns count from 1. An error stops the file from compiling, and a warning does not.
Parsing stops at the first syntax error. After that, all of a file's errors are reported together.

TypeScript's own errors, from \`deference check\`, keep TypeScript's numbers and are not listed here.`;

export function diagnosticsPage(): string {
  const contents = Object.keys(sections).map(
    (title) => `- [${title}](#${title.toLowerCase().replace(/[',]/g, "").replaceAll(" ", "-")})`,
  );
  const body = Object.entries(sections).flatMap(([title, section]) => [
    `## ${title}`,
    ...Object.entries<Entry>(section).flatMap(([code, entry]) => [`### \`${code}\``, ...describe(code, entry)]),
  ]);
  return `${[INTRODUCTION, contents.join("\n"), ...body].join("\n\n")}\n`;
}

/** An entry that no single file can cause is shown by its texts, with the parts that vary in angle brackets. */
function describe(code: string, { example, severity = "error", message, hint }: Entry): string[] {
  if (example !== undefined) return [fence("def", example), fence("diagnostic", reportOf(example))];
  const texts = `${severity}[${code}]: ${message}${hint ? `\n   = hint: ${hint}` : ""}`;
  return [fence("text", texts.replace(/\{(\w+)\}/g, "<$1>"))];
}

function fence(language: string, text: string): string {
  return `\`\`\`${language}\n${text}\n\`\`\``;
}

/** What the compiler prints for a sample in the docs. */
export function reportOf(source: string): string {
  try {
    return renderDiagnostics(compile(source, { filename: "example.def" }).warnings, source);
  } catch (error) {
    if (error instanceof CompileError) return error.message;
    throw error;
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, diagnosticsPage());
