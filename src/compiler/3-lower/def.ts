// `def area(r) = r * r` → `function area(r) { return r * r; }`
import { directivesOf } from "../2-analyse/javascript/functions.ts";
import type { DefSite } from "../2-analyse/sites.ts";
import { withComma } from "../2-analyse/types.ts";
import type * as Ast from "../ast/index.ts";
import * as ir from "../ir/index.ts";
import { hoistFunctions, insideOf } from "./defer.ts";
import { deliver } from "./destinations.ts";
import type { Lowering } from "./lowering.ts";
import { recover } from "./patterns/extenuate.ts";
import { parameterCells } from "./typed/lazy-names.ts";
import { rewriteSelf } from "./typed/signatures.ts";

export function lowerDef(lx: Lowering, site: DefSite): ir.Text {
  const { node, frame, self } = site;
  const star = frame.generator ? "*" : "";
  const keyword = ir.word(node.kind === "method" ? star : `function${star}`, site.start);
  let start = node.def!.end;
  while (node.kind === "method" && lx.source[start] === " ") start++;
  const end = node.body?.start ?? node.end;

  if (self && lx.types) rewriteSelf(lx, node.signature);
  const hidden = self && !lx.types && withComma(lx.source, node.signature.parameters.list[0]);
  const head: ir.Part[] = hidden
    ? [lx.text({ start, end: hidden.start }), { type: "Blank", ...hidden }, lx.text({ start: hidden.end, end })]
    : [lx.text({ start, end })];
  return ir.text([keyword, ...head, ...(node.body ? [lowerBody(lx, site)] : [])]);
}

function lowerBody(lx: Lowering, { node, self }: DefSite): ir.Statement {
  const body = node.body as Ast.Block | Ast.DefExpression | Ast.DefRecovery;
  const prologue = lx.types ? parameterCells(lx, node) : [];
  if (self && (self.firstUse < Infinity || self.redeclared)) {
    const name = lx.types ? ir.text([{ type: "Copy", start: self.node.start, end: self.node.end }]) : ir.name("self");
    const declaration = ir.declare(self.assigned ? "var" : "const", [ir.declarator(name, ir.self())]);
    prologue.push(ir.at(self.node.start, declaration));
  }

  if (body.type === "DefRecovery") {
    const hoisted = lx.analysis.blocks.has(body.body) ? [] : hoistFunctions(lx, body.body);
    return ir.block([
      ...prologue,
      ...lx.withTemporaries(() => recover(lx, insideOf(lx, body.body, hoisted), body.handlers, "return")),
    ]);
  }
  if (body.type === "DefExpression") {
    const comments = lx.comments(body.start, body.expression.start);
    const statements = [...prologue, ...comments, ...lx.withTemporaries(() => deliver(lx, body.expression, "return"))];
    const short =
      comments.length === 0 &&
      statements.every(({ type }) => type === "VariableDeclaration" || type === "ReturnStatement");
    return short ? onOneLine(statements) : ir.block(statements);
  }
  if (prologue.length === 0) return lx.text(body);
  if (lx.analysis.blocks.has(body) || directivesOf(body.body).length > 0) return ir.block(insideOf(lx, body, prologue));
  return ir.text([ir.word("{ "), ...prologue, lx.text({ start: body.start + 1, end: body.end })]);
}

/** A one-line def stays one line, so that the lines after it keep their numbers. */
function onOneLine(statements: ir.Statement[]): ir.Text {
  return ir.text([ir.word("{ "), ...statements.flatMap((statement) => [statement, ir.word(" ")]), ir.word("}")]);
}

/** `def f(self, a = self.b)` → `f(a = ((self) => self.b)(this))` */
export function lowerSelfInParameter(lx: Lowering, node: Ast.Expression): ir.Expression {
  return ir.call(ir.arrow([ir.name("self")], lx.expression(node)), ir.self());
}
