import type { Section } from "./entry.ts";

export const types = {
  enum: {
    message: "An `enum` cannot be erased",
    hint: "Write `const {name} = { … } as const`, and `type {name} = (typeof {name})[keyof typeof {name}]`.",
    example: "enum Colour { Red, Green }",
  },
  "namespace-with-values": {
    message: "A namespace that holds values cannot be erased",
    hint: 'Move them to a file of their own and write `import * as {name} from "…"`, or write `const {name} = { … }`.',
    example: "namespace Units { export const metre = 1 }",
  },
  "parameter-property": {
    message: "A parameter property cannot be erased",
    hint: "Declare the field `{modifier} {name}` in the class, and write `this.{name} = {name}` in the constructor.",
    example: "class Point { constructor(private x: number) {} }",
  },
  "import-alias": {
    message: "`import {name} =` cannot be erased",
    hint: 'Write `import {name} from "…"`, or `const {name} = …`.',
    example: 'import fs = require("node:fs")',
  },
  "export-assignment": {
    message: "`export =` cannot be erased",
    hint: "Write `export default …`.",
    example: "export = {}",
  },
  "angle-cast": {
    message: "A cast in angle brackets cannot be erased",
    hint: "Write `value as {target}`.",
    example: "const size = <number>value",
  },
} as const satisfies Section;
