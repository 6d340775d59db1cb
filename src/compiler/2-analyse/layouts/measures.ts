// What can be told about a shape without any data.
import type { Scalar } from "../../ir/layouts.ts";
import type { Count, Field, LayoutModel, Length, Run, Shape } from "./model.ts";

export function isScalar(shape: Shape): shape is Scalar {
  return shape.kind === "number" || shape.kind === "bits" || shape.kind === "bool";
}

export function isInteger(shape: Shape): boolean {
  if (shape.kind === "window") return isInteger(shape.inner);
  if (shape.kind === "number") return shape.form !== "float";
  return shape.kind === "varint" || (shape.kind === "bits" && shape.count === null);
}

export function isBigint(shape: Shape): boolean {
  if (shape.kind === "window") return isBigint(shape.inner);
  return shape.kind === "number" && shape.form !== "float" && shape.bits === 64;
}

export function isBytes(shape: Shape): boolean {
  return shape.kind === "blob" && shape.encoding === "bytes";
}

export function holdsLayouts(shape: Shape): boolean {
  return shapesIn(shape).some(({ kind }) => kind === "layout");
}

export function withoutWindow(shape: Shape): Shape {
  return shape.kind === "window" ? shape.inner : shape;
}

/** What is left inside all windows and arrays. */
export function innermost(shape: Shape): Shape {
  if (shape.kind === "window") return innermost(shape.inner);
  return shape.kind === "array" ? innermost(shape.element) : shape;
}

export function isDerived(field: Field): boolean {
  return field.node.value !== null || field.measures.length > 0;
}

/** Whether a length gives its count field a value. One that has its own `= value` is only checked. */
export function derives(length: Length | { kind: "until" }): length is Count & { derived?: true } {
  return length.kind === "count" && length.field.node.value === null;
}

/** A shape and all the shapes in it, outermost first. */
export function shapesIn(shape: Shape): Shape[] {
  if (shape.kind === "array") return [shape, ...shapesIn(shape.element)];
  if (shape.kind === "window") return [shape, ...shapesIn(shape.inner)];
  return shape.kind === "variant" ? [shape, ...shape.arms.flatMap(shapesIn)] : [shape];
}

/** The shapes that a stream reads as they arrive: all but those inside a `within`. */
export function streamedShapes(shape: Shape): Shape[] {
  if (shape.kind === "array") return [shape, ...streamedShapes(shape.element)];
  return shape.kind === "variant" ? [shape, ...shape.arms.flatMap(streamedShapes)] : [shape];
}

export function readsToEnd(shape: Shape): boolean {
  return "length" in shape && shape.length.kind === "rest";
}

/** Whether writing `user` always measures it for `count`. */
export function pins(user: Field, count: Field): boolean {
  const outermost = user.shape.kind === "window" ? [user.shape, user.shape.inner] : [user.shape];
  return (
    !user.node.condition &&
    outermost.some((shape) => "length" in shape && shape.length.kind === "count" && shape.length.field === count)
  );
}

export function scalarBits(scalar: Scalar): number {
  if (scalar.kind === "bits") return scalar.width * (scalar.count ?? 1);
  return scalar.kind === "number" ? scalar.bits : 8;
}

/** Null where the size depends on the data, or on another layout. */
export function fixedBits(shape: Shape): number | null {
  if (isScalar(shape)) return scalarBits(shape);
  if (!("length" in shape) || shape.length.kind !== "literal") return null;
  const each = shape.kind === "array" ? fixedBits(shape.element) : 8;
  return each === null ? null : each * shape.length.value;
}

/** The bytes that every value of a layout takes, if that is one number. */
export function fixedSize({ fields }: LayoutModel): number | null {
  const sizes = fields.map(({ node, shape }) => (node.condition ? null : fixedBits(shape)));
  return sizes.every((bits) => bits !== null) ? sizes.reduce((sum, bits) => sum + bits, 0) / 8 : null;
}

export function mayBeEmpty(shape: Shape): boolean {
  if (shape.kind === "variant") return shape.arms.some(mayBeEmpty);
  if (shape.kind === "layout") return true;
  if (shape.kind === "varint") return false;
  if ("length" in shape && (shape.length.kind === "prefix" || shape.length.kind === "until")) return false;
  return !fixedBits(shape);
}

/** Gathers the fields that `fit` into runs. A run stops at the first whole byte after a field that `ends` it. */
export function inRuns(
  fields: Field[],
  fits: (field: Field) => boolean,
  ends: (field: Field) => boolean,
): (Run | Field)[] {
  const groups: (Run | Field)[] = [];
  let run: Run | null = null;
  let bit = 0;
  let ending = false;
  for (const field of fields) {
    const bits = field.node.condition || field.node.lazy || !fits(field) ? null : fixedBits(field.shape);
    if (bits === null || (ending && bit % 8 === 0)) run = null;
    if (bits === null) {
      groups.push(field);
      continue;
    }
    if (!run) {
      groups.push((run = { fields: [] }));
      bit = 0;
      ending = false;
    }
    run.fields.push({ field, bit, bits });
    bit += bits;
    ending ||= ends(field);
  }
  return groups;
}
