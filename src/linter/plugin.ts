// deference/eslint
import { createRequire } from "node:module";
import type { ESLint, Linter } from "eslint";
import { parseForESLint } from "./parser.ts";
import { punctuation } from "./punctuation.ts";
import { warnings } from "./warnings.ts";

interface DeferencePlugin extends ESLint.Plugin {
  parser: Linter.Parser;
  configs: { recommended: Linter.Config };
}

// ESLint's cache is keyed on these.
const { name, version } = createRequire(import.meta.url)("../package.json") as { name: string; version: string };
const meta = { name, version };

const parser = { meta, parseForESLint } as Linter.Parser;

const plugin: DeferencePlugin = { meta, parser, rules: { warnings }, configs: { recommended: {} } };

plugin.configs.recommended = {
  name: "deference/recommended",
  files: ["**/*.def"],
  plugins: { deference: plugin },
  languageOptions: { parser, sourceType: "module" },
  processor: { meta, ...punctuation },
  rules: { "deference/warnings": "warn" },
};

export default plugin;
