import { firstFrom } from "../2-analyse/sites.ts";
import type { Span } from "../ast/index.ts";
import type { Comment } from "../ir/index.ts";
import { Segments } from "./segments.ts";

/** How the lines of a piece of the user's text move sideways, when it is put somewhere deeper or shallower. */
export interface Margin {
  /** An offset on its first line. */
  origin: number;
  to: string;
  from?: string;
}

const WORD_CHARACTER = /[\w$\\\u0080-\uffff]/;
const CONTINUES_STATEMENT = /^[([`+\-/<]/;
/** Pieces are joined in batches: a string that grows by `+=` keeps a node for each, larger than the piece itself. */
const MOST_PIECES = 2048;

/** Collects output, and remembers where each piece came from. */
export class Writer {
  readonly source: string;
  readonly segments = new Segments();
  /** The offset of the form that the code being written belongs to. */
  origin = 0;
  /** The white space that the current line starts with. */
  indent = "";
  readonly #templates: Span[];
  #joined = "";
  readonly #pieces: string[] = [];
  #length = 0;
  #outerTemplates: Span[] | undefined;
  #style: { lineBreak: string; indentUnit: string } | undefined;
  #mapped = -1;
  #copiedTo = -1;
  #last = "";
  #seam = false;
  /** Whether the output ends in a `//` comment that would swallow whatever came next. */
  #inComment = false;

  constructor(source: string, templates: Span[]) {
    this.source = source;
    this.#templates = templates;
  }

  get code(): string {
    this.#join();
    return this.#joined;
  }

  get length(): number {
    return this.#length;
  }

  get indentUnit(): string {
    return this.#styleOfSource().indentUnit;
  }

  write(text: string): void {
    if (text === "") return;
    this.#separate(text);
    if (this.#mapped !== this.origin) this.segments.add(this.origin, this.#length, 0);
    this.#mapped = this.origin;
    this.#add(text);
  }

  newline(indent: string): void {
    this.#add(this.#styleOfSource().lineBreak + indent);
    this.indent = indent;
    this.#mapped = -1;
  }

  marginFor(origin: number): Margin {
    return { origin, to: this.indent };
  }

  copy(start: number, end: number, margin: Margin): void {
    if (start === end) return;
    const text = this.source.slice(start, end);
    if (start !== this.#copiedTo || this.#seam || this.#inComment) this.#separate(text);
    const lastBreak = text.lastIndexOf("\n");
    if (lastBreak < 0) {
      if (this.#length === 0) this.indent = /^[ \t]*/.exec(text)![0];
      return this.#copy(start, end);
    }

    const { to } = margin;
    const from = (margin.from ??= this.#indentAt(margin.origin));
    let at = start;
    for (let index = from === to ? -1 : text.indexOf("\n"); index >= 0; index = text.indexOf("\n", index + 1)) {
      const line = start + index + 1;
      if (!text.startsWith(from, index + 1) || !this.#mayMove(line)) continue;
      this.#copy(at, line);
      this.#add(to);
      at = line + from.length;
    }
    this.#copy(at, end);
    const indent = /^[ \t]*/.exec(text.slice(lastBreak + 1))![0];
    this.indent = indent.startsWith(from) ? to + indent.slice(from.length) : indent;
  }

  comment({ start, end, endsLine }: Comment): void {
    this.#endComment(" ");
    if (!/\s/.test(this.#last)) this.#add(" ");
    this.#copy(start, end);
    this.#inComment = endsLine;
  }

  blank(start: number, end: number): void {
    this.#add(this.source.slice(start, end).replace(/[^\r\n\u2028\u2029]+/g, ""));
  }

  /** Puts a semicolon before whatever comes next, if that could be read as more of the line before. */
  guardSeam(): void {
    this.#seam = true;
  }

  append({ code, segments }: Writer): void {
    for (const { source, generated, length } of segments) this.segments.add(source, this.#length + generated, length);
    this.#add(code);
  }

  #copy(start: number, end: number): void {
    if (start === end) return;
    this.segments.add(start, this.#length, end - start);
    this.#add(this.source.slice(start, end));
    this.#mapped = -1;
    this.#copiedTo = end;
  }

  #add(text: string): void {
    this.#copiedTo = -1;
    if (text === "") return;
    this.#inComment = false;
    this.#length += text.length;
    this.#last = text[text.length - 1];
    if (this.#pieces.push(text) === MOST_PIECES) this.#join();
  }

  #join(): void {
    this.#joined += this.#pieces.join("");
    this.#pieces.length = 0;
  }

  /** Keeps two pieces from running together into one token or one statement. */
  #separate(next: string): void {
    this.#endComment(next);
    const [last, first] = [this.#last, next[0]];
    if (this.#seam && CONTINUES_STATEMENT.test(first)) this.#add(";");
    else if (
      last === first
        ? last === "+" || last === "-" || WORD_CHARACTER.test(last)
        : WORD_CHARACTER.test(last) && WORD_CHARACTER.test(first)
    )
      this.#add(" ");
    this.#seam = false;
  }

  #endComment(next: string): void {
    if (this.#inComment && next[0] !== "\n" && next[0] !== "\r") this.newline(this.indent);
  }

  #indentAt(offset: number): string {
    const lineStart = offset === 0 ? 0 : this.source.lastIndexOf("\n", offset - 1) + 1;
    return /^[ \t]*/.exec(this.source.slice(lineStart, offset))![0];
  }

  /** A line cannot move if it is empty, or if it goes on with a string or a template. */
  #mayMove(line: number): boolean {
    if (/[\r\n]/.test(this.source[line]) || /\\\r?\n$/.test(this.source.slice(Math.max(0, line - 3), line)))
      return false;
    const templates = (this.#outerTemplates ??= outermost(this.#templates));
    const before = templates[firstFrom(templates, line) - 1];
    return !before || before.end <= line;
  }

  #styleOfSource(): { lineBreak: string; indentUnit: string } {
    return (this.#style ??= {
      lineBreak: /\r?\n/.exec(this.source)?.[0] ?? "\n",
      indentUnit: /^(?:\t| {4}(?! )| {2})/m.exec(this.source)?.[0] ?? "  ",
    });
  }
}

function outermost(spans: Span[]): Span[] {
  let end = 0;
  return spans.toSorted((a, b) => a.start - b.start).filter((span) => span.start >= end && (end = span.end));
}
