// A range that can never give a value.
import { replacing } from "../../../diagnostics/fixes.ts";
import { numberOf } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";

/** `10 to 1`, and `1 to 10 by -1`. */
export function warnOfEmptyRange(cx: Context, node: Ast.Range): void {
  const [from, to, step] = [numberOf(node.from), numberOf(node.to), node.step ? numberOf(node.step) : 1];
  if (from === undefined || to === undefined || !step || (step > 0 ? from <= to : from >= to)) return;
  const size = node.step ? cx.text(node.step.type === "Unary" ? node.step.argument : node.step) : "1";
  const unit = !node.step && typeof from === "bigint" ? "n" : "";
  const text = ` by ${step > 0 ? "-" : ""}${size}${unit}`;
  cx.reporter.report("empty-range", node, {
    direction: step > 0 ? "down" : "up",
    instead: cx.text({ start: node.start, end: node.to.end }) + text,
    fix: { edits: [{ start: node.to.end, end: node.end, text }] },
  });
}

/** JavaScript reads `0..count` as the property `count` of `0.`, which is never something to loop over. */
export function warnOfDots(cx: Context, source: Ast.Expression): void {
  let node = source;
  while (node.type === "Binary") node = node.left;
  while (node.type === "Member" && node.object.type === "Member") node = node.object;
  if (node.type !== "Member" || node.object.type !== "Literal" || !/^[\d_]+\.$/.test(node.object.raw)) return;
  const dots = { start: node.object.end - 1, end: node.property.start };
  const end = cx.text({ start: dots.end, end: source.end });
  cx.reporter.report("dots-for-range", dots, {
    start: node.object.raw.slice(0, -1),
    end,
    fix: replacing(dots, " to "),
  });
}
