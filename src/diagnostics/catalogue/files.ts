import type { Section } from "./entry.ts";

export const files = {
  "file-missing": {
    message: "There is no such file or folder.",
    hint: "{suggestion}",
  },
  "file-unreadable": {
    message: "Cannot read this file: {reason}.",
  },
  "file-too-large": {
    message: "This file is larger than the 32 MiB that a source may be.",
    hint: "Split it into modules, or move its data to a file that the program reads.",
  },
  "file-encoding": {
    message: "This file is not {expected}: {cause}.",
    hint: "Save it again as UTF-8.",
  },
  "import-missing": {
    message: "Cannot find `{specifier}`.",
    hint: "{suggestion}",
  },
  "import-unreadable": {
    message: "Cannot read `{specifier}`: {reason}.",
  },
  "cannot-lower": {
    message: "Cannot write this for {target}: {reason}.",
    hint: "Write it another way, or build for a newer `--target`.",
  },
} as const satisfies Section;
