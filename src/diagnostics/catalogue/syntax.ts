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
  "unclosed-tag": {
    message: "Expected `{wanted}` by here",
    hint: "{hint}",
    note: "this tag is still open",
    example: "const title = <h1>Hello there",
  },
  "mismatched-tag": {
    message: "Expected `{wanted}`, but found `{found}`",
    note: "this is the tag that is open",
    example: 'const title = <h1 id="top"><b>Hello</h1>',
  },
  "character-in-text": {
    message: "A `{character}` cannot stand in the text of an element",
    hint: "Write `{entity}` or `{quoted}`.",
    note: "the text is inside this tag",
    example: "const next = <a>More -></a>",
  },
  "adjacent-elements": {
    message: "Two elements side by side need one around them",
    hint: "Put them in a fragment: `<>…</>`.",
    example: "const pair = <dt>Name</dt><dd>Ada</dd>",
  },
  "element-continues-line": {
    message: "This `<` is read as a comparison with the line before",
    hint: "Put a `;` before it.",
    example: "const name = user.name\n<b>{name}</b>",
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
