import js from "@eslint/js";
import { Linter } from "eslint";
import globals from "globals";
import deference from "../../dist/eslint.js";

const linter = new Linter();

export const RECOMMENDED = [js.configs.recommended, { languageOptions: { globals: globals.node } }];

const withPlugin = (configs) => [...configs, deference.configs.recommended];

export const messagesOf = (source, configs = RECOMMENDED) => linter.verify(source, withPlugin(configs), "a.def");

/** Each finding as the rule's name and the text that it marks. */
export function findings(source, configs) {
  const lines = source.split("\n");
  return messagesOf(source, configs).map(({ ruleId, line, column, endLine, endColumn, message }) =>
    ruleId ? `${ruleId} ${lines[line - 1].slice(column - 1, endLine === line ? endColumn - 1 : undefined)}` : message,
  );
}

export const fixed = (source, configs) => linter.verifyAndFix(source, withPlugin(configs), "a.def");
