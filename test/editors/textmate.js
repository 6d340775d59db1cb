import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const require = createRequire(import.meta.url);
const grammars = {
  "source.def": require("../../editors/vscode/syntaxes/deference.tmLanguage.json"),
  "source.ts": require("tm-grammars/grammars/typescript.json"),
};

await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => grammars[scope],
});
const loaded = {
  "source.def": await registry.loadGrammar("source.def"),
  "source.ts": await registry.loadGrammar("source.ts"),
};

/** The tokens that VS Code would see, and how many rules are still open after the last line. */
export function tokenize(source, scope = "source.def") {
  const tokens = [];
  let stack = textmate.INITIAL;
  for (const line of source.split(/(?<=\n)/)) {
    const result = loaded[scope].tokenizeLine(line.replace(/\n$/, ""), stack);
    stack = result.ruleStack;
    for (const { startIndex, endIndex, scopes } of result.tokens) {
      tokens.push({ text: line.slice(startIndex, endIndex).replace("\n", ""), scopes: scopes.slice(1) });
    }
    if (line.endsWith("\n")) tokens.push({ text: "\n", scopes: [] });
  }
  return { tokens, open: stack.depth - 1 };
}

/** The source, with «marks» round what is coloured as a word of the dialect. */
export function marked(source) {
  return tokenize(source)
    .tokens.map(({ text, scopes }) => (scopes.at(-1)?.endsWith(".def") ? `«${text}»` : text))
    .join("");
}
