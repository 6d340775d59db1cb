import type * as ts from "typescript";
import type { TypeScript } from "../type-check/load.ts";
import { isGenerated, sourceSpan } from "../type-check/pieces.ts";
import type { Typed } from "./typed-context.ts";
import { nodeAt } from "../type-check/classic/syntax-tree.ts";
import { inPlainWords } from "../type-check/typed-module.ts";
import { copiesOf, isKey } from "./copies.ts";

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
    const file = typed.program.getSourceFile(fileName)!;
    // What is written more than once is described once: as a variable, if it is that as well as a key.
    const copies = copiesOf(module, { start, end: start + length });
    const described = copies.find((copy) => !isKey(typed.ts, nodeAt(file, copy.start))) ?? copies[0];
    if (described && described.start !== start) return undefined;

    const node = nodeAt(file, start);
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

  const read = isGenerated(module.pieces, node.end) ? readOf(ts, node) : undefined;
  const types = read ? [checker.getTypeAtLocation(read)] : forcedTypes(checker, checker.getTypeAtLocation(node));
  const flags = ts.TypeFormatFlags.MultilineObjectLiterals | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const shown = new Set(types.map((type) => checker.typeToString(type, undefined, flags)));
  return `${mark[1] ? "async " : ""}deference ${node.getText()}: ${[...shown].join(" | ")}`;
}

/** The `a.value`, `$force(a)` or `($load(a$, a), a$.value)` around a name, whose type may have been narrowed. */
function readOf(ts: TypeScript, { parent }: ts.Node): ts.Node | undefined {
  if (ts.isCallExpression(parent)) return parent.arguments.length > 1 ? parent.parent : parent;
  return ts.isPropertyAccessExpression(parent) ? parent : undefined;
}

/** `T` for `Deference<T>` and for `T | Deference<T>`. */
function forcedTypes(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const deferences = (type.isUnion() ? type.types : [type]).filter((member) => member.symbol?.name === "Deference");
  return deferences.length > 0
    ? deferences.map((each) => checker.getTypeArguments(each as ts.TypeReference)[0])
    : [type];
}
