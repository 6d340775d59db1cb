import type * as ts from "typescript";
import { isGenerated } from "./pieces.ts";
import type { Typed } from "./project.ts";
import { nodeAt } from "./syntax-tree.ts";

/** It comes with another, at the name whose type depends on itself. */
const CIRCULAR_FUNCTION = 7024;
const INSTANCEOF_ON_PRIMITIVE = 2358;
const METHOD_OVERRIDES_ACCESSOR = 2426;
/** An accessor overrides a method; a member overrides another and does not say so. */
const OVERRIDING = new Set([2423, 4114]);

/** Whether TypeScript objects to the way that a form was lowered, and not to anything that the user wrote. */
export function isArtefact(typed: Typed, { file, code, start = 0, reportsUnnecessary }: ts.Diagnostic): boolean {
  if (!file) return false;
  const { ts, program } = typed;
  const generated = (node: ts.Node, offset = node.getStart()): boolean => {
    const module = typed.moduleOf(node.getSourceFile().fileName);
    return module !== undefined && isGenerated(module.pieces, offset);
  };
  /** The checker sees a forwarded method as a getter. */
  const isForwarded = (node: ts.Node): boolean =>
    ts.isGetAccessor(node) && generated(node.body ?? node) && !node.body?.getText().includes("$fieldOwner");

  const { parent } = nodeAt(file, start);
  if (reportsUnnecessary || code === CIRCULAR_FUNCTION) return generated(file, start);
  if (OVERRIDING.has(code)) return isForwarded(ts.findAncestor(parent, ts.isClassElement) ?? file);
  if (code === INSTANCEOF_ON_PRIMITIVE) {
    const test = ts.findAncestor(
      parent,
      (node): node is ts.BinaryExpression =>
        ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword,
    );
    return test !== undefined && generated(test.operatorToken);
  }
  if (code !== METHOD_OVERRIDES_ACCESSOR) return false;

  const checker = program.getTypeChecker();
  const method = ts.findAncestor(parent, ts.isMethodDeclaration);
  const base = method && ts.isClassLike(method.parent) ? method.parent.heritageClauses?.[0].types[0] : undefined;
  const name = method && checker.getSymbolAtLocation(method.name)?.escapedName;
  const overridden =
    base &&
    checker
      .getTypeAtLocation(base)
      .getProperties()
      .find(({ escapedName }) => escapedName === name);
  return overridden?.declarations?.some(isForwarded) ?? false;
}
