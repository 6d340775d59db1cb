import type { Section } from "./entry.ts";

export const migration = {
  "not-migrated": {
    severity: "warning",
    message: "This file is left as it is: {reason}",
  },
  "name-taken": {
    message: "This file cannot become `{name}`, because another file has or would get that name",
    hint: "Rename or remove one of the two.",
  },
  "old-name-left": {
    severity: "warning",
    message: "This may mean `{name}`, which becomes a .def file",
    hint: "If it does, change it by hand.",
  },
  "glob-left": {
    severity: "warning",
    message: "This pattern takes `{name}`, and will not take it as a .def file",
    hint: "If the tool should still find the file, add a pattern that ends in `.def`.",
  },
} as const satisfies Section;
