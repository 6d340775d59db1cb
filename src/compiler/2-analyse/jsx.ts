// JSX is copied as it stands. What can change is the code in its braces, and a tag that reads a variable.
import { inserting, replacing } from "../../diagnostics/fixes.ts";
import { TYPE_KEYWORD } from "../1-parse/literals.ts";
import type * as Ast from "../ast/index.ts";
import type { Context } from "./context.ts";
import { visitExpression } from "./javascript/expressions.ts";
import { isReserved } from "./javascript/names.ts";

const closingFor = (name: Ast.JsxName | null): string => `</${name?.text ?? ""}>`;

export function visitJsx(cx: Context, node: Ast.JsxElement, bare = false): void {
  const { opening, closing } = node;
  const { frame } = cx;
  const suspensions = frame.awaits + frame.yields;
  cx.analysis.hasJsx = true;
  cx.erase(node.typeArguments);
  for (const attribute of node.attributes) {
    visitPart(cx, attribute.type === "JsxAttribute" ? attribute.value : attribute);
  }
  for (const child of node.children) visitPart(cx, child);

  if (closing && closing.name?.text !== opening.name?.text) {
    const wanted = closingFor(opening.name);
    const fix = { title: `Write ${wanted}`, edits: [{ start: closing.start, end: closing.end, text: wanted }] };
    cx.reporter.report("mismatched-tag", closing, { wanted, found: closingFor(closing.name), note: opening, fix });
  } else if (opening.name?.isRead) visitTag(cx, node, bare, frame.awaits + frame.yields > suspensions);
}

function visitPart(cx: Context, node: Ast.JsxAttribute["value"]): void {
  if (node?.type === "JsxElement") visitJsx(cx, node, true);
  else if (node?.type === "JsxBraces" && node.expression) visitExpression(cx, node.expression);
  // An attribute's string may span lines, and their indentation is part of its value.
  else if (node?.type === "JsxString") cx.analysis.templates.push({ start: node.start, end: node.end });
}

function visitTag(
  cx: Context,
  { start, end, opening, closing }: Ast.JsxElement,
  bare: boolean,
  suspends: boolean,
): void {
  const name = opening.name!.root;
  const root: Ast.Expression = name.name === "this" ? { type: "This", start: name.start, end: name.end } : name;
  if (root === name && (isReserved(name.name) || name.name.includes("-"))) {
    return cx.reporter.report("invalid-name", name, { name: name.name });
  }
  visitExpression(cx, root);

  const closingRoot = closing?.name?.root ?? null;
  const place = suspends ? { host: cx.frame.host, hostKind: cx.frame.hostKind } : null;
  cx.later(() => {
    if (!cx.analysis.usesDialect) return;
    const binding = cx.analysis.bindingOf(name);
    if (binding?.scope.kind === "module" && !binding.lazy) return;
    const hosted = place !== null && cx.requestHost(place);
    cx.rewrite({ kind: "tag", start, end, root, closingRoot, bare, hosted });
  });
}

/** `<T>x` is refused. A tag that is never closed can read as one, and is then the likelier mistake. */
export function refuseAngleCast(cx: Context, node: Ast.AngleCast): void {
  visitExpression(cx, node.expression);
  // In `<ul><li></ul>`, the `<ul>` reads as a cast of an element whose tags differ. That is one mistake.
  if (cx.reporter.errors.some(({ code }) => code === "mismatched-tag")) return;
  const head = { start: node.start, end: node.expression.start };
  const target = cx.text(node.target);
  const isName = /^[\w$.]+$/.test(target) && !TYPE_KEYWORD.test(target);
  if (isName && (/^[a-z]\w*$/.test(target) || node.expression.type === "JsxElement" || cx.analysis.hasJsx)) {
    const note = { start: node.start, end: node.target.end + ">".length };
    const hint = `Add \`</${target}>\`. If a cast was meant, write \`value as ${target}\`.`;
    cx.reporter.report(
      "unclosed-tag",
      { start: node.end, end: node.end },
      { wanted: `</${target}>`, hint, note, fix: inserting(node.end, `</${target}>`) },
    );
  } else {
    const fix = replacing(node, `(${cx.text(node.expression)} as ${target})`, `Write \`as ${target}\``);
    cx.reporter.report("angle-cast", head, { target, fix });
  }
}
