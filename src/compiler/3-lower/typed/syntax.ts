// TypeScript's own syntax, which the IR has no nodes for, as text around the nodes that it has.
import type { Binding } from "../../2-analyse/scope.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { TypedLowering } from "./lowering.ts";

type Piece = string | ir.Part;

/** Code with parts in its holes: typed`${value} as ${type}`. */
export function typed(strings: TemplateStringsArray, ...holes: Piece[]): ir.Text {
  const pieces = strings.flatMap((text, index) => [text, holes[index] ?? ""]).filter((piece) => piece !== "");
  return ir.text(pieces.map((piece) => (typeof piece === "string" ? ir.word(piece) : piece)));
}

export function joined(parts: ir.Part[], separator: string): ir.Text {
  return ir.text(parts.flatMap((part, index) => (index > 0 ? [ir.word(separator), part] : [part])));
}

/** A type that the runtime exports. */
export const runtimeType = (name: string): ir.Helper => ir.helper(`type ${name}`);

export const unchecked = (): ir.Helper => runtimeType("Unchecked");

/** Declares a variable whose uses are not checked. */
export const untyped = (name: ir.Identifier): ir.Expression => typed`${name}: ${unchecked()}`;

/** A type of the runtime that reaches hovers and declarations, where it must go by its own name. */
export const publicType = (lx: TypedLowering, name: string): ir.Text =>
  typed`import(${ir.literal(lx.runtime)}).${name}`;

export const deferenceOf = (lx: TypedLowering, type: ir.Part): ir.Text =>
  typed`${publicType(lx, "Deference")}<${type}>`;

export function cast(value: ir.Expression, type: Piece): ir.Expression {
  const operand = ["Identifier", "Literal", "CallExpression", "MemberExpression"].includes(value.type)
    ? value
    : ir.parenthesized(value);
  return { ...typed`${operand} as ${type}`, tightness: "operator" };
}

/** A value for the checker alone. */
export const valueOfType = (type: ir.Part): ir.Expression => typed`(0 as unknown as ${type})`;

/** The type in an annotation, without its colon. */
export function annotationType(lx: TypedLowering, { start, end }: Ast.Span): ir.Text {
  return lx.text({ start: end - lx.source.slice(start + 1, end).trimStart().length, end });
}

/** The name that a property path starts from, if `node` is something that TypeScript narrows. */
export function rootOf(node: Ast.Expression): Ast.Expression | undefined {
  switch (node.type) {
    case "Identifier":
    case "This":
      return node;
    case "Parenthesized":
      return rootOf(node.expression);
    case "Typed":
      return node.kind === "nonNull" ? rootOf(node.expression) : undefined;
    case "Member":
      return rootOf(node.object);
    case "Index":
      return node.index.type === "Literal" || node.index.type === "Identifier" ? rootOf(node.object) : undefined;
    default:
      return undefined;
  }
}

/** A parameter's cell is declared in the body, where defaults cannot see it. */
export function cellOf(lx: TypedLowering, binding: Binding, use: Ast.Span): ir.Identifier | undefined {
  const cell = lx.cells.get(binding);
  return cell && use.start >= cell.from ? cell.name : undefined;
}

/** `typeof a.b.c`, for the expressions that may stand there. */
export function typeQuery(lx: TypedLowering, node: Ast.Expression): ir.Text | undefined {
  let root = node;
  while (root.type === "Member" && !root.optional && root.property.type === "Identifier") root = root.object;
  if (root.type === "This") return lx.captures ? undefined : typed`typeof ${lx.text(node)}`;
  if (root.type !== "Identifier" || root.name === "nil") return undefined;
  const binding = lx.analysis.bindingOf(root);
  if (binding?.lazy !== "maybe") return typed`typeof ${lx.text(node)}`;
  const cell = cellOf(lx, binding, node);
  return cell && typed`typeof ${cell}.value${lx.text({ start: root.end, end: node.end })}`;
}
