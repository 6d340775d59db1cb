// grammar.ohm → the text of the shipped parser. Its interface is in src/compiler/1-parse/parser.generated.d.ts.
import { expand } from "./expand.ts";
import { FunctionWriter, type Program } from "./function-writer.ts";
import { loadGrammar } from "./grammar.ts";
import { NOTED, noted } from "./notes.ts";
import { optimise } from "./optimise.ts";
import { Predictor } from "./predict.ts";
import { entryPoint, guard, handedOver, remembered, skipSpaces } from "./scaffolding.ts";
import { Tables } from "./tables.ts";
import { callsIn, type Grow, type Rule, type Rules } from "./terms.ts";

/** Rules that backtracking can reach twice at one position. Memoising them keeps parsing linear. */
const MEMOISED = ["Statement", "Assignment", "BeforeColon", "Type", "JsxElement"];
/** With those, these lie on every cycle of the grammar, so counting them bounds the stack. */
// prettier-ignore
const COUNTED = [
  "Ambient", "Class", "Constructor", "Declaration", "Destructuring", "Exponent", "Guard", "InferConstraint", "Operand",
  "FieldTypeName", "Pattern",
];
/** Tried several times in a row at one position, so the last result is kept. */
const REMEMBERED = ["identifier"];
/** The parser never backs out of this rule, so each result can be handed to the caller at once. */
const HANDED_OVER = "TopLevelStatement";

export function generateParser(builders: Record<string, { length: number }>, buildersFrom: string): string {
  const grammar = loadGrammar();
  for (const name of Object.keys(builders)) {
    if (!(name in grammar.rules)) throw new Error(`There is a builder for ${name}, but no such rule`);
  }
  const rules = expand(grammar, "file", (name) => Object.hasOwn(builders, name));
  return writeParser(
    rules,
    `import { builders } from ${JSON.stringify(buildersFrom)};`,
    new Map(
      Object.keys(builders).map((name) => [name, { arity: builders[name].length - 2, code: `builders.${name}` }]),
    ),
  );
}

/** How many values a builder takes after the span, and code that gives the function. */
export interface Builder {
  arity: number;
  code: string;
}

export function writeParser(rules: Rules, imports: string, builders: Map<string, Builder>): string {
  optimise(rules, new Set([...MEMOISED, ...COUNTED, ...REMEMBERED, ...Object.keys(NOTED), HANDED_OVER]));
  checkCyclesAreCounted(rules);

  // Only what is called gets written, and a rule whose value nobody wants gets a function that builds nothing.
  const wanted = new Map<string, { rule: Rule; valued: boolean }>();
  const program: Program = {
    rules,
    predictor: new Predictor(rules),
    tables: new Tables(),
    arity: (name) => builders.get(name)!.arity,
    call(name, wantValue) {
      const level = rules.get(name)!;
      const rule = rules.get(level.ladder ?? name)!;
      const shared = rule.body.kind === "grow" || MEMOISED.includes(rule.source) || REMEMBERED.includes(rule.source);
      const valued = wantValue || shared;
      const callee = valued ? rule.name : `${rule.name}matches`;
      wanted.set(callee, { rule, valued });
      const tails = level.ladder ? `, ${2 ** (level.body as Grow).levels.flat().length - 1}` : "";
      return { code: `${callee}(p${tails})`, valued };
    },
  };

  const spaces = new FunctionWriter(program, false);
  spaces.term({ kind: "repeat", term: rules.get("space$")!.body }, "", false);
  const parts = [entryPoint(program.call("file$", true).code), skipSpaces(spaces.code)];
  for (const [name, { rule, valued }] of wanted) parts.push(writeFunction(program, name, rule, valued));

  return [
    "// Generated from grammar.ohm by `npm run build`. Do not edit.",
    imports,
    // At the top level, a bundler would turn each `const` into a `var`, which V8 cannot fold into hot code.
    "export const runParser = /* @__PURE__ */ (() => {",
    ...[...builders].map(([name, { code }]) => `const _${name} = ${code};`),
    program.tables.declaration(),
    ...parts,
    "return runParser;",
    "})();",
  ].join("\n");
}

function writeFunction(program: Program, name: string, rule: Rule, valued: boolean): string {
  const writer = new FunctionWriter(program, rule.syntactic);
  const failure = valued ? "undefined" : "-1";
  let values: string[];
  try {
    const fail = isCounted(rule) ? "break body;" : `return ${failure};`;
    values = rule.ladder ? writer.grow(rule.body as Grow, fail, "tails") : writer.term(rule.body, fail, valued);
  } catch (error) {
    throw new Error(`In the rule ${rule.source}: ${(error as Error).message}`, { cause: error });
  }
  const give = isCounted(rule) ? "result =" : "return";
  const body = [writer.code, valued ? `end = p;\n${give} ${values[0]};` : `${give} p;`].join("\n");
  if (REMEMBERED.includes(rule.source)) return remembered(name, body);
  if (Object.hasOwn(NOTED, rule.source)) return noted(name, body, NOTED[rule.source], valued);
  if (rule.source === HANDED_OVER) return handedOver(name, body);
  if (isCounted(rule)) return guard(name, body, failure, MEMOISED.indexOf(rule.source), MEMOISED.length);
  return `function ${name}(p${rule.ladder ? ", tails" : ""}) {\n${body}\n}`;
}

const isCounted = (rule: Rule): boolean => MEMOISED.includes(rule.source) || COUNTED.includes(rule.source);

function checkCyclesAreCounted(rules: Rules): void {
  const finished = new Set<string>();
  function visit(name: string, path: string[]): void {
    if (path.includes(name))
      throw new Error(`Nothing limits the nesting of ${[...path.slice(path.indexOf(name)), name].join(" → ")}`);
    if (finished.has(name)) return;
    const callees = callsIn(rules.get(name)!.body).filter((callee) => !isCounted(rules.get(callee)!));
    for (const callee of callees) visit(callee, [...path, name]);
    finished.add(name);
  }
  for (const name of rules.keys()) visit(name, []);
}
