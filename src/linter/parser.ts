import { CompileError } from "../diagnostics/compile-error.ts";
import { Lines } from "../diagnostics/lines.ts";
import { parseFully, type FullTree } from "../full-tree/index.ts";
import type { Node } from "../full-tree/node.ts";
import { tokensOf } from "../full-tree/tokens.ts";
import { descendants, isDialect } from "../full-tree/walk.ts";
import { adjustForms, LINTER_KEYS } from "./adjust.ts";
import { describeFlow } from "./flow.ts";
import { analyseScopes, type ScopeOptions } from "./scopes.ts";

interface ParserOptions extends ScopeOptions {
  filePath?: string;
}

export function parseForESLint(text: string, options: ParserOptions = {}): object {
  const { program, syntax } = parseOrExplain(text, options.filePath);
  let nodes = descendants(program);
  const usesDialect = nodes.some(isDialect);
  if (usesDialect) {
    adjustForms(nodes);
    nodes = descendants(program, LINTER_KEYS);
  }
  const tokens = tokensOf(syntax);
  const lines = new Lines(text);
  for (const list of [nodes, tokens, program.comments]) for (const node of list) locate(node, lines);

  return {
    ast: Object.assign(program, { tokens }),
    scopeManager: analyseScopes(program, options),
    visitorKeys: usesDialect ? describeFlow(program, nodes) : LINTER_KEYS,
    // What typescript-eslint's rules ask for. With no program, those that need types say so.
    services: { program: null, esTreeNodeToTSNodeMap: new WeakMap(), tsNodeToESTreeNodeMap: new WeakMap() },
  };
}

function parseOrExplain(text: string, filename: string | undefined): FullTree {
  try {
    return parseFully(text, filename);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const [{ message, hint, line, column }] = error.diagnostics;
    throw Object.assign(new SyntaxError(hint ? `${message}. ${hint}` : message), { lineNumber: line, column });
  }
}

/** ESLint counts lines from 1 and columns from 0. */
function locate(node: Node, lines: Lines): void {
  const { line, column, endLine, endColumn } = lines.position({ start: node.range[0], end: node.range[1] });
  node.loc = { start: { line, column: column - 1 }, end: { line: endLine, column: endColumn - 1 } };
}
