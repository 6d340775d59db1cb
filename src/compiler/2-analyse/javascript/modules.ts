import { keyName } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { declaredNames, withComma } from "../types.ts";
import { visitEnum } from "../typescript/enums.ts";
import { eraseStatement } from "../typescript/hazards.ts";
import { visitDecorators } from "./classes.ts";
import { visitExpression } from "./expressions.ts";
import { checkPropertyName, isReserved } from "./names.ts";
import { noteEnd, visitDeclaration } from "./statements.ts";

export function visitImport(cx: Context, node: Ast.Import): void {
  if (node.phase === "defer") cx.analysis.needsLowering = true;
  visitRequest(cx, node.from);
  for (const specifier of node.specifiers) {
    const { mark, name, alias, start, end } = specifier;
    const local = alias ?? name;
    checkExportName(cx, name);
    if (local.type !== "Identifier" || isReserved(local.name)) {
      cx.reporter.report("invalid-name", local, { name: cx.text(local) });
    } else if (mark?.text === "type") {
      cx.typeNames.add(local.name);
      cx.erase(withComma(cx.source, specifier));
    } else {
      const binding = cx.declare(local, "import");
      if (!mark) continue;
      binding.lazy = "maybe";
      cx.rewrite({ kind: "lazyImport", start, end, node: specifier });
    }
  }
}

export function visitExportNames(cx: Context, { specifiers, from }: Ast.ExportNames): void {
  if (from) visitRequest(cx, from);
  for (const specifier of specifiers) {
    const { mark, name, alias } = specifier;
    checkExportName(cx, name);
    if (alias) checkExportName(cx, alias);
    if (mark?.text === "type") {
      cx.erase(withComma(cx.source, specifier));
      continue;
    }
    if (mark) {
      const hint = "An export needs no mark: it gives the `Deference`, and an importer chooses how to read it.";
      cx.reporter.report("unexpected-token", mark, { wanted: "a name", found: "`deference`", hint });
    }
    if (from) noteExport(cx, keyName(alias ?? name), alias ?? name);
    else exportLocal(cx, specifier);
  }
}

function exportLocal(cx: Context, specifier: Ast.Specifier): void {
  const { name, alias } = specifier;
  if (name.type === "Identifier") cx.refer(name, "export");
  cx.later(() => {
    const local = name.type === "Identifier" ? name.name : "";
    if (cx.analysis.scope.bindings?.has(local)) noteExport(cx, keyName(alias ?? name), alias ?? name);
    else if (cx.typeNames.has(local)) cx.erase(withComma(cx.source, specifier));
    else cx.reporter.report("unknown-export", name, { name: cx.text(name) });
  });
}

export function visitExport(cx: Context, node: Ast.Export): void {
  const { declaration, decorators } = node;
  if (decorators.length > 0 && (declaration.type !== "Class" || declaration.decorators.length > 0)) {
    cx.reporter.report("misplaced-word", decorators[0], {
      word: "@",
      place: "before a class, on one side of `export`",
    });
  }
  visitDecorators(cx, decorators);
  if (declaration.type === "Variables" && declaration.kind.endsWith("using")) {
    cx.reporter.report("misplaced-word", declaration, {
      word: declaration.kind,
      place: "in a declaration with no `export`",
    });
  }

  if (declaration.type === "Enum") {
    const merges = visitEnum(cx, declaration, node);
    return merges ? undefined : noteExport(cx, declaration.name.name, declaration.name);
  }
  if (node.default) noteExport(cx, "default", { start: node.start, end: declaration.start });
  else for (const name of declaredNames(declaration)) noteExport(cx, name.name, name);
  if (declaration.type !== "ExpressionStatement") return visitDeclaration(cx, declaration, node.default);

  const { expression } = declaration;
  visitExpression(cx, expression);
  noteEnd(cx, node);
  if (expression.type !== "Identifier") return;
  cx.later(() => {
    if (cx.typeNames.has(expression.name) && !cx.analysis.scope.bindings?.has(expression.name))
      eraseStatement(cx, node);
  });
}

function noteExport(cx: Context, name: string, at: Ast.Span): void {
  const other = cx.exported.get(name);
  cx.exported.set(name, at);
  if (!other) return;
  const [first, second] = other.start < at.start ? [other, at] : [at, other];
  cx.reporter.report("duplicate", second, { what: `The export \`${name}\``, note: first });
}

function checkExportName(cx: Context, name: Ast.Identifier | Ast.Literal): void {
  if (name.type === "Identifier") checkPropertyName(cx.reporter, name);
  else if (/\p{Surrogate}/u.test(keyName(name))) cx.reporter.report("invalid-name", name, { name: name.raw });
}

function visitRequest(cx: Context, { path, attributes }: Ast.ModuleSpecifier): void {
  cx.analysis.requests.push({ path, dynamic: false });
  const seen = new Map<string, Ast.Span>();
  for (const key of attributes) {
    const name = keyName(key);
    if (seen.has(name))
      cx.reporter.report("duplicate", key, { what: `The attribute \`${name}\``, note: seen.get(name) });
    seen.set(name, key);
  }
}
