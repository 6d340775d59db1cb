// Terms → the statements of one function. `p` is the position; a term that fails runs the statement `fail`.
import { CODES, CONSUMES_ONE, type Predictor, type Where } from "./predict.ts";
import { differsFrom, terminal } from "./terminals.ts";
import type { Tables } from "./tables.ts";
import type { Build, Grow, Rules, Term } from "./terms.ts";
import { countValues } from "./values.ts";

export interface Program {
  rules: Rules;
  predictor: Predictor;
  tables: Tables;
  /** How many values a builder takes after the span. */
  arity(builder: string): number;
  /** Code that calls a rule at `p`, and whether that returns a value rather than a position. */
  call(rule: string, wantValue: boolean): { code: string; valued: boolean };
}

const MASK_BITS = 30;

export class FunctionWriter {
  readonly #lines: string[] = [];
  readonly #program: Program;
  #labels = 0;
  #live = 0;
  #slots = 0;
  /** Whether `p` is known to be past any spaces. */
  #atToken: boolean;

  constructor(program: Program, atToken: boolean) {
    this.#program = program;
    this.#atToken = atToken;
  }

  /** Variables are reused, because each has a place in the stack frame, and frames limit how deep code can nest. */
  get code(): string {
    const variables = Array.from({ length: this.#slots }, (_, slot) => `v${slot}`);
    return (variables.length > 0 ? [`let ${variables.join(", ")};`, ...this.#lines] : this.#lines).join("\n");
  }

  /** Writes a term, and returns code for its values if they are wanted. */
  term(term: Term, fail: string, want: boolean): string[] {
    want &&= countValues(term, this.#program.rules) > 0;
    switch (term.kind) {
      case "skip":
        if (!this.#atToken) this.#lines.push("p = skip(p);");
        this.#atToken = true;
        return [];
      case "sequence":
        return term.terms.flatMap((part) => this.term(part, fail, want));
      case "call":
        return this.#call(term.rule, fail, want);
      case "choice":
        return this.#choice(term.terms, fail, want);
      case "optional":
        return this.#optional(term.term, want);
      case "repeat":
        return this.#repeat(term.term, want ? [] : undefined);
      case "list": {
        const first = this.term(term.first, fail, want);
        return this.#repeat(term.next, want ? first : undefined);
      }
      case "not":
      case "ahead":
        return this.#predicate(term.term, term.kind === "ahead", fail);
      case "build":
        return want
          ? [this.#declare(this.#build(term, this.#declare("p"), [], fail))]
          : this.term(term.term, fail, false);
      case "grow":
        return this.grow(term, fail, "-1").slice(0, Number(want));
      default:
        this.#lines.push(terminal(term, fail));
        this.#atToken = false;
        return [];
    }
  }

  /** `tails` is code for the set of tails that may be used, one bit for each. */
  grow({ head, levels, repeats, otherwise }: Grow, fail: string, tails: string): string[] {
    this.term({ kind: "skip" }, fail, false);
    const start = this.#declare("p");
    const value = this.#declare(this.term(head, fail, true)[0]);
    const allowed = this.#declare(tails);
    const loop = this.#name("grow");
    this.#lines.push(`${loop}: for (;;) {`);
    const all = levels.flat();
    const viable = this.#declare(`${this.#mask(all.map((tail) => tail.term))} & ${allowed}`);
    this.#lines.push(`if (${viable} !== 0) {`);
    const saved = this.#declare("p");
    all.forEach((tail, index) => {
      this.#attempt(`(${viable} & ${1 << index}) !== 0`, saved, (next) => {
        this.#lines.push(`${value} = ${this.#build(tail, start, [value], next)};`);
        const tighter = all.indexOf(levels.find((level) => level.includes(tail))![0]);
        if (tighter > 0) this.#lines.push(`${allowed} &= ${-1 << tighter};`);
        this.#lines.push(`${repeats ? "continue" : "break"} ${loop};`);
      });
    });
    this.#lines.push("}");
    this.term(otherwise, fail, false);
    this.#lines.push("break;", "}");
    return [value];
  }

  #build({ builder, term }: Build, start: string, before: string[], fail: string): string {
    const arity = this.#program.arity(builder);
    const values = arity === 0 ? this.term(term, fail, false) : [...before, ...this.term(term, fail, true)];
    // A token's builder gets its text.
    if (arity === 1 && values.length === 0) values.push(`text(${start}, p)`);
    if (values.length !== arity)
      throw new Error(`${builder} takes ${arity} values, but its rule gives ${values.length}`);
    return `_${builder}(${[start, "p", ...values].join(", ")})`;
  }

  #call(rule: string, fail: string, want: boolean): string[] {
    const { code, valued } = this.#program.call(rule, want);
    this.#atToken = false;
    if (!valued) {
      this.#lines.push(`if ((p = ${code}) < 0) ${fail}`);
      return [];
    }
    const value = this.#declare(code);
    this.#lines.push(`if (${value} === undefined) ${fail}`, "p = end;");
    return want ? [value] : [];
  }

  #choice(alternatives: Term[], fail: string, want: boolean): string[] {
    const result = want ? [this.#declare("null")] : [];
    const done = this.#name("chosen");
    this.#lines.push(`${done}: {`);
    if (!want) {
      // One lookup settles a choice between single characters.
      const single = this.#singles({ kind: "choice", terms: alternatives });
      if (single.length > 2)
        this.#lines.push(`if (${this.#program.tables.includes(single, "codes[p]")}) { p++; break ${done}; }`);
    }
    const saved = this.#declare("p");
    const write = (alternative: Term, test: string | undefined): void =>
      this.#attempt(test, saved, (next) => {
        const [value] = this.term(alternative, next, want);
        this.#lines.push(`${want ? `${result[0]} = ${value}; ` : ""}break ${done};`);
      });

    const { code, starts } = this.#lookAt(alternatives);
    if (alternatives.length > 3 && starts.every((codes) => codes.length === 1)) {
      this.#lines.push(`switch (${code}) {`);
      for (const first of new Set(starts.flat())) {
        this.#lines.push(`case ${first}:`);
        alternatives.forEach((alternative, index) => starts[index][0] === first && write(alternative, undefined));
        this.#lines.push("break;");
      }
      this.#lines.push("}");
    } else {
      const viable = this.#declare(this.#mask(alternatives));
      alternatives.forEach((alternative, index) => write(alternative, `(${viable} & ${1 << index}) !== 0`));
    }
    this.#lines.push(fail, "}");
    this.#atToken = false;
    return result;
  }

  #optional(term: Term, want: boolean): string[] {
    const result = want ? [this.#declare("null")] : [];
    const done = this.#name("taken");
    this.#lines.push(`${done}: {`);
    this.#attempt(this.#mayStart(term), this.#declare("p"), (next) => {
      const [value] = this.term(term, next, want);
      this.#lines.push(`${want ? `${result[0]} = ${value}; ` : ""}break ${done};`);
    });
    this.#lines.push("}");
    this.#atToken = false;
    return result;
  }

  /** `list` holds the values that come before those of the repetition, if values are wanted. */
  #repeat(term: Term, list: string[] | undefined): string[] {
    const base = list && this.#declare("top");
    for (const value of list ?? []) this.#lines.push(`items[top++] = ${value};`);
    this.#atToken = false;
    const loop = this.#name("repeat");
    this.#lines.push(`${loop}: for (;;) {`);
    const single = list ? [] : this.#singles(term);
    if (single.length > 0) this.#lines.push(`while (${this.#program.tables.includes(single, "codes[p]")}) p++;`);
    this.#attempt(this.#mayStart(term), this.#declare("p"), (next) => {
      const [value] = this.term(term, next, list !== undefined);
      this.#lines.push(`${list ? `items[top++] = ${value}; ` : ""}continue ${loop};`);
    });
    this.#lines.push("break;", "}");
    return list ? [this.#declare(`takeItems(${base})`)] : [];
  }

  #predicate(term: Term, positive: boolean, fail: string): string[] {
    const test = this.#mayStart(term);
    const simple = this.#asTest(term);
    if (simple) {
      const matches = test ? `${test} && ${simple}` : simple;
      this.#lines.push(`if (${positive ? `!(${matches})` : matches}) ${fail}`);
      return [];
    }
    const done = this.#name("looked");
    this.#lines.push(`${done}: {`);
    const saved = this.#declare("p");
    this.#attempt(test, saved, (next) => {
      this.term(term, next, false);
      this.#lines.push(positive ? `p = ${saved}; break ${done};` : fail);
    });
    this.#lines.push(positive ? fail : "", "}");
    return [];
  }

  /** Code that says whether a term matches without moving, if it is simple enough for that. */
  #asTest(term: Term): string | undefined {
    if (term.kind === "text") return `!(${differsFrom(term.text)})`;
    if (term.kind !== "call") return undefined;
    const { code, valued } = this.#program.call(term.rule, false);
    return valued ? `${code} !== undefined` : `${code} >= 0`;
  }

  /** Writes something that may fail, and goes back to `saved` if it does. On success it must jump away. */
  #attempt(test: string | undefined, saved: string, write: (fail: string) => void): void {
    const atToken = this.#atToken;
    const label = this.#name("attempt");
    this.#lines.push(`${test ? `if (${test}) ` : ""}{`, `${label}: {`);
    const live = this.#live;
    write(`break ${label};`);
    this.#live = live;
    this.#lines.push("}", `p = ${saved};`, "}");
    this.#atToken = atToken;
  }

  /** The character that best tells `terms` apart, and the values of it at which each may start. */
  #lookAt(terms: Term[]): { code: string; starts: number[][] } {
    const startsAt = (where: Where): number[][] => terms.map((term) => this.#program.predictor.starts(term, where));
    if (this.#atToken) return { code: "codes[p]", starts: startsAt("token") };
    const [here, afterGap] = [startsAt("here"), startsAt("afterGap")];
    return afterGap.flat().length < here.flat().length
      ? { code: "codes[skip(p)]", starts: afterGap }
      : { code: "codes[p]", starts: here };
  }

  #mayStart(term: Term): string | undefined {
    const { code, starts } = this.#lookAt([term]);
    return starts[0].length === CODES.length ? undefined : this.#program.tables.includes(starts[0], code);
  }

  /** Code for a number with a bit set for each term that may start here. */
  #mask(terms: Term[]): string {
    if (terms.length > MASK_BITS) throw new Error(`A choice may have ${MASK_BITS} alternatives, unless all are words`);
    const { code, starts } = this.#lookAt(terms);
    const row = CODES.map((each) =>
      starts.reduce((bits, codes, bit) => bits | (Number(codes.includes(each)) << bit), 0),
    );
    return this.#program.tables.lookup(row, code);
  }

  /** The characters that a term is sure to match, and no more. */
  #singles(term: Term): number[] {
    const outcomes = this.#program.predictor.outcomes(term, "here");
    return CODES.filter((code) => outcomes[code] === CONSUMES_ONE);
  }

  #declare(value: string): string {
    const name = `v${this.#live++}`;
    this.#slots = Math.max(this.#slots, this.#live);
    this.#lines.push(`${name} = ${value};`);
    return name;
  }

  #name(prefix: string): string {
    return prefix + this.#labels++;
  }
}
