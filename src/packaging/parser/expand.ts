// Ohm's rule objects → terms. Each application of a rule to different arguments becomes a rule of its own.
import { pexprs, type Grammar, type PExpr } from "ohm-js";
import { choice, sequence, SKIP, type Rules, type Term } from "./terms.ts";

/** The fields of Ohm's expressions, which its declarations leave out. */
interface Fields {
  obj: string;
  from: string;
  to: string;
  index: number;
  terms: PExpr[];
  factors: PExpr[];
  expr: PExpr;
  ruleName: string;
  args: PExpr[];
  pattern: RegExp;
  substituteParams(actuals: PExpr[]): PExpr;
}

const fields = (expression: PExpr): Fields => expression as unknown as Fields;
const isA = (expression: PExpr, kind: keyof typeof pexprs): boolean => expression instanceof (pexprs[kind] as Function);

export function expand(grammar: Grammar, start: string, hasBuilder: (rule: string) => boolean): Rules {
  const rules: Rules = new Map();
  const names = new Map<string, string>();

  function convert(expression: PExpr, syntactic: boolean): Term {
    const { obj, from, to, terms, factors, expr, ruleName, args, pattern } = fields(expression);
    const token = (term: Term): Term => (syntactic ? sequence([SKIP, term]) : term);
    const inner = (child: PExpr): Term => convert(child, syntactic);

    if (expression === pexprs.any) return token({ kind: "any" });
    if (expression === pexprs.end) return token({ kind: "end" });
    if (isA(expression, "Terminal")) return token({ kind: "text", text: obj });
    if (isA(expression, "Range")) return token({ kind: "range", from: from.charCodeAt(0), to: to.charCodeAt(0) });
    if (isA(expression, "UnicodeChar")) return token({ kind: "unicode", pattern });
    if (isA(expression, "Alt")) return choice(terms.map(inner));
    if (isA(expression, "Seq")) return sequence(factors.map(inner));
    if (isA(expression, "Star")) return { kind: "repeat", term: inner(expr) };
    if (isA(expression, "Plus")) return { kind: "list", first: inner(expr), next: inner(expr) };
    if (isA(expression, "Opt")) return { kind: "optional", term: inner(expr) };
    if (isA(expression, "Not")) return { kind: "not", term: inner(expr) };
    if (isA(expression, "Lookahead")) return { kind: "ahead", term: inner(expr) };
    if (isA(expression, "Lex")) return convert(expr, false);
    if (isA(expression, "Apply")) return token(apply(ruleName, args));
    throw new Error(`The generator does not know the expression ${String(expression)}`);
  }

  function apply(source: string, args: PExpr[]): Term {
    if (source === "spaces") return SKIP;
    if (source === "applySyntactic") return sequence([convert(args[0], true), SKIP]);
    if (source === "NonemptyListOf") {
      const [item, separator] = args.map((argument) => convert(argument, true));
      return { kind: "list", first: item, next: sequence([separator, item]) };
    }

    const key = `${source}<${args.join(",")}>`;
    const known = names.get(key);
    if (known) return { kind: "call", rule: known };

    const name = `${source}$${args.length > 0 ? names.size : ""}`;
    names.set(key, name);
    const syntactic = /^[A-Z]/.test(source);
    const term = convert(fields(grammar.rules[source].body).substituteParams(args), syntactic);
    const body: Term = hasBuilder(source) ? { kind: "build", builder: source, term } : term;
    rules.set(name, { name, source, syntactic, body });
    return { kind: "call", rule: name };
  }

  apply(start, []);
  apply("space", []);
  return rules;
}
