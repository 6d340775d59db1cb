import { visitorKeys } from "@typescript-eslint/visitor-keys";
import { DIALECT_KEYS } from "./dialect-nodes.ts";
import type { Node } from "./node.ts";

export type Keys = Record<string, readonly string[]>;

/** The fields that hold children, for every type of node. */
export const KEYS: Keys = { ...(visitorKeys as Keys), ...DIALECT_KEYS };

export const isDeferenceDeclaration = ({ type, kind }: Node): boolean =>
  type === "VariableDeclaration" && (kind === "deference" || kind === "async deference");

export const isDialect = (node: Node): boolean =>
  Object.hasOwn(DIALECT_KEYS, node.type) || Boolean(node.def || node.deference) || isDeferenceDeclaration(node);

/** Calls `visit` on each child. A node that it returns takes that child's place. */
export function eachChild(node: Node, visit: (child: Node, field: string) => Node | void, keys = KEYS): void {
  for (const field of keys[node.type]) {
    const value = node[field] as Node | (Node | null)[] | null | undefined;
    if (!value) continue;
    if (!Array.isArray(value)) node[field] = visit(value, field) ?? value;
    else value.forEach((item, index) => item && (value[index] = visit(item, field) ?? item));
  }
}

/** A node and all that it holds, parents first. This is a loop, because a long sum or chain of calls is deep. */
export function descendants(root: Node, keys = KEYS): Node[] {
  const found = [root];
  for (const node of found) eachChild(node, (child) => void found.push(child), keys);
  return found;
}
