import type { Section } from "./entry.ts";

export const files = {
  "file-missing": {
    message: "There is no such file or folder",
    hint: "{suggestion}",
  },
  "file-unreadable": {
    message: "Cannot read this file: {reason}",
  },
  "file-encoding": {
    message: "This file is not {expected}: {cause}",
    hint: "Save it again as UTF-8.",
  },
  "import-missing": {
    message: "Cannot find `{specifier}`",
    hint: "{suggestion}",
  },
  "import-unreadable": {
    message: "Cannot read `{specifier}`: {reason}",
  },
  "cannot-lower": {
    message: "Cannot write this for {target}: {reason}",
    hint: "{advice}",
  },
  "import-may-fail": {
    severity: "warning",
    message: "Cannot find `{specifier}`, so this `import()` will fail if it is reached",
    hint: "{suggestion}",
  },
  "no-sources": {
    message: "There is no .def file in this folder or below it",
    hint: "Hidden folders, node_modules and the output folder are not searched.",
  },
  "link-loop": {
    message: "This link leads back to `{target}`, which holds it, so the folders form a loop",
    hint: "Remove the link, or name the files to build.",
  },
  "link-skipped": {
    severity: "warning",
    message: "This is left out of the build: {reason}",
  },
  "output-clash": {
    message: "Both this and `{other}` would be written to `{output}`",
    hint: "Rename one of them.",
  },
  "output-overwrites-source": {
    message: "Building this would overwrite `{output}`, which is a source or may be one",
    hint: "Choose another output folder with `-o`, or delete that file if a build wrote it.",
  },
  "output-package-type": {
    severity: "warning",
    message: "Node will misread the output, because the `type` in this file is not `{type}`",
    hint: "Change it, or choose another output folder with `-o`.",
  },
  "bundle-error": {
    message: "{text}",
    hint: "{advice}",
  },
  "bundle-warning": {
    severity: "warning",
    message: "{text}",
    hint: "{advice}",
  },
} as const satisfies Section;
