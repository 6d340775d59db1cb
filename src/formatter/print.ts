// Prettier's own printer prints all that it knows, and the dialect's forms are printed here.
import type { Doc } from "prettier";
import { child, children, type Node } from "../full-tree/node.ts";
import { commentsOf } from "./comments.ts";
import { withOptions } from "./docs.ts";
import { estree, type Options, type Path, type PrintNode } from "./prettier.ts";
import { forms } from "./print-forms.ts";
import { layouts } from "./print-layouts.ts";
import { patterns } from "./print-patterns.ts";

const PRINTERS = new Map(Object.entries({ ...forms, ...patterns, ...layouts }));

const formOf = (node: Node): string => (node.form as string | undefined) ?? node.type;

export const print: PrintNode = (path, options, printChild, args) => {
  if (!path.root.usesDialect) return estree.print(path, options, printChild, args);
  const { node } = path;
  const printer = PRINTERS.get(formOf(node)) ?? printAsUsual;
  const doc = printer(path, dialectOptions(path, options), printChild, args);
  return node.bare ? withoutParentheses(node, doc) : doc;
};

/** A node after `// prettier-ignore`. */
export const printIgnored: PrintNode = (path, options, printChild, args) => {
  const { node } = path;
  const { originalText, locStart, locEnd, semi } = options;
  if (!PRINTERS.has(formOf(node)) && !node.lostSemicolon && !node.bare)
    return estree.print(path, options, printChild, args);
  return [originalText.slice(locStart(node), locEnd(node)), node.lostSemicolon && (semi || node.key) ? ";" : ""];
};

/** One of JavaScript's nodes, in a file that uses the dialect. */
const printAsUsual: PrintNode = (path, options, printChild, args) => {
  const { node, parent } = path;
  if (node.type === "BlockStatement" && PRINTERS.has(formOf(parent!)) && isEmpty(node)) return "{}";
  if (node.type === "ExpressionStatement") {
    const semicolon = child(node, "expression").type === "MatchExpression" ? false : node.semicolon;
    if (typeof semicolon === "boolean") return [printChild("expression"), semicolon ? ";" : ""];
  }
  const doc = estree.print(
    path,
    node.bare ? withOptions(options, { arrowParens: "avoid" }) : options,
    printChild,
    args,
  );
  return node.deference ? [node.deference as string, " ", doc] : doc;
};

const isEmpty = (block: Node): boolean =>
  children(block, "body").every(({ type }) => type === "EmptyStatement") &&
  commentsOf(block).every(({ leading, trailing }) => leading || trailing);

function withoutParentheses(node: Node, doc: Doc): Doc {
  if (node.type === "Literal") return node.raw as string;
  if (typeof doc !== "object") return doc;
  if (!Array.isArray(doc))
    return doc.type === "label" ? { ...doc, contents: withoutParentheses(node, doc.contents) } : doc;
  const parts = doc.filter((part) => part !== "");
  return parts[0] === "(" && parts.at(-1) === ")" ? parts.slice(1, -1) : doc;
}

const variants = new WeakMap<Options, Options>();

/**
 * No comma may follow a comprehension's last clause. Prettier prints all the calls of a chain at once, so the option
 * has to follow the path as it moves from call to call.
 */
function dialectOptions(path: Path, options: Options): Options {
  if (!variants.has(options)) {
    const following = {
      get trailingComma() {
        return path.node.noTrailingComma ? "none" : options.trailingComma;
      },
    };
    variants.set(options, withOptions(options, following));
  }
  return variants.get(options)!;
}
