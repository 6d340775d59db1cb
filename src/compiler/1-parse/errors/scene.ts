import type { Reporter } from "../../../diagnostics/reporter.ts";
import type { Span, Token } from "../../ast/index.ts";
import { DEPTH_LIMIT } from "../limits.ts";
import { runParser } from "../parser.generated.js";
import type { TokenStarts } from "../token-starts.ts";

const LEXEME = /[#@]?[\p{ID_Continue}$\\]+|=>|->|\.\.\.|[=!]==?|[<>]=|&&|\|\||\?[?.]|"[^"\n]*"|'[^'\n]*'|[^]|$/uy;
const TEMPLATE_STOP = /\\[^]|`|\$\{/g;
/** Trying a token means parsing again. Past this much text, a vaguer message is better than the wait. */
const LONGEST_PROBE = 2_000_000;

export interface Bracket extends Token {
  /** For `${`, where its template opened. */
  template?: number;
}

/** The token where parsing stopped, and what lies around it. */
export class Scene {
  readonly reporter: Reporter;
  readonly source: string;
  readonly token: Token;
  /** The brackets that are open at the token, outermost first. */
  readonly open: Bracket[] = [];
  readonly #starts: TokenStarts;
  readonly #openerOf = new Map<number, number>();

  constructor(reporter: Reporter, tokenStarts: TokenStarts, farthest: number) {
    this.reporter = reporter;
    this.source = reporter.source;
    this.#starts = tokenStarts;
    this.token = this.tokenAt(farthest);
    this.#matchBrackets();
  }

  tokenAt(start: number): Token {
    LEXEME.lastIndex = start;
    const [text] = LEXEME.exec(this.source) ?? [""];
    return { start, end: start + text.length, text };
  }

  /** The token before another. Before the first comes an empty one. */
  before({ start }: Span): Token {
    const found = this.#starts.before(start);
    return found < 0 ? { start: 0, end: 0, text: "" } : this.tokenAt(found);
  }

  /** The bracket that `closer` closed, if it is a closing bracket. */
  openerOf(closer: Token): Token | undefined {
    const start = this.#openerOf.get(closer.start);
    return start === undefined ? undefined : this.tokenAt(start);
  }

  startsLine(token: Token): boolean {
    const { lines } = this.reporter;
    const previous = this.before(token);
    return previous.text === "" || lines.lineOf(previous.start) < lines.lineOf(token.start);
  }

  /** Whether the parser would have gone on, had `text` stood in the token's place. */
  accepts(text: string): boolean {
    const { start } = this.token;
    if (start > LONGEST_PROBE) return false;
    const probe = `${this.source.slice(0, start)} ${text} `;
    const { tree, farthest } = runParser(probe, DEPTH_LIMIT);
    return tree !== undefined || farthest === probe.length;
  }

  /** Where the template text that starts at `from` ends, and with what. */
  templateStop(from: number): Token | undefined {
    TEMPLATE_STOP.lastIndex = from;
    for (let found; (found = TEMPLATE_STOP.exec(this.source));) {
      if (found[0][0] !== "\\") return { start: found.index, end: TEMPLATE_STOP.lastIndex, text: found[0] };
    }
    return undefined;
  }

  #matchBrackets(): void {
    for (let at = 0; at < this.token.start; at++) {
      if (!this.#starts.has(at)) continue;
      const text = this.source[at];
      let template = text === "`" ? at : undefined;
      if ("([{".includes(text)) this.open.push({ start: at, end: at + 1, text });
      else if (")]}".includes(text) && this.open.length > 0) {
        const opener = this.open.pop()!;
        this.#openerOf.set(at, opener.start);
        template = opener.template;
      }
      const stop = template === undefined ? undefined : this.templateStop(at + 1);
      if (stop?.text === "${") this.open.push({ ...stop, template });
      if (stop) at = stop.end - 1;
    }
  }
}
