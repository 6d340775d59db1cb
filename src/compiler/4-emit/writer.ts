import { firstFrom } from "../2-analyse/sites.ts";
import type { Span } from "../ast/index.ts";
import type { Comment } from "../ir/index.ts";
import { Segments } from "./segments.ts";
import { TextBuffer } from "./text-buffer.ts";

/** How the lines of a piece of the user's text move sideways, when it is put somewhere deeper or shallower. */
export interface Margin {
  /** An offset on its first line. */
  origin: number;
  /** The indentation of its first line in the output. */
  to: string;
  /** The indentation of its first line in the source, once that is needed. */
  from: string | undefined;
}

const [TAB, LINE_FEED, RETURN, SPACE, PLUS, MINUS] = [..."\t\n\r +-"].map((character) => character.charCodeAt(0));
const CONTINUES_STATEMENT = "([`+-/<";
const IN_WORD = Uint8Array.from({ length: 0x80 }, (_, code) => Number(/[\w$\\]/.test(String.fromCharCode(code))));

const isInWord = (code: number): boolean => code >= 0x80 || IN_WORD[code] === 1;

/** Collects output, and remembers where each piece came from. */
export class Writer {
  readonly source: string;
  readonly segments = new Segments();
  /** The offset of the form that the code being written belongs to. */
  origin = 0;
  /** The furthest offset that has been copied up to since the innermost generated block opened. */
  reached = 0;
  /** The white space that the current line starts with. */
  indent = "";
  readonly #templates: Span[];
  readonly #text = new TextBuffer();
  #outerTemplates: Span[] | undefined;
  #style: { lineBreak: string; indentUnit: string } | undefined;
  /** For each indentation, the next one in. */
  readonly #indents = new Map<string, string>();
  /** The origin of the last segment, unless that is a copy or on an earlier line. */
  #mapped = -1;
  /** Where in the source the last copy ended, unless something has been written since. */
  #copiedTo = -1;
  #seam = false;
  /** Whether the output ends in a `//` comment that would swallow whatever came next. */
  #inComment = false;

  constructor(source: string, templates: Span[]) {
    this.source = source;
    this.#templates = templates;
  }

  get code(): string {
    return this.#text.toString();
  }

  get length(): number {
    return this.#text.length;
  }

  /** One level in from `indent`. */
  deeper(indent: string): string {
    let next = this.#indents.get(indent);
    if (next === undefined) this.#indents.set(indent, (next = indent + this.#styleOfSource().indentUnit));
    return next;
  }

  write(text: string): void {
    if (text.length === 0) return;
    this.#separate(text.charCodeAt(0));
    if (this.#mapped !== this.origin) this.segments.add(this.origin, this.#text.length, 0);
    this.#mapped = this.origin;
    this.#text.add(text, 0, text.length);
    this.#copiedTo = -1;
  }

  /** Writes text that may follow a `}`. V8 counts a space there with the block, so it maps with the block. */
  writeAfterBlock(text: string): void {
    if (text.charCodeAt(0) !== SPACE || this.#inComment || this.#seam) return this.write(text);
    this.#add(" ");
    this.write(text.slice(1));
  }

  newline(indent: string): void {
    this.#add(this.#styleOfSource().lineBreak);
    this.#add(indent);
    this.indent = indent;
    this.#mapped = -1;
  }

  copy(start: number, end: number, margin: Margin): void {
    if (start === end) return;
    const { source } = this;
    if (start !== this.#copiedTo || this.#seam || this.#inComment) this.#separate(source.charCodeAt(start));
    let lastLine = end;
    while (lastLine > start && source.charCodeAt(lastLine - 1) !== LINE_FEED) lastLine--;
    if (lastLine === start) {
      if (this.#text.length === 0) this.indent = this.#indentBetween(start, end);
      return this.#copy(start, end);
    }

    const { to, origin } = margin;
    const from = (margin.from ??= this.#indentBetween(
      origin === 0 ? 0 : source.lastIndexOf("\n", origin - 1) + 1,
      origin,
    ));
    let at = start;
    for (let line = from === to ? lastLine : start; line < lastLine;) {
      line = source.indexOf("\n", line) + 1;
      if (line + from.length > end || !source.startsWith(from, line) || !this.#mayMove(line)) continue;
      this.#copy(at, line);
      this.#add(to);
      at = line + from.length;
    }
    this.#copy(at, end);
    const indent = this.#indentBetween(lastLine, end);
    this.indent = from !== to && indent.startsWith(from) ? to + indent.slice(from.length) : indent;
  }

  comment({ start, end, endsLine }: Comment): void {
    if (this.#inComment) this.newline(this.indent);
    if (this.#text.last > SPACE) this.#add(" ");
    this.#copy(start, end);
    this.#inComment = endsLine;
  }

  /** Leaves out a stretch of the source, but for its line breaks. */
  blank(start: number, end: number): void {
    this.#copiedTo = -1;
    for (let at = start; at < end; at++) {
      const code = this.source.charCodeAt(at);
      if (code === LINE_FEED || code === RETURN || code === 0x2028 || code === 0x2029) this.#add(this.source[at]);
    }
  }

  /** Puts a semicolon before whatever comes next, if that could be read as more of the line before. */
  guardSeam(): void {
    this.#seam = true;
  }

  #copy(start: number, end: number): void {
    if (start === end) return;
    this.segments.add(start, this.#text.length, end - start);
    this.#text.add(this.source, start, end);
    this.#mapped = -1;
    this.#copiedTo = end;
    if (end > this.reached) this.reached = end;
  }

  /** Adds text that maps to nothing. */
  #add(text: string): void {
    this.#copiedTo = -1;
    if (text.length === 0) return;
    this.#inComment = false;
    this.#text.add(text, 0, text.length);
  }

  /** Keeps what starts with `first` from running into the comment, the token or the statement before it. */
  #separate(first: number): void {
    if (this.#inComment && first !== LINE_FEED && first !== RETURN) this.newline(this.indent);
    const { last } = this.#text;
    if (this.#seam && CONTINUES_STATEMENT.includes(String.fromCharCode(first))) this.#add(";");
    else if (isInWord(last) ? isInWord(first) : last === first && (last === PLUS || last === MINUS)) this.#add(" ");
    this.#seam = this.#inComment = false;
  }

  /** The white space at `start`. */
  #indentBetween(start: number, end: number): string {
    let at = start;
    for (let code; at < end && ((code = this.source.charCodeAt(at)) === SPACE || code === TAB);) at++;
    return this.source.slice(start, at);
  }

  /** A line cannot move if it is empty, or if it goes on with a string or a template. */
  #mayMove(line: number): boolean {
    const { source } = this;
    if (
      source[line] === "\r" ||
      source[line] === "\n" ||
      source[source[line - 2] === "\r" ? line - 3 : line - 2] === "\\"
    )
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
