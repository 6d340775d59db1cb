// A builder's result is a value. A rule with no builder passes on what is inside it, `x?` gives a value or null,
// `x*` gives an array, and a term with no builder inside gives nothing.
import type { Rules, Term } from "./terms.ts";

export function countValues(term: Term, rules: Rules): number {
  const count = (inner: Term): number => countValues(inner, rules);
  switch (term.kind) {
    case "build":
    case "grow":
      return 1;
    case "call":
      return atMostOne(count(rules.get(term.rule)!.body), term.rule);
    case "sequence":
      return term.terms.reduce((sum, part) => sum + count(part), 0);
    case "choice": {
      const counts = new Set(term.terms.map(count));
      if (counts.size > 1) throw new Error("The alternatives of a choice give different numbers of values");
      return atMostOne([...counts][0], "A choice");
    }
    case "optional":
    case "repeat":
      return atMostOne(count(term.term), "An iteration");
    case "list":
      return atMostOne(count(term.first), "A list");
    default:
      return 0;
  }
}

function atMostOne(count: number, what: string): number {
  if (count > 1) throw new Error(`${what} gives ${count} values, and needs a builder to make one of them`);
  return count;
}
