// What the cursor is in. A file is broken while it is being typed, so this goes by the tree of the mended text.
import type * as Ast from "../../compiler/ast/index.ts";
import type { TypedTree } from "../../compiler/compile.ts";
import { toMended, toSource } from "../../type-check/repair/trials.ts";
import type { TypedModule } from "../../type-check/typed-module.ts";

export type AnyNode = Ast.Node<string>;

export interface Cursor {
  /** The mended text, of which `offset` and those in the tree are. */
  text: string;
  offset: number;
  sourceOffset: number;
  tree: TypedTree;
  /** The nodes that hold the cursor or touch it, the innermost first. */
  nodes: AnyNode[];
  toSource: (offset: number) => number;
}

export function cursorAt(module: TypedModule, sourceOffset: number): Cursor | undefined {
  const { text, tree, insertions } = module.repair ?? { text: module.source, tree: module.tree, insertions: [] };
  if (!tree) return undefined;
  const offset = toMended(module.source, { insertions }, sourceOffset);
  const nodes = around(tree.analysis.module, offset).reverse();
  return { text, offset, sourceOffset, tree, nodes, toSource: (at) => toSource({ insertions }, at) };
}

export function isInComment({ tree, offset, text }: Cursor): boolean {
  return tree.analysis.module.comments.some(
    ({ start, end }) => start < offset && (offset < end || (offset === end && text[start + 1] === "/")),
  );
}

/** Tells the kind of a node, where a list holds nodes of every kind. */
export function isNode<N extends AnyNode>(node: AnyNode | undefined, type: N["type"]): node is N {
  return node?.type === type;
}

function around(root: object, offset: number): AnyNode[] {
  const nodes: AnyNode[] = [];
  for (let level = [root]; level.length > 0;) {
    level = level
      .flatMap((each) => Object.values(each) as unknown[])
      .filter((child): child is Partial<AnyNode> => typeof child === "object" && child !== null)
      .filter(({ start = offset, end = offset }) => start <= offset && offset <= end);
    nodes.push(...level.filter((child): child is AnyNode => "type" in child));
  }
  return nodes;
}
