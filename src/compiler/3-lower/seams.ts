// JavaScript inserts a semicolon only where the next line cannot go on from this one. Rewriting either line can change
// that, so there the semicolon is written out.
import type { Analysis } from "../2-analyse/index.ts";
import * as ir from "../ir/index.ts";

const COULD_CONTINUE = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*(.?)/y;

export class Seams {
  readonly #source: string;
  readonly #statementEnds: Set<number>;
  readonly #fieldEnds: Set<number>;
  readonly #afterStatement: Set<number>;
  readonly #afterField: Set<number>;

  constructor(source: string, { open }: Analysis) {
    this.#source = source;
    this.#statementEnds = new Set(open.statementEnds);
    this.#fieldEnds = new Set(open.fieldEnds);
    this.#afterStatement = new Set(open.afterStatement);
    this.#afterField = new Set(open.afterField);
  }

  /** What must come before text that is rewritten, or `erased`, from `start` on. */
  before(start: number, erased: boolean): ir.Part | undefined {
    if (this.#afterField.has(start)) return ir.word(";");
    if (!this.#afterStatement.has(start)) return undefined;
    return erased ? ir.word(";") : { type: "Seam" };
  }

  /** What must come after text that is rewritten up to `end`. */
  after(end: number): ir.Part | undefined {
    if (this.#fieldEnds.has(end)) return ir.word(";");
    if (!this.#statementEnds.has(end)) return undefined;
    COULD_CONTINUE.lastIndex = end;
    return /[([`+\-/<]/.test(COULD_CONTINUE.exec(this.#source)![1]) ? ir.word(";") : undefined;
  }
}
