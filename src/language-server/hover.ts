import type * as ts from "typescript";
import { isGenerated, sourceSpan } from "../typescript/pieces.ts";
import type { Typed } from "../typescript/project.ts";
import { nodeAt } from "../typescript/syntax-tree.ts";
import { inPlainWords } from "../typescript/typed-module.ts";
import { copiesOf } from "./copies.ts";

const MARKED = /\b(async\s+)?deference\s+(?:[\w$]+\s+as\s+)?$/;

/** Shows a `deference` name with the type of a read, as its annotation would, and not as the output holds it. */
export function adjustHover(service: ts.LanguageService, current: () => Typed): void {
  const { getQuickInfoAtPosition } = service;
  service.getQuickInfoAtPosition = (fileName, position) => {
    const info = getQuickInfoAtPosition(fileName, position);
    const typed = current();
    const module = typed.moduleOf(fileName);
    if (!info || !module) return info;
    const { start, length } = info.textSpan;
    // What is written more than once is described once, where it is last: as the variable, and not as its key.
    if (copiesOf(module, { start, end: start + length }).some((other) => other.start > start)) return undefined;

    const node = nodeAt(typed.program.getSourceFile(fileName)!, start);
    const text = asDeference(typed, node) ?? typed.ts.displayPartsToString(info.displayParts);
    return { ...info, displayParts: [{ kind: "text", text: inPlainWords(module, text) }] };
  };
}

function asDeference(typed: Typed, node: ts.Node): string | undefined {
  const { ts } = typed;
  const checker = typed.program.getTypeChecker();
  const declaration = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.declarations?.[0] : undefined;
  if (
    !declaration ||
    !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration) || ts.isImportSpecifier(declaration))
  )
    return undefined;
  const module = typed.moduleOf(declaration.getSourceFile().fileName);
  if (!module) return undefined;
  const { start } = sourceSpan(
    module.pieces,
    { start: declaration.name.getStart(), end: declaration.name.end },
    module.source,
  );
  const mark = MARKED.exec(module.source.slice(Math.max(0, start - 200), start));
  if (!mark) return undefined;

  const { parent } = node;
  const isRead = parent.end > node.end && isGenerated(module.pieces, node.end);
  // `a.value` and `($load(a$, a), a$.value)` may have been narrowed.
  const read =
    isRead && ts.isPropertyAccessExpression(parent)
      ? parent
      : isRead && ts.isCallExpression(parent)
        ? parent.arguments.length > 1
          ? parent.parent
          : parent
        : undefined;
  const types = read ? [checker.getTypeAtLocation(read)] : forcedTypes(checker, checker.getTypeAtLocation(node));
  const flags = ts.TypeFormatFlags.MultilineObjectLiterals | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const shown = new Set(types.map((type) => checker.typeToString(type, undefined, flags)));
  return `${mark[1] ? "async " : ""}deference ${node.getText()}: ${[...shown].join(" | ")}`;
}

/** `T` for `Deference<T>` and for `T | Deference<T>`. */
function forcedTypes(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const deferences = (type.isUnion() ? type.types : [type]).filter((member) => member.symbol?.name === "Deference");
  return deferences.length > 0
    ? deferences.map((each) => checker.getTypeArguments(each as ts.TypeReference)[0])
    : [type];
}
