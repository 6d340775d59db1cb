import type { Section } from "./entry.ts";

export const syntax = {
  "unexpected-token": {
    message: "Expected {wanted}, but found {found}",
    hint: "{hint}",
    example: "const total = (price * )",
  },
  "unclosed-bracket": {
    message: "Expected {wanted}, but found {found}",
    note: "this `{opener}` is still open",
    example: "print([1, 2)",
  },
  "unmatched-bracket": {
    message: "This `{closer}` closes nothing",
    example: "print(1))",
  },
  "unclosed-string": {
    message: "The string that opens here is not closed on its line",
    hint: "Add the closing {quote}. For text on several lines, use backticks.",
    example: 'const name = "Ada',
  },
  "unclosed-template": {
    message: "The template that opens here is never closed",
    hint: "Add the closing backtick.",
    example: "const greeting = `hello ${name}",
  },
  "unclosed-comment": {
    message: "The comment that opens here is never closed",
    hint: "Add `*/`.",
    example: "/* to do",
  },
  "unclosed-regex": {
    message: "The regular expression that opens here is not closed on its line",
    example: "const digits = /[0-9]+",
  },
  "invalid-escape": {
    message: "`{escape}` is not a valid escape",
    hint: "Write a character as `\\xE9` or `\\u00E9`, and a backslash as `\\\\`.",
    example: 'const path = "C:\\users"',
  },
  "invalid-number": {
    message: "`{text}` is not a valid number",
    hint: "{hint}",
    example: "const mode = 0644",
  },
  "invalid-character": {
    message: "The character {character} cannot stand outside a string or comment",
    example: "const price = 5 × 3",
  },
  "too-deep": {
    message: "The code is nested too deeply here",
    hint: "Give the inner parts names, with variables or functions.",
  },
  "too-large": {
    message: "The source is larger than the limit of {limit} MiB",
    hint: "Split the file, or load its data at run time.",
  },
} as const satisfies Section;
