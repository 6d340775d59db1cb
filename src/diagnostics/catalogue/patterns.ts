import type { Section } from "./entry.ts";

export const patterns = {
  "missing-arm-comma": {
    message: "Expected a comma between two arms",
    hint: "End each arm with a comma. It may be left out only after a `{ }` block and after the last arm.",
    example: 'const word = match (n) {\n  1 => "one"\n  2 => "two"\n}',
  },
  "switch-in-match": {
    message: "`{word}` belongs to `switch`",
    hint: "{hint}",
    example: 'const word = match (n) { case 1: "one" }',
  },
  "brace-on-next-line": {
    message: "The opening brace of {form} must stay on the line before",
    hint: "Move it up. On a line of its own it starts an ordinary block.",
    example: 'match (n)\n{\n  1 => print("one"),\n}',
  },
  "match-is-a-call": {
    severity: "warning",
    message: "This calls a function named `match`, and there is none",
    hint: "For a match, keep its opening brace on the same line.",
    example: "match (n)\n{ other => print(other) }",
  },
  "no-arms": {
    message: "There are no arms here",
    hint: "Write at least one, as in `_ => value`.",
    example: "const a = match (1) {}",
  },
  "block-arm": {
    message: "This arm is a block, and could be taken for an object",
    hint: "For an object, add parentheses: `({ … })`. For a plain value, leave out the braces.",
    example: "const point = match (pair) { [x, y] => { x, y } }",
  },
  "missing-value": {
    message: "The value of this block is used, and {problem}",
    hint: "End the block with an expression, with `throw`, `return`, `break` or `continue`, or with an `if … else` whose branches all end so.",
    example: "const size = match (list) { [...items] => { const count = items.length } }",
  },
  "leaves-operand": {
    message: "`{word}` cannot leave a form that is an operand",
    hint: "Give the form a statement of its own first, as in `const value = match (…) { … }`.",
    example: "def f(n) = 1 + (match (n) { nil => return 0, _ => n })",
  },
  "bound-twice": {
    message: "`{name}` is bound twice in one pattern",
    hint: "To test that two parts are equal, give them two names and add a guard: `[a, b] if a === b`.",
    note: "first bound here",
    example: "const same = match (pair) { [a, a] => true }",
  },
  "uneven-alternatives": {
    message: "`{name}` is bound in only some of these alternatives",
    hint: "{hint}",
    example: "const a = match (list) { [a] | [] => a }",
  },
  "binding-in-is": {
    message: "`is` cannot bind `{name}` here",
    hint: "{hint}",
    example: "const found = point is { x }",
  },
  "invalid-rest-pattern": {
    message: "A pattern may have one `...`, and in an object it comes last",
    hint: "In an array it may stand anywhere: `[first, ..., last]`.",
    example: "const a = list is [..., 1, ...]",
  },
  "touching-holes": {
    message: "Two holes of a template pattern need some text between them",
    hint: "Nothing shows where the first would end. Use one hole, or a regular expression with named groups.",
    example: "const sum = match (text) { `${a}${b}` => a + b }",
  },
  "stateful-regex": {
    message: "A regular expression in a pattern cannot have the flag `{flag}`",
    hint: "{hint}",
    example: "const found = text is /a/g",
  },
  "unknown-group": {
    severity: "warning",
    message: "This regular expression has no group named `{name}`",
    hint: "{hint}",
    example: "const year = match (date) { /(\\d+)/ { year } => year }",
  },
  "invalid-range-pattern": {
    message: "This range mixes a number and a bigint",
    hint: "Write both bounds as numbers, or both as bigints.",
    example: "const digit = n is 0 to 9n",
  },
  "empty-range-pattern": {
    severity: "warning",
    message: "This range holds no number",
    hint: "Write the lower bound first.",
    example: "const digit = n is 9 to 0",
  },
  "unreachable-arm": {
    severity: "warning",
    message: "This arm can never be reached",
    hint: "{hint}",
    note: "this arm takes its values first",
    example: 'const word = match (n) {\n  other => "many",\n  1 => "one",\n}',
  },
  "compared-with-nil": {
    severity: "warning",
    message: "`nil` is `null` here, so `{operator}` treats `undefined` as a value",
    hint: "Write `{instead}`, which covers both.",
    example: "if (name === nil) ask()",
  },
  "for-in-comprehension": {
    message: "A comprehension loops with `of`, not `in`",
    hint: "Write `for x of items`, or `for key of Object.keys(object)`.",
    example: "const doubled = [x * 2 for x in items]",
  },
  "yield-in-comprehension": {
    message: "`yield` cannot stand in a lazy comprehension, which is a generator itself",
    hint: "Use `[ ]`, or a `for` statement.",
    example: "def f(items) = ((yield x) for x of items)",
  },
} as const satisfies Section;
