import { EXPRESSIONS, levelOf, LOOSE } from "./expressions.js";
import { layOut } from "./layout.js";
import { PATTERNS } from "./patterns.js";
import { statementList, STATEMENTS } from "./statements.js";

const RULES = { ...EXPRESSIONS, ...STATEMENTS };

const print = {
  /** In parentheses if it binds more loosely than `level`. */
  node(node, level = 0) {
    const tokens = RULES[node.type](node, print);
    return levelOf(node) < level ? ["(", tokens, ")"] : tokens;
  },
  loose: (node) => print.node(node, LOOSE),
  pattern: (node) => PATTERNS[node.type](node, print),
};

export function sourceOf({ tree, style }) {
  return layOut(statementList(tree.statements, print), style);
}
