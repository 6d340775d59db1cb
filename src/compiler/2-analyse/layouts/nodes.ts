import { literalValue } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";

type Sought =
  | Ast.Identifier
  | Ast.Call
  | Ast.Member
  | Ast.BindingPattern
  | Ast.RestPattern
  | Ast.Match
  | Ast.Is
  | Ast.DependentType;

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Every node of one type in a piece of the tree, in no special order. */
export function nodesIn<Type extends Sought["type"]>(root: object, type: Type): Extract<Sought, { type: Type }>[] {
  const found: Extract<Sought, { type: Type }>[] = [];
  const waiting = [root];
  for (let node; (node = waiting.pop());) {
    if ((node as Partial<Sought>).type === type) found.push(node as Extract<Sought, { type: Type }>);
    if (Array.isArray(node)) {
      for (const child of node) if (isObject(child)) waiting.push(child);
    } else {
      // Unlike `Object.values`, this makes no array for each node.
      for (const key in node) {
        const child: unknown = node[key as never];
        if (isObject(child) && Object.hasOwn(node, key)) waiting.push(child);
      }
    }
  }
  return found;
}

export function namesBoundBy(pattern: Ast.Pattern): string[] {
  const binders = [...nodesIn(pattern, "BindingPattern"), ...nodesIn(pattern, "RestPattern")];
  return binders.flatMap(({ name }) => (name ? [name.name] : []));
}

export function withoutParentheses(node: Ast.Expression): Ast.Expression {
  while (node.type === "Parenthesized") node = node.expression;
  return node;
}

export const holds = (outer: Ast.Span | null, inner: Ast.Span): boolean =>
  outer !== null && outer.start <= inner.start && inner.end <= outer.end;

export function wholeLiteral(node: Ast.Expression): number | null {
  const value = node.type === "Literal" && node.kind === "number" ? Number(literalValue(node)) : NaN;
  return Number.isSafeInteger(value) ? value : null;
}
