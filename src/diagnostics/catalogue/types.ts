import type { Section } from "./entry.ts";

export const types = {
  "invalid-enum": {
    message: "{problem}",
    hint: "{hint}",
    example: 'enum Colour { Red = "red", Green }',
  },
  "namespace-with-values": {
    message: "A namespace that holds values cannot be erased",
    hint: 'Move them to a file of their own and write `import * as {name} from "…"`, or write `const {name} = { … }`.',
    example: "namespace Units { export const metre = 1 }",
  },
  "parameter-property": {
    message: "{problem}",
    example: "function point(private x: number) {}",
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
