// TypeScript: what to erase, and what to refuse.
import { replacing } from "../../diagnostics/fixes.ts";
import { tokenAfter } from "../1-parse/gaps.ts";
import type { QuickFix } from "../../diagnostics/reporter.ts";
import type * as Ast from "../ast/index.ts";
import type { Context } from "./context.ts";
import { boundNames } from "./javascript/bindings.ts";
import { foldable } from "./typescript/enum-values.ts";
import { declareAmbientEnum } from "./typescript/enums.ts";

const LINE_BREAK = /[\r\n\u2028\u2029]/;

/** Erases a word and the blanks after it. */
export function eraseWord(cx: Context, word: Ast.Span | null): void {
  if (word) cx.erase({ start: word.start, end: afterBlanks(cx.source, word.end) });
}

function afterBlanks(source: string, offset: number): number {
  while (source[offset] === " " || source[offset] === "\t") offset++;
  return offset;
}

/** An item of a list, with its comma if it has one. */
export function withComma(source: string, item: Ast.Span): Ast.Span {
  const next = tokenAfter(source, item.end);
  return { start: item.start, end: source[next] === "," ? afterBlanks(source, next + 1) : item.end };
}

/** No line break may come between `return` or `async` and an arrow's `(`, nor between its `)` and `=>`. */
export function eraseSignature(cx: Context, { kind, signature }: Ast.Func): void {
  const { typeParameters, parameters, returnType } = signature;
  const breaksArrow = (span: Ast.Span): boolean => kind === "arrow" && LINE_BREAK.test(cx.text(span));
  if (typeParameters) {
    if (kind === "arrow") cx.analysis.arrowTypeParameters.push(typeParameters);
    const throughOpen = { start: typeParameters.start, end: parameters.start + 1 };
    if (breaksArrow(throughOpen)) cx.erase(throughOpen, "(");
    else cx.erase(typeParameters);
  }
  if (returnType) {
    const fromClose = { start: parameters.end - 1, end: returnType.end };
    if (breaksArrow(fromClose)) cx.erase(fromClose, ")");
    else cx.erase(returnType);
  }
}

/** Whether nothing of a statement is left once types are erased. */
export function isOnlyTypes(node: Ast.Statement): boolean {
  switch (node.type) {
    case "TypeDeclaration":
    case "Ambient":
      return true;
    case "Namespace":
      return node.body.every((inner) => inner.type === "Empty" || isOnlyTypes(inner));
    case "Function":
      return node.body === null;
    case "Export":
      return isOnlyTypes(node.declaration);
    case "Import":
      return node.phase === "type";
    case "ExportNames":
      return node.typeOnly;
    default:
      return false;
  }
}

/** Notes the names that an erased statement declares. */
export function declareErased(cx: Context, node: Ast.Statement): void {
  const asType = (name: Ast.Identifier | Ast.Literal | null): void => {
    if (name?.type === "Identifier" && cx.scope.kind === "module") cx.typeNames.add(name.name);
  };
  if (node.type === "Export") declareErased(cx, node.declaration);
  else if (node.type === "TypeDeclaration" || node.type === "Namespace") asType(node.name);
  else if (node.type === "Import") node.specifiers.forEach(({ name, alias }) => asType(alias ?? name));
  else if (node.type === "Ambient") {
    const { declaration } = node;
    if (declaration.type === "TypeDeclaration" || declaration.type === "Namespace") return asType(declaration.name);
    if (declaration.type === "Enum") return declareAmbientEnum(cx, declaration);
    for (const name of declaredNames(declaration)) {
      if (cx.scope.bindings?.has(name.name)) continue;
      const declarator =
        declaration.type === "Variables" && declaration.declarators.find(({ target }) => target === name);
      cx.scope.add(name, "ambient").foldable = declarator ? foldable(declarator) : null;
    }
  }
}

export function declaredNames(node: Ast.Statement): Ast.Identifier[] {
  if (node.type === "Variables") return node.declarators.flatMap(({ target }) => boundNames(target));
  return "name" in node && node.name?.type === "Identifier" ? [node.name] : [];
}

/** `export = a` → `export default a`; `import a = require("a")` → `import a from "a"`; `import a = b.c` → `const a = b.c` */
function inModuleSyntax(cx: Context, { start, name, value }: Ast.Unerasable): QuickFix | undefined {
  const title = "Use module syntax";
  if (!name) return replacing({ start, end: value.start }, "export default ", title);
  if (value.type !== "Call") return replacing({ start, end: name.start }, "const ", title);
  const [path] = value.arguments;
  if (path?.type !== "Literal" || cx.text(value.callee) !== "require") return undefined;
  return replacing({ start: name.end, end: value.end }, ` from ${path.raw}`, title);
}

export function refuseUnerasable(cx: Context, node: Ast.Unerasable | Ast.Namespace): void {
  const name = node.name ? cx.text(node.name) : "";
  const head = { start: node.start, end: node.name?.end ?? node.start + "export".length };
  if (node.type === "Namespace") cx.reporter.report("namespace-with-values", head, { name });
  else if (node.kind === "importAlias")
    cx.reporter.report("import-alias", head, { name, fix: inModuleSyntax(cx, node) });
  else cx.reporter.report("export-assignment", head, { fix: inModuleSyntax(cx, node) });
  if (node.name?.type === "Identifier") cx.scope.add(node.name, "ambient");
}
