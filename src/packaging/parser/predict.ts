// What a term can do, knowing only the next character. This is what lets a choice go straight to its alternative.
import type { Rules, Term } from "./terms.ts";

/** Characters are ASCII codes, with one code for all others and one for the end of the input. */
export const OTHER = 128;
export const END = 129;
export const CODES = Array.from({ length: END + 1 }, (_, code) => code);

const FAILS = 1;
const CONSUMES_NOTHING = 2;
const CONSUMES_SPACE = 4;
export const CONSUMES_ONE = 8;
const CONSUMES_MORE = 16;
const CONSUMES = CONSUMES_ONE | CONSUMES_MORE;

/**
 * Where the known character is: "here" at the position; "token" at the position, where spaces are known to end;
 * "afterGap" past whatever spaces come first.
 */
export type Where = "here" | "token" | "afterGap";

export class Predictor {
  readonly #rules: Rules;
  readonly #known = new Map<string, number>();

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  /** For each character, the set of things that may happen. */
  outcomes(term: Term, where: Where): number[] {
    return CODES.map((code) => this.#outcome(term, code, where));
  }

  /** The characters at which a term may succeed. */
  starts(term: Term, where: Where): number[] {
    return CODES.filter((code) => this.#outcome(term, code, where) !== FAILS);
  }

  #outcome(term: Term, code: number, where: Where): number {
    const of = (inner: Term): number => this.#outcome(inner, code, where);
    switch (term.kind) {
      case "text":
      case "range":
      case "unicode":
      case "any":
      case "end":
        return where === "afterGap" ? FAILS | CONSUMES : terminal(term, code);
      case "skip":
        return where === "token"
          ? CONSUMES_NOTHING
          : where === "afterGap"
            ? CONSUMES_SPACE
            : CONSUMES_NOTHING | CONSUMES;
      case "call": {
        const key = `${term.rule} ${code} ${where}`;
        if (!this.#known.has(key)) this.#known.set(key, of(this.#rules.get(term.rule)!.body));
        return this.#known.get(key)!;
      }
      case "build":
        return of(term.term);
      case "sequence":
        return this.#sequence(term.terms, code, where);
      case "choice": {
        let all = 0;
        for (const alternative of term.terms) {
          const outcome = of(alternative);
          all |= outcome & ~FAILS;
          if (!(outcome & FAILS)) return all;
        }
        return all | FAILS;
      }
      case "optional":
        return orNothing(of(term.term));
      case "repeat":
        return andMore(orNothing(of(term.term)));
      case "list":
        return this.#sequence([term.first, { kind: "repeat", term: term.next }], code, where);
      case "grow":
        return andMore(of(term.head)) | FAILS;
      case "ahead":
        return (of(term.term) & FAILS) | (of(term.term) & ~FAILS ? CONSUMES_NOTHING : 0);
      case "not":
        return (of(term.term) & FAILS ? CONSUMES_NOTHING : 0) | (of(term.term) & ~FAILS ? FAILS : 0);
    }
  }

  #sequence(terms: Term[], code: number, where: Where): number {
    if (terms.length === 0) return CONSUMES_NOTHING;
    const [first, ...rest] = terms;
    const outcome = this.#outcome(first, code, where);
    if (rest.length === 0) return outcome;
    let all = outcome & FAILS;
    if (outcome & CONSUMES) all |= FAILS | CONSUMES;
    if (outcome & CONSUMES_NOTHING) all |= this.#sequence(rest, code, where);
    if (outcome & CONSUMES_SPACE) {
      const after = this.#sequence(rest, code, "token");
      all |= after & CONSUMES_NOTHING ? (after & ~CONSUMES_NOTHING) | CONSUMES_SPACE : after;
    }
    return all;
  }
}

const orNothing = (outcome: number): number => (outcome & FAILS ? (outcome & ~FAILS) | CONSUMES_NOTHING : outcome);
const andMore = (outcome: number): number => (outcome & CONSUMES_ONE ? outcome | CONSUMES_MORE : outcome);

function terminal(term: Term, code: number): number {
  if (term.kind === "end") return code === END ? CONSUMES_NOTHING : FAILS;
  if (code === END) return FAILS;
  const maybe = FAILS | CONSUMES;
  switch (term.kind) {
    case "text":
      if (Math.min(term.text.charCodeAt(0), OTHER) !== code) return FAILS;
      return term.text.length === 1 && code !== OTHER ? CONSUMES_ONE : maybe;
    case "range":
      if (code === OTHER) return term.to >= OTHER ? maybe : FAILS;
      return code >= term.from && code <= term.to ? CONSUMES_ONE : FAILS;
    case "unicode":
      if (code === OTHER) return maybe;
      return term.pattern.test(String.fromCharCode(code)) ? CONSUMES_ONE : FAILS;
    default:
      return code === OTHER ? CONSUMES : CONSUMES_ONE;
  }
}
