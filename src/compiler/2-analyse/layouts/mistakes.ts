// Layouts that compile, but probably do not say what was meant.
import { replacing } from "../../../diagnostics/fixes.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { isBigint, shapesIn, withoutWindow } from "./measures.ts";
import type { LayoutModel, Shape } from "./model.ts";
import { nodesIn, withoutParentheses } from "./nodes.ts";

export function warnOfMistakes(cx: Context, layout: Ast.Layout, model: LayoutModel): void {
  const shapes = model.fields.flatMap(({ shape }) => shapesIn(shape));
  const variants = shapes.flatMap((shape) => (shape.kind === "variant" ? [shape.node] : []));
  for (const { subject, arms } of [...variants, ...nodesIn(layout, "Match")]) {
    for (const { pattern } of arms.list) checkPattern(cx, model, subject, pattern);
  }
  for (const { subject, pattern } of nodesIn(layout, "Is")) checkPattern(cx, model, subject, pattern);
  for (const shape of shapes) checkTextLength(cx, model, shape);
}

/** The shape of `kind` or `header.kind`, as far as this file shows it. */
function shapeNamed(model: LayoutModel, written: Ast.Expression): Shape | undefined {
  const node = withoutParentheses(written);
  if (node.type === "Identifier") return unaliased(model.references.get(node)?.shape);
  return node.type === "Member" ? memberOf(shapeNamed(model, node.object), node.property.name) : undefined;
}

function memberOf(shape: Shape | undefined, name: string): Shape | undefined {
  return shape?.kind === "layout" ? unaliased(shape.local?.fields.find(({ key }) => key === name)?.shape) : undefined;
}

function unaliased(whole: Shape | undefined, seen = new Set<Shape>()): Shape | undefined {
  const shape = whole && withoutWindow(whole);
  if (shape?.kind !== "layout" || !shape.local?.alias || seen.has(shape)) return shape;
  return unaliased(shape.local.fields[0].shape, seen.add(shape));
}

function checkPattern(cx: Context, model: LayoutModel, written: Ast.Expression, pattern: Ast.Pattern): void {
  const subject = withoutParentheses(written);
  for (const choice of alternativesOf(pattern)) {
    if (choice.type !== "ArrayPattern" || subject.type !== "Array") {
      checkNumbers(cx, cx.text(subject), shapeNamed(model, subject), choice);
      continue;
    }
    for (const [index, element] of choice.elements.entries()) {
      const item = subject.elements.at(index);
      if (!item || item.type === "Spread" || element.type === "RestPattern") break;
      checkPattern(cx, model, item, element);
    }
  }
}

function alternativesOf(pattern: Ast.Pattern): Ast.Pattern[] {
  if (pattern.type === "BindingPattern") return pattern.pattern ? alternativesOf(pattern.pattern) : [];
  return pattern.type === "EitherPattern" ? pattern.alternatives.flatMap(alternativesOf) : [pattern];
}

function checkNumbers(cx: Context, name: string, shape: Shape | undefined, pattern: Ast.Pattern): void {
  if (!shape) return;
  for (const property of pattern.type === "ObjectPattern" ? pattern.properties : []) {
    if (property.type === "RestPattern" || typeof property.key !== "string") continue;
    const member = memberOf(shape, property.key);
    for (const choice of alternativesOf(property.pattern)) checkNumbers(cx, `${name}.${property.key}`, member, choice);
  }
  const literals =
    pattern.type === "RangePattern" ? [pattern.from, pattern.to] : pattern.type === "LiteralPattern" ? [pattern] : [];
  const numbers = literals.filter(({ value }) => typeof value === "number");
  if (numbers.length === 0 || !isBigint(shape)) return;
  const edits = numbers.map(({ end }) => ({ start: end, end, text: "n" }));
  const fix = numbers.every(({ value }) => Number.isInteger(value)) ? { edits } : undefined;
  cx.reporter.report("number-for-bigint", numbers[0], { name, text: cx.text(numbers[0]), fix });
}

/** `ascii[8]` pads and `ascii[SIZE]` does not, which surprises whoever has just given the number a name. */
function checkTextLength(cx: Context, model: LayoutModel, shape: Shape): void {
  if (
    shape.kind !== "blob" ||
    shape.length.kind !== "expression" ||
    ["bytes", "hex", "base64"].includes(shape.encoding)
  )
    return;
  const node = withoutParentheses(shape.length.node);
  if (node.type !== "Identifier" || model.references.has(node)) return;
  const binding = cx.analysis.bindingOf(node);
  if (binding?.kind !== "const" || binding.holds !== "Literal") return;
  // Only a whole field can have a `within`.
  const { fieldType } = model.fields.find((field) => field.shape === shape)?.node ?? {};
  const fix =
    fieldType?.type === "SizedType"
      ? replacing(fieldType.brackets, `[until 0] within ${node.name}`, "Pad with zeros")
      : undefined;
  cx.reporter.report("unpadded-text", node, { name: node.name, encoding: shape.encoding, fix });
}
