// `<T>x` → `x as T`
import type * as Ast from "../compiler/ast/index.ts";
import type { Replacement } from "../diagnostics/reporter.ts";
import { insert, replace } from "./edits.ts";
import type { SourceFile } from "./source-file.ts";

/** The nodes in which an operand ends at a bracket, a comma or the end of a statement. */
const ROOMY = new Set(
  "Parenthesized Declarator Array Property Spread Return Throw Field Parameter Template AngleCast Index Call New".split(
    " ",
  ),
);

export function rewriteCasts(file: SourceFile): Replacement[] {
  // Inner casts go first, since two may end at one place.
  return file
    .nodes("AngleCast")
    .toReversed()
    .flatMap((node) => {
      const { start, end, target, expression } = node;
      const head = { start, end: expression.start };
      const comments = file.analysis
        .commentsIn(head)
        .filter((each) => each.start < target.start || each.end > target.end);
      const kept = comments.map((each) => file.slice(each) + (file.text[each.start + 1] === "/" ? "\n" : " ")).join("");
      const bare = kept === "" && standsAlone(file, node);
      const space = /[\w$]/.test(file.text[start - 1] ?? "") ? " " : "";
      return [replace(head, bare ? space : `(${kept}`), insert(end, ` as ${file.slice(target)}${bare ? "" : ")"}`)];
    });
}

function standsAlone(file: SourceFile, node: Ast.AngleCast): boolean {
  const parent = file.parentOf(node) as Ast.Expression;
  if (parent.type === "Assignment") return parent.value === node;
  if (parent.type === "Conditional") return parent.test !== node;
  if (parent.type !== "Function") return ROOMY.has(parent.type);
  // An arrow's body must not start with a brace.
  let operand = node.expression;
  while (operand.type === "AngleCast") operand = operand.expression;
  return file.text[operand.start] !== "{";
}
