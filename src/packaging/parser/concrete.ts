// grammar.ohm → a second parser, which keeps every rule and token that it matches. The formatter and the linter use it.
// It needs no hand-written builders, so a change to the grammar cannot stop it from being generated.
import { expand } from "./expand.ts";
import { writeParser, type Builder } from "./generate.ts";
import { loadGrammar } from "./grammar.ts";
import { children, mapChildren, SKIP, type Rule, type Rules, type Term } from "./terms.ts";

/** The items of these lists become parts of the rule that holds the list. */
const LISTS = ["Items", "Slots"];

const isLookahead = (term: Term): boolean => term.kind === "not" || term.kind === "ahead";

/** `buildersFrom` must export `branch`, `group` and `token`. */
export function generateConcreteParser(buildersFrom: string): string {
  const rules = expand(loadGrammar(), "file", () => false);
  const recorder = new Recorder(rules);
  const bodies = [...rules.values()].map((rule) => [rule, recorder.bodyOf(rule)] as const);
  for (const [rule, body] of bodies) rule.body = body;
  return writeParser(rules, `import { branch, group, token } from ${JSON.stringify(buildersFrom)};`, recorder.builders);
}

/** Puts builders into terms, so that each rule with parts gives one value. */
class Recorder {
  readonly builders = new Map<string, Builder>();
  readonly #rules: Rules;
  readonly #skipping = new Map<Rule, boolean>();

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  bodyOf(rule: Rule): Term {
    // The parser remembers the last identifier, and can remember only a rule that has a value.
    if (rule.source === "identifier") return this.#token(rule.body, rule.source);
    if (!this.#hasParts(rule)) return rule.body;
    const body = this.#record(rule.body);
    if (!rule.syntactic || LISTS.includes(rule.source) || this.#onlyChooses(rule)) return this.#one(body);
    return this.#build(rule.name, valuesIn(body), `branch("${rule.source}")`, body);
  }

  /** A rule without a capital is one token, unless it skips spaces, as `await using` does. */
  #hasParts(rule: Rule): boolean {
    if (rule.syntactic) return true;
    const skips = (term: Term): boolean =>
      term.kind === "call"
        ? this.#hasParts(this.#rules.get(term.rule)!)
        : term === SKIP || (!isLookahead(term) && children(term).some(skips));
    if (!this.#skipping.has(rule)) this.#skipping.set(rule, false).set(rule, skips(rule.body));
    return this.#skipping.get(rule)!;
  }

  /** Such a rule, `Statement` for example, adds nothing to the tree. */
  #onlyChooses({ source, body }: Rule): boolean {
    if (source.includes("_")) return false;
    const [only, ...others] = (body.kind === "sequence" ? body.terms : [body]).filter((term) => term !== SKIP);
    return others.length === 0 && (only.kind === "choice" || (only.kind === "call" && /^[A-Z]/.test(only.rule)));
  }

  #record(term: Term): Term {
    if (term === SKIP || isLookahead(term) || term.kind === "end") return term;
    if (term.kind === "sequence") return mapChildren(term, (part) => this.#record(part));
    if (children(term).length > 0) return mapChildren(term, (part) => this.#one(this.#record(part)));
    if (term.kind !== "call") return this.#token(term, "");
    const callee = this.#rules.get(term.rule)!;
    if (this.#hasParts(callee) || callee.source === "identifier") return term;
    return this.#token(term, callee.source);
  }

  #one(term: Term): Term {
    const count = valuesIn(term);
    return count === 1 ? term : this.#build(`group${count}`, count, "group", term);
  }

  #token(term: Term, rule: string): Term {
    return this.#build(`token_${rule}`, 0, `token("${rule}")`, term);
  }

  #build(builder: string, arity: number, code: string, term: Term): Term {
    this.builders.set(builder, { arity, code });
    return { kind: "build", builder, term };
  }
}

/** How many values a term gives, once it has its builders. */
function valuesIn(term: Term): number {
  if (term.kind === "sequence") return term.terms.reduce((sum, part) => sum + valuesIn(part), 0);
  return term === SKIP || isLookahead(term) || term.kind === "end" ? 0 : 1;
}
