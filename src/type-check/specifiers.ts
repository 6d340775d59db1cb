import type * as ts from "typescript";
import { isWithin, RUNTIME, runtimeTypes } from "./paths.ts";
import type { Project } from "./project.ts";

/**
 * Points the imports of a declaration at the built files. `rewrite` is asked about the runtime and the project's own
 * files; packages stay as they are.
 */
export function rewritingSpecifiers(
  project: Project,
  file: ts.SourceFile,
  rewrite: (imported: ts.SourceFile | typeof RUNTIME) => string,
): ts.TransformerFactory<ts.SourceFile | ts.Bundle> {
  const { ts } = project;

  function isSpecifier(node: ts.Node, parent: ts.Node, grandparent: ts.Node | undefined): node is ts.StringLiteral {
    if (!ts.isStringLiteral(node)) return false;
    if (ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) || ts.isModuleDeclaration(parent)) return true;
    return grandparent !== undefined && ts.isImportTypeNode(grandparent) && grandparent.argument === parent;
  }

  function rewritten(specifier: string): string {
    const path = project.resolve(specifier, file);
    if (path !== undefined && isWithin(path, runtimeTypes())) return rewrite(RUNTIME);
    const imported = project.reached.find(({ fileName }) => fileName === path);
    return imported ? rewrite(imported) : specifier;
  }

  return (context) => {
    const visitChildren = <N extends ts.Node>(parent: N, grandparent?: ts.Node): N =>
      ts.visitEachChild(
        parent,
        (node) =>
          isSpecifier(node, parent, grandparent)
            ? ts.factory.createStringLiteral(rewritten(node.text))
            : visitChildren(node, parent),
        context,
      );
    return (root) => visitChildren(root);
  };
}
