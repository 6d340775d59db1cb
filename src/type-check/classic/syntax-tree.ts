import type * as ts from "typescript";
import type { Project } from "../engine.ts";
import type { TypeScript } from "../load.ts";

/** The innermost node that holds an offset, the comments before it included. */
export function nodeAt(root: ts.Node, offset: number): ts.Node {
  const child = root.forEachChild((node) => (node.pos <= offset && offset < node.end ? node : undefined));
  return child ? nodeAt(child, offset) : root;
}

export function declarationFile(ts: TypeScript, text: string): ts.SourceFile {
  return ts.createSourceFile("declarations.d.ts", text, ts.ScriptTarget.Latest, true);
}

export function specifiersIn(ts: TypeScript, text: string): ReturnType<Project["specifiersIn"]> {
  const file = declarationFile(ts, text);
  const isSpecifier = ({ parent }: ts.Node): boolean =>
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isModuleDeclaration(parent) ||
    (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent) && parent.parent.argument === parent);

  const nodes: ts.Node[] = [file];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes
    .filter((node) => ts.isStringLiteral(node))
    .filter(isSpecifier)
    .map((node) => ({ start: node.getStart(), end: node.end, specifier: node.text }));
}
