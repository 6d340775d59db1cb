import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { Tag } from "@lezer/highlight";
import typescript from "tm-grammars/grammars/typescript.json?raw";
import * as oniguruma from "vscode-oniguruma";
import wasm from "vscode-oniguruma/release/onig.wasm?url";
import { INITIAL, parseRawGrammar, Registry, type IGrammar, type IToken, type StateStack } from "vscode-textmate";
import deference from "../../../vscode/syntaxes/deference.tmLanguage.json?raw";

/** A grammar's regular expressions take too long on a line of minified code. */
const LONGEST_LINE = 1000;

/** The first that fits a token's innermost scope gives its class, `token-<name>`. */
const KINDS = Object.entries({
  comment: /^(comment|punctuation\.definition\.comment)/,
  type: /^(entity\.name\.type|entity\.other\.inherited|support\.(type|class))/,
  dialect: /\.def$/,
  string: /^(string|constant\.character|punctuation\.definition\.string)|\.regexp$/,
  constant: /^constant/,
  keyword: /^(entity\.name\.tag|keyword\.(control|operator\.(new|expression))|storage(?!.*arrow)|variable\.language)/,
  function: /^(entity\.name|support)\.function|^entity\.other\.attribute/,
});
const TAGS = Object.fromEntries(KINDS.map(([name]) => [`def-${name}`, Tag.define()]));

interface State {
  stack: StateStack;
  /** Of the current line. */
  tokens: IToken[];
}

/** Colours by the VS Code extension's grammar, so that the dialect has one. The output is a `.def` file too. */
export async function loadColours(): Promise<Extension> {
  await oniguruma.loadWASM(await (await fetch(wasm)).arrayBuffer());
  const registry = new Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => parseRawGrammar(scope === "source.def" ? deference : typescript, "grammar.json"),
  });
  const styles = KINDS.map(([name]) => ({ tag: TAGS[`def-${name}`], class: `token-${name}` }));
  return [language((await registry.loadGrammar("source.def"))!), syntaxHighlighting(HighlightStyle.define(styles))];
}

function language(grammar: IGrammar): Extension {
  const readLine = (line: string, state: State): void => {
    const { ruleStack, tokens } = grammar.tokenizeLine(line.length > LONGEST_LINE ? "" : line, state.stack);
    state.stack = ruleStack;
    state.tokens = tokens;
  };
  return StreamLanguage.define<State>({
    tokenTable: TAGS,
    startState: () => ({ stack: INITIAL, tokens: [] }),
    copyState: (state) => ({ ...state }),
    blankLine: (state) => readLine("", state),
    token(stream, state) {
      if (stream.sol()) readLine(stream.string, state);
      const token = state.tokens.find(({ endIndex }) => endIndex > stream.pos);
      stream.pos = Math.min(token?.endIndex ?? Infinity, stream.string.length);
      const kind = KINDS.find(([, scopes]) => scopes.test(token?.scopes.slice(1).at(-1) ?? ""));
      return kind ? `def-${kind[0]}` : null;
    },
  });
}
