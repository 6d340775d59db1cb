/** A parsing expression, with parameters filled in and Ohm's implicit skipping of spaces written out. */
export type Term =
  | { kind: "text"; text: string }
  | { kind: "range"; from: number; to: number }
  | { kind: "unicode"; pattern: RegExp }
  | { kind: "any" | "end" | "skip" }
  | { kind: "call"; rule: string }
  | { kind: "sequence" | "choice"; terms: Term[] }
  | { kind: "optional" | "not" | "ahead"; term: Term }
  | { kind: "repeat"; term: Term }
  /** One or more, with the values of all in one array. */
  | { kind: "list"; first: Term; next: Term }
  | Build
  | Grow;

/** Hands the span and the values of `term` to a builder. */
export interface Build {
  kind: "build";
  builder: string;
  term: Term;
}

/**
 * Parses `head` once, then extends its value with a tail: a builder that takes that value first.
 * With several `levels` (tightest first), a tail rules out those of tighter levels from then on.
 */
export interface Grow {
  kind: "grow";
  head: Term;
  levels: Build[][];
  repeats: boolean;
  /** Lookaheads that must hold where no tail is taken. */
  otherwise: Term;
}

export interface Rule {
  /** A JavaScript name. */
  name: string;
  /** Its name in the grammar. */
  source: string;
  syntactic: boolean;
  body: Term;
  /** The loosest rule of the precedence ladder that this is a level of. That rule's function serves them all. */
  ladder?: string;
}

export type Rules = Map<string, Rule>;

export const SKIP: Term = { kind: "skip" };

export function sequence(terms: Term[]): Term {
  const flat = terms.flatMap((term) => (term.kind === "sequence" ? term.terms : [term]));
  return flat.length === 1 ? flat[0] : { kind: "sequence", terms: flat };
}

export function choice(terms: Term[]): Term {
  const flat = terms.flatMap((term) => (term.kind === "choice" ? term.terms : [term]));
  return flat.length === 1 ? flat[0] : { kind: "choice", terms: flat };
}

export function mapChildren(term: Term, map: (child: Term) => Term): Term {
  if ("terms" in term) return (term.kind === "choice" ? choice : sequence)(term.terms.map(map));
  if ("term" in term) return { ...term, term: map(term.term) };
  if (term.kind === "list") return { ...term, first: map(term.first), next: map(term.next) };
  if (term.kind !== "grow") return term;
  const levels = term.levels.map((tails) => tails.map((tail) => ({ ...tail, term: map(tail.term) })));
  return { ...term, head: map(term.head), levels, otherwise: map(term.otherwise) };
}

export function children(term: Term): Term[] {
  const found: Term[] = [];
  mapChildren(term, (child) => (found.push(child), child));
  return found;
}

export function callsIn(term: Term): string[] {
  return term.kind === "call" ? [term.rule] : children(term).flatMap(callsIn);
}
