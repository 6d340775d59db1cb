// The value of a block often starts with `[`, `(`, a backtick or a sign. With no semicolon, it continues the line above.
import { inserting } from "../../../diagnostics/fixes.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";

const BLANKS = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

/** Warns if a line of the statement that ends a block is indented like a statement of its own. */
export function warnOfJoinedLine(cx: Context, statement: Ast.ExpressionStatement | Ast.Variables): boolean {
  const { lines } = cx.reporter;
  const first = lines.position(statement);
  if (first.line === first.endLine) return false;
  const whole = statement.type === "Variables" ? statement.declarators.at(-1)!.initializer : statement.expression;
  for (const end of whole ? joints(whole) : []) {
    BLANKS.lastIndex = end;
    const start = end + BLANKS.exec(cx.source)![0].length;
    const at = { start, end: start + 1 };
    if (lines.lineOf(start) === lines.lineOf(end) || lines.position(at).column !== first.column) continue;
    cx.reporter.report("joined-lines", at, {
      mark: cx.source[start] === "`" ? "a backtick" : `\`${cx.text(at)}\``,
      fix: inserting(end, ";"),
    });
    return true;
  }
  return false;
}

/** The ends of the operands, outside any brackets, after which comes something that could also start a statement. */
function* joints(whole: Ast.Expression): Generator<number> {
  for (const pending = [whole]; pending.length > 0;) {
    const node = pending.pop()!;
    const head =
      node.type === "Call"
        ? node.callee
        : node.type === "Tagged"
          ? node.tag
          : node.type === "Index"
            ? node.object
            : undefined;
    if (head) {
      if (!("optional" in node && node.optional)) yield head.end;
      pending.push(head);
    } else if (node.type === "Binary") {
      if (node.operator === "+" || node.operator === "-") yield node.left.end;
      pending.push(node.left, node.right);
    } else if (node.type === "Member") pending.push(node.object);
    else if (node.type === "Assignment") pending.push(node.value);
    else if (node.type === "Unary" || node.type === "Await") pending.push(node.argument);
    else if (node.type === "Conditional") pending.push(node.test, node.alternate);
  }
}
