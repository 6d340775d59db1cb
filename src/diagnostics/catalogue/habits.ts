import type { Section } from "./entry.ts";

export const habits = {
  "foreign-syntax": {
    message: "{habit} belongs to another language",
    hint: "{hint}",
    example: "if (ready and willing) start()",
  },
  "foreign-name": {
    message: "Nothing here is named `{name}`",
    hint: "Write `{instead}`.",
    example: "const missing = process.env.HOME is None",
  },
  "stray-end": {
    severity: "warning",
    message: "`end` is read as a variable, and there is none of that name",
    hint: "Blocks are written in braces: `if (ready) { … }`.",
    example: "if (ready)\n  start()\nend",
  },
  "dots-for-range": {
    severity: "warning",
    message: "This reads a property of the number `{start}`, and is not a range",
    hint: "Write `{start} to {end}`, or `{start} until {end}` to leave out the end.",
    example: "for (const i of 0..count) print(i)",
  },
  "curly-quote": {
    message: "The curly quote {quote} does not start or end a string",
    hint: "Use a straight quote, \" or '. Word processors and chat programs put in curly ones.",
    example: "const name = “Ada”",
  },
} as const satisfies Section;
