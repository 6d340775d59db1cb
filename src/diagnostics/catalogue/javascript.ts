import type { Section } from "./entry.ts";

export const javascript = {
  redeclared: {
    message: "`{name}` is already declared in this scope",
    note: "first declared here",
    example: "let total = 1\nlet total = 2",
  },
  duplicate: {
    message: "{what} appears twice",
    note: "the first is here",
    example: "const a = 1\nexport { a, a }",
  },
  "invalid-name": {
    message: "`{name}` cannot be used as a name here",
    example: "let arguments = []",
  },
  "missing-name": {
    message: "This {what} needs a name",
    hint: "To use it as a value, put it in parentheses.",
    example: "function () {}",
  },
  "missing-initializer": {
    message: "{what} needs a value",
    hint: "Add `= value`.",
    example: "const limit",
  },
  "missing-body": {
    message: "`{name}` has no body",
    hint: "{hint}",
    example: "function area(r)",
  },
  "invalid-target": {
    message: "This cannot be assigned to",
    hint: "{hint}",
    example: "if (size() = 0) clear()",
  },
  "invalid-rest": {
    message: "A rest element must come last, with no default and no comma after it",
    example: "const [...first, last] = items",
  },
  "shorthand-default": {
    message: "`=` in an object is only for destructuring",
    hint: "Write `{name}: value`.",
    example: "const point = { x = 1 }",
  },
  "misplaced-declaration": {
    message: "A declaration cannot stand here on its own",
    hint: "Put it in a `{ }` block.",
    example: "if (ready) const a = 1",
  },
  "misplaced-module-item": {
    message: "`{word}` can stand only at the top level of a file",
    example: '{ import "./setup.js" }',
  },
  "misplaced-return": {
    message: "`return` can stand only in a function",
    example: "return 1",
  },
  "misplaced-jump": {
    message: "There is no {target} around this `{word}`",
    example: "if (done) break",
  },
  "misplaced-await": {
    message: "`await` cannot stand {place}",
    hint: "{hint}",
    example: "def load(url) = await fetch(url)",
  },
  "misplaced-yield": {
    message: "`yield` cannot stand {place}",
    hint: "{hint}",
    example: "const next = () => yield 1",
  },
  "misplaced-word": {
    message: "`{word}` can be used only {place}",
    example: "function f() { super.f() }",
  },
  "invalid-loop-head": {
    message: "{problem}",
    example: "for (const a = 1 of list) {}",
  },
  "invalid-using": {
    message: "`using` binds plain names, and cannot destructure",
    example: "using file = open(), { size } = file",
  },
  "needs-parentheses": {
    message: "{what} needs parentheses here",
    hint: "{hint}",
    example: "const port = given ?? fallback || 80",
  },
  "invalid-delete": {
    message: "Only a public property can be deleted",
    example: "let a; delete a",
  },
  "invalid-chain": {
    message: "A tagged template cannot follow `?.`",
    example: "db?.sql`select 1`",
  },
  "invalid-regex-flags": {
    message: "`{flags}` are not valid flags for a regular expression",
    hint: "The flags are d, g, i, m, s, u, v and y, each at most once, and not both u and v.",
    example: "const word = /\\w+/gg",
  },
  "invalid-directive": {
    message: '"use strict" cannot stand in a function with default, rest or destructured parameters',
    hint: "Remove it: a module is always strict.",
    example: 'function f(a = 1) { "use strict" }',
  },
  "invalid-member": {
    message: "{problem}",
    example: "class A { get constructor() {} }",
  },
  "unknown-private-name": {
    message: "No class around this declares `{name}`",
    example: "class A { size() { return this.#size } }",
  },
  "unknown-export": {
    message: "There is no `{name}` in this file to export",
    example: "export { missing }",
  },
} as const satisfies Section;
