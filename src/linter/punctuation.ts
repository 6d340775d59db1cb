// Rules about semicolons and parentheses know only where JavaScript needs them. `semi` would put one after the `throw`
// of an arm, and `no-extra-parens` would turn an arm's object into a block. This processor drops such findings.
import type { Linter } from "eslint";
import { CompileError } from "../diagnostics/compile-error.ts";
import { DIALECT_KEYS } from "../full-tree/dialect-nodes.ts";
import { parseFully } from "../full-tree/index.ts";
import type { Node } from "../full-tree/node.ts";
import { descendants } from "../full-tree/walk.ts";

/** ESLint's own, and those of @stylistic. */
const PUNCTUATION_RULES = /(?:^|\/)(?:semi|no-extra-parens)$/;

/** Each file's text, from before it is linted until after. */
const texts = new Map<string, string>();

const nodesOf = (text: string): Node[] => descendants(parseFully(text).program);

const shapeOf = (nodes: Node[]): string => nodes.map(({ type }) => type).join();

export const punctuation: Linter.Processor = {
  supportsAutofix: true,
  preprocess(text, filename) {
    texts.set(filename, text.replace(/^\uFEFF/, ""));
    return [text];
  },
  postprocess([messages], filename) {
    const text = texts.get(filename)!;
    texts.delete(filename);
    const suspects = messages.filter(({ ruleId, fix }) => fix && PUNCTUATION_RULES.test(ruleId ?? ""));
    if (suspects.length === 0) return messages;

    const nodes = nodesOf(text);
    const forms = nodes.filter(({ type }) => Object.hasOwn(DIALECT_KEYS, type));
    const wrong = suspects.filter(({ fix }) => {
      const [start, end] = fix!.range;
      if (!forms.some(({ range }) => range[0] < end && start < range[1])) return false;
      return !hasShape(text.slice(0, start) + fix!.text + text.slice(end), shapeOf(nodes));
    });
    return messages.filter((message) => !wrong.includes(message));
  },
};

function hasShape(text: string, shape: string): boolean {
  try {
    return shapeOf(nodesOf(text)) === shape;
  } catch (error) {
    if (error instanceof CompileError) return false;
    throw error;
  }
}
