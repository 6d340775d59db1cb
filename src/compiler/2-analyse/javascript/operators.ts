// The operands that an operator refuses.
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";

export function checkBinary(cx: Context, node: Ast.Binary): void {
  const { left, operator, right } = node;
  if (operator === "??" || operator === "||") {
    for (const side of [left, right]) {
      if (side.type !== "Binary") continue;
      if (operator === "??" ? side.operator === "||" || side.operator === "&&" : side.operator === "??") {
        cx.reporter.report("needs-parentheses", side, {
          what: "`??` beside `||` or `&&`",
          hint: "Show which comes first.",
        });
      }
    }
  } else if (operator === "**" && (left.type === "Unary" || left.type === "Await")) {
    cx.reporter.report("needs-parentheses", left, {
      what: "A unary operator before `**`",
      hint: "Write `(-a) ** b` or `-(a ** b)`.",
    });
  }
}

export function checkDelete(cx: Context, node: Ast.Unary): void {
  const target = unwrap(node.argument);
  if (target.type === "Identifier" || (target.type === "Member" && target.property.type === "PrivateName")) {
    cx.reporter.report("invalid-delete", node);
  }
}

export function checkRegex(cx: Context, { raw, end }: Ast.Literal): void {
  const flags = raw.slice(raw.lastIndexOf("/") + 1);
  if (!/^[dgimsuvy]*$/.test(flags) || /(.).*\1|u.*v|v.*u/.test(flags)) {
    cx.reporter.report("invalid-regex-flags", { start: end - flags.length, end }, { flags });
  }
}

/** An expression without the parentheses and types around it. */
export function unwrap(node: Ast.Expression): Ast.Expression {
  while (node.type === "Parenthesized" || node.type === "Typed") node = node.expression;
  return node;
}

export function withoutParentheses(node: Ast.Expression): Ast.Expression {
  while (node.type === "Parenthesized") node = node.expression;
  return node;
}
