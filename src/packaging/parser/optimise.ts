// Rewrites that keep what the grammar means and remove calls and backtracking.
import { callsIn, children, choice, mapChildren, sequence, SKIP } from "./terms.ts";
import type { Build, Grow, Rule, Rules, Term } from "./terms.ts";

/** `kept` are the rules that must stay functions of their own. */
export function optimise(rules: Rules, kept: Set<string>): void {
  const rewrite = (pass: (rule: Rule) => Term): void => {
    for (const [rule, body] of [...rules.values()].map((rule) => [rule, pass(rule)] as const)) rule.body = body;
  };
  rewrite((rule) => inline(rule.body, rules, (callee) => isCase(callee)));
  rewrite((rule) => dropImpossible(rule.body, rules));
  rewrite((rule) => loopLeftRecursion(rule) ?? rule.body);
  rewrite((rule) => factor(rule.body));
  joinLadders(rules);
  rewrite((rule) => inline(rule.body, rules, (callee) => !kept.has(callee.source) && worthInlining(callee)));
  // A kept rule that only names another takes its body, and saves a frame.
  rewrite(({ source, body }) => {
    const other = kept.has(source) ? rules.get(bareCall(body) ?? "") : undefined;
    return other && !other.ladder && !kept.has(other.source) ? other.body : body;
  });
}

const isCase = (rule: Rule): boolean => rule.source.includes("_");

/** A call costs a stack frame at every level of nesting, but inlining a branch repeats it, and more code starts slower. */
function worthInlining({ source, body }: Rule): boolean {
  const straight = (term: Term): boolean =>
    term.kind === "sequence" || term.kind === "not" ? children(term).every(straight) : children(term).length === 0;
  return source === "Items" || source === "Slots" || (straight(body) && callsIn(body).length <= 2);
}

function inline(term: Term, rules: Rules, wanted: (callee: Rule) => boolean, open: string[] = []): Term {
  if (term.kind !== "call") return mapChildren(term, (child) => inline(child, rules, wanted, open));
  const callee = rules.get(term.rule)!;
  if (!wanted(callee) || open.includes(term.rule)) return term;
  return inline(callee.body, rules, wanted, [...open, term.rule]);
}

/** Removes the alternatives that need `never`. */
function dropImpossible(term: Term, rules: Rules): Term {
  const impossible = (part: Term): boolean =>
    part.kind === "call"
      ? rules.get(part.rule)!.source === "never"
      : (part.kind === "sequence" || part.kind === "build") && children(part).some(impossible);
  if (term.kind === "choice") return choice(term.terms.filter((alternative) => !impossible(alternative)));
  return mapChildren(term, (child) => dropImpossible(child, rules));
}

const significant = (term: Term): Term[] =>
  term.kind === "sequence" ? term.terms.slice(term.terms.findIndex((part) => part !== SKIP)) : [term];

/** The rule that an alternative calls, if that is all it does. */
function bareCall(term: Term): string | undefined {
  const [only, ...others] = significant(term);
  return others.length === 0 && only.kind === "call" ? only.rule : undefined;
}

/** What an alternative builds after it has called `rule`, if that is how it starts. */
function tailAfter(rule: string | undefined, term: Term): Build | undefined {
  const [only, ...others] = significant(term);
  if (only.kind !== "build" || others.length > 0) return undefined;
  const [first, ...rest] = significant(only.term);
  return first.kind === "call" && first.rule === rule ? { ...only, term: sequence(rest) } : undefined;
}

/** `A = A x | A y | b` → `b (x | y)*` */
function loopLeftRecursion({ name, body }: Rule): Grow | undefined {
  if (body.kind !== "choice") return undefined;
  const tails = body.terms.flatMap((alternative) => tailAfter(name, alternative) ?? []);
  if (tails.length === 0) return undefined;
  return {
    kind: "grow",
    head: choice(body.terms.slice(tails.length)),
    levels: [tails],
    repeats: true,
    otherwise: sequence([]),
  };
}

/** `a x | a y | a ~z` → `a (x | y | ~z)` */
function factor(term: Term): Term {
  if (term.kind !== "choice") return mapChildren(term, factor);
  const alternatives: Term[] = [];
  for (const alternative of term.terms) {
    const [first, ...lookaheads] = significant(alternative);
    const rule = first.kind === "call" && lookaheads.every(({ kind }) => kind === "not") ? first.rule : undefined;
    const tails: Build[] = [];
    for (let tail; alternatives.length > 0 && (tail = tailAfter(rule, alternatives.at(-1)!));) {
      alternatives.pop();
      tails.unshift(tail);
    }
    const grow: Grow = {
      kind: "grow",
      head: sequence([SKIP, first]),
      levels: [tails],
      repeats: false,
      otherwise: sequence(lookaheads),
    };
    alternatives.push(tails.length > 0 ? grow : alternative);
  }
  return choice(alternatives);
}

/** Loops that start with one another become one, so that an operand does not descend through every precedence level. */
function joinLadders(rules: Rules): void {
  const loopOf = (rule?: Rule): Grow | undefined =>
    rule?.body.kind === "grow" && rule.body.repeats ? rule.body : undefined;
  const below = (rule: Rule): Rule | undefined => {
    const next = rules.get(bareCall(loopOf(rule)!.head) ?? "");
    return loopOf(next) && next;
  };
  const loops = [...rules.values()].filter(loopOf);
  const lower = new Set(loops.map(below));
  for (const top of loops.filter((rule) => !lower.has(rule) && below(rule))) {
    const ladder = [top];
    for (let next = below(top); next; next = below(next)) ladder.unshift(next);
    const { head } = loopOf(ladder[0])!;
    const levels = ladder.map((rule) => loopOf(rule)!.levels[0]);
    ladder.forEach((rule, index) => {
      rule.body = { kind: "grow", head, levels: levels.slice(0, index + 1), repeats: true, otherwise: sequence([]) };
      rule.ladder = top.name;
    });
  }
}
