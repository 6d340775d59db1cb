import type * as ts from "typescript";

/** The innermost node that holds an offset, the comments before it included. */
export function nodeAt(root: ts.Node, offset: number): ts.Node {
  const child = root.forEachChild((node) => (node.pos <= offset && offset < node.end ? node : undefined));
  return child ? nodeAt(child, offset) : root;
}
