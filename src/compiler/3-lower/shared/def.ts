// `def area(r) = r * r` → `function area(r) { return r * r; }`
import { directivesOf } from "../../2-analyse/javascript/functions.ts";
import { UNUSED, type Binding } from "../../2-analyse/scope.ts";
import type { DefSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { afterDirectives, directivesIn, hoistFunctions, insideOf } from "./defer.ts";
import { deliver } from "./destinations.ts";
import type { Lowering } from "./lowering.ts";
import { recover } from "./patterns/extenuate.ts";

/** What each output writes in its own way. */
export interface DefParts {
  /** The name and the signature, which lie in `span`. */
  head(span: Ast.Span): ir.Part[];
  /** The statements that start the body. */
  prologue(): ir.Statement[];
}

export function lowerDef(lx: Lowering, site: DefSite, parts: DefParts): ir.Text {
  const { node, frame } = site;
  const star = frame.generator ? "*" : "";
  const keyword = ir.word(node.kind === "method" ? star : `function${star}`, site.start);
  let start = node.def!.end;
  while (node.kind === "method" && lx.source[start] === " ") start++;
  const head = parts.head({ start, end: node.body?.start ?? node.end });
  const text = ir.text([keyword, ...head]);
  if (node.body) text.parts.push(lowerBody(lx, node, parts.prologue()));
  return text;
}

/** `const self = this;`, if the body uses `self`. */
export function bindSelf(self: Binding, name: ir.Expression): ir.Statement[] {
  if (self.firstUse === UNUSED && !self.redeclared) return [];
  return [ir.at(self.node.start, ir.declare(self.assigned ? "var" : "const", [ir.declarator(name, ir.self())]))];
}

function lowerBody(lx: Lowering, node: Ast.Func, prologue: ir.Statement[]): ir.Statement {
  const body = node.body as Ast.Block | Ast.DefExpression | Ast.DefRecovery;
  const closedAt = body.end - 1;
  if (body.type === "DefRecovery") {
    const hoisted = lx.analysis.blocks.has(body.body) ? [] : hoistFunctions(lx, body.body);
    return ir.block(
      [
        ...directivesIn(lx, body.body),
        ...prologue,
        ...lx.withTemporaries(() =>
          recover(lx, [...hoisted, ...afterDirectives(lx, body.body)], body.handlers, "return"),
        ),
      ],
      closedAt,
    );
  }
  if (body.type === "DefExpression") {
    const comments = lx.comments(body.start, body.expression.start);
    const returned = lx.withTemporaries(() => deliver(lx, body.expression, "return"));
    const statements = ir.concat(ir.concat(prologue, comments), returned);
    const short =
      comments.length === 0 &&
      statements.every(({ type }) => type === "VariableDeclaration" || type === "ReturnStatement");
    return short ? onOneLine(statements, closedAt) : ir.block(statements, closedAt);
  }
  return withPrologue(lx, body, prologue);
}

/** A function's body, which starts with `prologue` after any directives. */
export function withPrologue(lx: Lowering, body: Ast.Block, prologue: ir.Statement[]): ir.Statement {
  if (prologue.length === 0) return lx.text(body);
  if (lx.analysis.blocks.has(body) || directivesOf(body.body).length > 0)
    return ir.block(insideOf(lx, body, prologue), body.end - 1);
  return ir.text([
    ir.word("{"),
    ...prologue.flatMap((statement) => [ir.word(" "), statement]),
    lx.text({ start: body.start + 1, end: body.end }),
  ]);
}

/** A one-line def stays one line, so that the lines after it keep their numbers. */
function onOneLine(statements: ir.Statement[], closedAt: number): ir.Text {
  return ir.text([
    ir.word("{ "),
    ...statements.flatMap((statement) => [statement, ir.word(" ")]),
    ir.word("}", closedAt),
  ]);
}

/** `def f(self, a = self.b)` → `f(a = ((self) => self.b)(this))` */
export function lowerSelfInParameter(lx: Lowering, node: Ast.Expression): ir.Expression {
  return ir.call(ir.arrow([ir.name("self")], lx.expression(node)), ir.self());
}
