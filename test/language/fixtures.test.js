import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { outputsOf } from "../support/programs.js";

const ROOT = fileURLToPath(new URL("../../fixtures", import.meta.url));
// A name that starts with `_` is a module that another fixture imports.
const names = readdirSync(ROOT, { recursive: true }).filter((name) => /^[^_].*\.def$/.test(basename(name)));

let outputs;
beforeAll(() => {
  outputs = outputsOf(names.map((name) => join(ROOT, name)));
});

test.each(names)("%s prints what is expected", (name) => {
  const path = join(ROOT, name);
  expect(outputs.get(path)).toBe(readFileSync(path.replace(/\.def$/, ".out"), "utf8"));
});
