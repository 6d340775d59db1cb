import type * as Ast from "../../ast/index.ts";

/** Every node of one type in a tree, those that analysis does not visit included. */
export function search<N extends Ast.Node<string>>(root: object, type: N["type"]): N[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of Object.values(node) as unknown[]) if (typeof child === "object" && child) nodes.push(child);
  }
  return nodes.filter((node): node is N => "type" in node && node.type === type);
}
