import { catalogue, type Code, type Values } from "./catalogue/index.ts";
import type { Entry } from "./catalogue/entry.ts";
import { CompileError } from "./compile-error.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { Lines, type Span } from "./lines.ts";

const LONGEST_VALUE = 300;
/** Past this many, more reports only cost memory. */
const MOST_KEPT = 1000;

/** An edit by offsets: `text` takes the place of the span. */
export interface Replacement extends Span {
  text: string;
}

/** The edits that do what a hint says. Without a title, the hint is the title. */
export interface QuickFix {
  title?: string;
  edits: Replacement[];
}

/** What any report may add to its entry. */
export interface Extras {
  /** The span that the entry's note points at. */
  note?: Span;
  fix?: QuickFix;
}

/** The values that fill an entry's `{placeholders}`, and the extras. */
export type Details<C extends Code> = [keyof Values<C>] extends [never]
  ? [details?: Extras]
  : [details: Values<C> & Extras];

/** Collects the diagnostics of one file. */
export class Reporter {
  readonly file: string;
  readonly source: string;
  readonly #found = { error: [] as Diagnostic[], warning: [] as Diagnostic[] };
  #lines: Lines | undefined;

  constructor(file: string, source: string) {
    this.file = file;
    this.source = source;
  }

  get lines(): Lines {
    return (this.#lines ??= new Lines(this.source));
  }

  get errors(): Diagnostic[] {
    return inSourceOrder(this.#found.error);
  }

  get warnings(): Diagnostic[] {
    return inSourceOrder(this.#found.warning);
  }

  report<C extends Code>(code: C, at: Span, ...[details]: Details<C>): void {
    const { severity = "error", message, hint, note }: Entry = catalogue[code];
    if (this.#found[severity].length === MOST_KEPT) return;
    const values: Record<string, unknown> = { ...details };
    const fill = (template: string): string =>
      template.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
        const text = shorten(String(values[name]));
        // Only a whole message, such as another tool's, may run to several lines.
        return placeholder === template ? text : text.replaceAll("\n", "\\u000a");
      });

    const diagnostic: Diagnostic = {
      code,
      severity,
      message: fill(message),
      file: this.file,
      ...this.lines.position(at),
    };
    if (hint && fill(hint)) diagnostic.hint = fill(hint);
    if (note && details?.note) diagnostic.note = { message: fill(note), ...this.lines.position(details.note) };
    if (details?.fix) {
      const { title = diagnostic.hint ?? diagnostic.message, edits } = details.fix;
      diagnostic.fix = { title, edits: edits.map((edit) => ({ ...this.lines.position(edit), text: edit.text })) };
    }
    this.#found[severity].push(diagnostic);
  }

  /** Reports an error that ends the work on this file. */
  fail<C extends Code>(code: C, at: Span, ...details: Details<C>): never {
    this.report(code, at, ...details);
    throw this.#error();
  }

  clear(): void {
    this.#found.error = [];
    this.#found.warning = [];
  }

  throwIfErrors(): void {
    if (this.#found.error.length > 0) throw this.#error();
  }

  #error(): CompileError {
    return new CompileError(this.errors, this.source);
  }
}

function inSourceOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => a.line - b.line || a.column - b.column);
}

function shorten(text: string): string {
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}
