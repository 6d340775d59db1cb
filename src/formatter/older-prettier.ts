// The tree has the shapes of today's typescript-estree. An older Prettier 3 looks for some parts under the names that
// they had in its day, and would leave them out in silence.
import { version } from "prettier";
import { child, children, type Node } from "../full-tree/node.ts";

const [major, minor] = version.split(".").map(Number);

/** Whether the installed Prettier is older than 3.`release`. */
export const isBefore = (release: number): boolean => major < 3 || (major === 3 && minor < release);

export function reshapeForOlderPrettier(node: Node): void {
  if (isBefore(7) && node.type === "TSImportType") {
    node.argument = { type: "TSLiteralType", range: child(node, "source").range, literal: node.source };
  }
  if (isBefore(6) && node.type === "TSEnumDeclaration") node.members = children(child(node, "body"), "members");
  if (isBefore(6) && node.type === "TSMappedType") {
    const [name, constraint] = [child(node, "key"), child(node, "constraint")];
    node.typeParameter = { type: "TSTypeParameter", range: [name.range[0], constraint.range[1]], name, constraint };
  }
  if (isBefore(3)) {
    rename(node, "typeArguments", "typeParameters");
    rename(node, "superTypeArguments", "superTypeParameters");
  }
  if (isBefore(1) && node.type === "ImportExpression") rename(node, "options", "attributes");
}

function rename(node: Node, field: string, older: string): void {
  if (node[field]) Object.assign(node, { [older]: node[field], [field]: undefined });
}

/** The release of Prettier 3 that first prints all of a node. */
export function firstReleaseFor(node: Node): number {
  if (node.phase) return 1;
  return node.type === "TSImportType" && node.options ? 5 : 0;
}
