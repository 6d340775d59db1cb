import type { Section } from "./entry.ts";

export const mistakes = {
  "joined-lines": {
    severity: "warning",
    message: "This line starts with {mark}, so it continues the one above",
    hint: "If it is the value of the block, end the line above with `;`. If not, indent it.",
    example: "const pair = match (n) {\n  _ => {\n    print(n)\n    [n, n]\n  }\n}",
  },
  "piece-is-text": {
    severity: "warning",
    message: "A piece of a string is a string too, so `{pattern}` never takes it",
    hint: "Test the text with a string or a regular expression, such as `/^\\d+$/ as digits`, and then convert it: `Number(digits)`.",
    example: "const width = match (size) { `${Number as n}px` => n, _ => 0 }",
  },
  "type-as-pattern": {
    severity: "warning",
    message: "`{name}` is not a type here: it takes any value and binds it",
    hint: "{hint}",
    example: 'const kind = match (row) { { id: number } => "saved", _ => "new" }',
  },
  "binding-hides-variable": {
    severity: "warning",
    message: "This takes any value and binds a new `{name}`, which is never used",
    hint: "{hint}",
    note: "it does not compare with this `{name}`",
    example: 'const wanted = 2\nconst found = match (row) { { id: wanted } => "yes", _ => "no" }',
  },
  "comma-in-subject": {
    severity: "warning",
    message: "The comma operator keeps only its last operand, so only that is matched",
    hint: "To match several values, put them in an array: `match ([{subjects}])`.",
    example: "const both = match (a, b) { [true, true] => true, _ => false }",
  },
  "idle-defer": {
    severity: "warning",
    message: "This `defer` does nothing, because it never calls the function",
    hint: "{hint}",
    example: "def read(file) {\n  defer file.close\n  return file.text()\n}",
  },
  "defer-runs-at-once": {
    severity: "warning",
    message: "This `defer` ends its block, so it runs at once",
    hint: "To run it at the end of the block around the `if`, put the condition inside: `defer if ({condition}) …`.",
    example: "def read(file) {\n  if (file.open) { defer file.close() }\n  return file.text()\n}",
  },
  "empty-range": {
    severity: "warning",
    message: "This range is always empty",
    hint: "To count {direction}, write `{instead}`.",
    example: "const countdown = [n for n of 10 to 1]",
  },
} as const satisfies Section;
