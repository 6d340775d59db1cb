import type { Section } from "./entry.ts";

export const checking = {
  "typescript-missing": {
    message: "This needs TypeScript, which is not installed.",
    hint: "Run `npm install --save-dev typescript` in your project.",
  },
  "typescript-unsupported": {
    message: "This needs TypeScript 5.9, 6, or 7.1 or later, but found {version}.",
    hint: "Run `npm install --save-dev typescript@latest` in your project.",
  },
  "nothing-to-check": {
    message: "There is no .def or TypeScript file to check here.",
  },
  "type-as-value": {
    message: "`{name}` is only a type, so this {form} would fail when the module loads.",
    hint: "Write `type {name}`.",
  },
  "missing-case": {
    severity: "warning",
    message: "This match has no arm for {cases}",
    hint: "Add the missing arms, or end with `_ => …`. As it is, those values throw a `MatchError`.",
  },
  "unknown-key": {
    severity: "warning",
    message: "The type of this value has no `{key}`",
    hint: "{hint}",
  },
  "impossible-literal": {
    severity: "warning",
    message: "A value of type `{type}` is never `{literal}`",
    hint: "{hint}",
  },
  "not-an-array": {
    severity: "warning",
    message: "`[…]` takes only arrays, and this value is {what}",
    hint: "{hint}",
  },
  "name-is-a-test": {
    severity: "warning",
    message: "`{name}` holds {what}, but a name in a pattern is only tried with `{test}`",
    hint: "Use a guard: `{guard}`.",
  },
  "index-as-value": {
    severity: "warning",
    message: "`{value}` counts the entries from 0, and `{key}` is a whole entry",
    hint: "For the key and the value, write `for [{key}, {value}] of …`.",
  },
  "unawaited-extenuate": {
    severity: "warning",
    message: "This is a promise, so `extenuate` will not see it reject",
    hint: "Put `await` before it, in an `async` function, or use its `catch` method.",
  },
} as const satisfies Section;
