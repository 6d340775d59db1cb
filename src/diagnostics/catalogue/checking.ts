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
} as const satisfies Section;
