// The strings by which a file refers to modules. They are found by what stands before them, because a project also has
// files that the parser cannot read: Vue and Svelte components, HTML, Flow. Where it can, it confirms each one.
import type { Span } from "../diagnostics/lines.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { SCRIPT } from "./project.ts";
import type { SourceFile } from "./source-file.ts";

export const MAY_IMPORT = /\.(?:def|[cm]?[jt]sx?|vue|svelte|astro|mdx|html)$/;

const GAP = String.raw`(?:\s|/\*(?:(?!\*/)[^])*\*/|//.*\n)*`;
const LEAD_INS = {
  static: String.raw`\b(?:from|import)${GAP}`,
  call: String.raw`\b(?:import|import\.defer|import\.meta\.resolve|require|require\.resolve)\s*\(${GAP}`,
  mock: String.raw`\b(?:vi|jest|mock)\.(?:module|\w*[mM]ock\w*|importActual|requireActual)(?:<.*?>)?\(${GAP}`,
  augmentation: String.raw`\bdeclare\s+module\s*`,
  url: String.raw`\bnew\s+URL\(${GAP}(?=.\.[^,]*,\s*import\.meta\.url)`,
  reference: String.raw`///\s*<reference\s+path=`,
  script: String.raw`<script\b[^>]*\bsrc=`,
};
const KINDS = Object.keys(LEAD_INS) as (keyof typeof LEAD_INS)[];
const STRING = String.raw`(?=(?<quote>["'\x60])(?<specifier>(?:(?!\k<quote>)[^\\\n])+)\k<quote>)`;
const REFERENCE = new RegExp(`(?:${KINDS.map((kind) => `(?<${kind}>${LEAD_INS[kind]})`).join("|")})${STRING}`, "dg");

/** The span is that of the text between the quotes. */
export interface Reference extends Span {
  kind: (typeof KINDS)[number];
  specifier: string;
  /** Where the words before it start. */
  lead: number;
}

export function referencesIn(text: string): Reference[] {
  return [...text.matchAll(REFERENCE)].map(({ groups, indices, index }) => {
    const [start, end] = indices!.groups!.specifier!;
    return {
      kind: KINDS.find((kind) => groups![kind] !== undefined)!,
      specifier: groups!.specifier,
      start,
      end,
      lead: index,
    };
  });
}

/** Whether it is code, or a comment that TypeScript reads, and not text in a string or an example in a comment. */
export function isReal(file: SourceFile, { kind, lead, start }: Reference): boolean {
  if (!SCRIPT.test(file.path) || file.parsed instanceof CompileError) return true;
  const { tokenStarts, module } = file.parsed;
  const comment = module.comments.find((each) => each.start <= lead && lead < each.end);
  if (!comment) return tokenStarts.has(lead) && tokenStarts.has(start - 1) && kind !== "script";
  if (kind === "reference") return comment.start === lead;
  const line = file.text.slice(Math.max(comment.start, file.text.lastIndexOf("\n", lead)), lead);
  return file.text.startsWith("/**", comment.start) && (kind === "call" ? /@\w+\s*\{/ : /@import\b/).test(line);
}
