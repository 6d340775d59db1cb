import type { Section } from "./entry.ts";

export const deferring = {
  "invalid-self": {
    message: "`self` is the receiver and takes no argument, so it cannot have a default or a mark",
    hint: "Give the parameter another name.",
    example: "class A { def f(self = 1) = self }",
  },
  "deference-assigned": {
    message: "Cannot assign to `{name}`, which is a deference",
    hint: "For a lazy value that can be replaced, write `let {name} = deference to …` and read `{name}.value`.",
    note: "declared here",
    example: "deference port = 80\nport = 8080",
  },
  "deference-destructured": {
    message: "`deference` goes before one plain name",
    hint: "Defer the whole value, and read its parts where they are needed.",
    example: "deference { host, port } = load()",
  },
  "await-in-deference": {
    message: "`await` needs an `async deference`",
    hint: "Write `async deference`. Reading it then gives a promise.",
    example: "deference user = await fetchUser()",
  },
  "yield-in-deference": {
    message: "`yield` cannot stand in a deference, which may run after its generator has ended",
    hint: "Yield first, and defer what uses the result.",
    example: "def steps() { return deference to (yield) }",
  },
  "deference-loses-value": {
    severity: "warning",
    message: "This value is thrown away: a `deference` block gives only what it returns",
    hint: "Write `return` before it, or use `deference to …`.",
    example: "const sum = deference { 1 + 2 }",
  },
  "deference-field-repeated": {
    severity: "warning",
    message: "This class has `{name}` twice, once as a `deference` field, so one of the two is never used",
    hint: "Remove one of the two.",
    note: "defined here",
    example: "class Box {\n  size = 0\n  deference size = measure()\n}",
  },
  "deference-field-key": {
    severity: "warning",
    message: "This key cannot be remembered here, so a base class's field of the same name would hide this one",
    hint: "Give the key a name with `const` first.",
    example: "def make(Box = class extends Base { deference [key()] = 1 }) = new Box()",
  },
  "forwarded-twice": {
    message: "`{name}` is forwarded, and the class already has it",
    hint: "Remove one of the two.",
    note: "defined here",
    example: "class Stack {\n  deference to this.items { push() }\n  push(x) {}\n}",
  },
  "invalid-forward": {
    message: "{what} cannot be forwarded",
    hint: "{hint}",
    example: "class A { deference to this.b { constructor() } }",
  },
  "misplaced-defer": {
    message: "`defer` must stand directly in a `{ }` block or a function's body",
    hint: "{hint}",
    example: "defer cleanUp()",
  },
  "deferred-declaration": {
    message: "A declaration cannot be deferred",
    hint: "To run several statements later, write `defer { … }`. For a lazy value, write `deference name = …`.",
    example: "def f() { defer const a = 1 }",
  },
  "leaves-defer": {
    message: "`{word}` cannot leave a deferred statement",
    hint: "The block has already ended when it runs. Use `if` to skip the rest of it.",
    example: "def f() { defer { return 1 } }",
  },
  "defer-is-a-name": {
    severity: "warning",
    message: "Before `{bracket}`, `defer` is read as a variable, and there is none of that name",
    hint: "Write `defer { … }`.",
    example: "def f(a, b) { defer (a ?? b).close() }",
  },
  "defer-opens-to-close": {
    severity: "warning",
    message: "Reading `{name}` evaluates it, so this would open it only to close it",
    hint: "Write `const {name} = deference to …`. Its `close()` does nothing unless the value was used.",
    example: "def f() {\n  deference db = connect()\n  defer db.close()\n}",
  },
} as const satisfies Section;
