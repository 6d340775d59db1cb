import type { Section } from "./entry.ts";

export const modules = {
  "neighbour-syntax": {
    message: "{text}",
  },
  "dialect-in-typescript": {
    severity: "warning",
    message: "This `{extension}` file is not TypeScript, so it is compiled as a `.def` file",
    hint: "Rename it to `.def`: tsc, editors and bundlers will refuse it as it is.",
  },
  "tsconfig-unreadable": {
    severity: "warning",
    message: "This file is translated without `{tsconfig}`, which cannot be read: {reason}",
  },
  "no-decorator-metadata": {
    severity: "warning",
    message: "`emitDecoratorMetadata` has no effect here, so this decorator is given no types",
    hint: "Pass the types to the decorator yourself, or build this file with tsc.",
  },
  "not-exported": {
    message: "`{specifier}` exports no value named `{name}`",
    hint: "{advice}",
  },
  "url-may-fail": {
    severity: "warning",
    message: "Cannot find `{specifier}`, so the output will have no such file",
    hint: "{suggestion}",
  },
  "import-unresolved": {
    severity: "warning",
    message: "Cannot find `{specifier}` from {where}",
    hint: "The import stays as written, and will fail unless it resolves where the output runs.",
  },
  "package-not-built": {
    severity: "warning",
    message: "`{specifier}` ships `{file}`, which Node cannot load by itself",
    hint: "Use `--bundle`, or run the output with `node --import deference/register`.",
  },
  "import-not-followed": {
    severity: "warning",
    message: "The build cannot tell which files this names, so it brings none along",
    hint: "Start the path with a fixed folder, such as `./plugins/`, or put `/* @vite-ignore */` before it.",
  },
  "file-left-behind": {
    severity: "warning",
    message: "This path finds `{specifier}` from the source, and will find nothing from the output",
    hint: 'Write `new URL("{specifier}", import.meta.url)`, which the build follows, or copy it yourself.',
  },
  "bundle-has-one-place": {
    severity: "warning",
    message: "In a bundle this speaks of the entry, `{entry}`, and not of this module",
    hint: "Move the code that runs as a program or a worker into a file of its own.",
  },
  "condition-fixed": {
    severity: "warning",
    message: "`{specifier}` means another file in a browser, and the output always loads Node's",
    hint: "Point the conditions in package.json at files in the output folder, which leaves the choice to the host.",
  },
  "kept-for-target": {
    severity: "warning",
    message: "{target} has no {feature}, and nothing can stand in for it, so it stays as written",
    hint: "Make sure that the engines you build for have it, or build for a newer `--target`.",
  },
} as const satisfies Section;
