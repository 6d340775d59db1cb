// What can be told about a shape without any data.
import type { Scalar } from "../../ir/layouts.ts";
import type { Count, Field, LayoutModel, Length, ListEnd, Run, Shape, Terminator } from "./model.ts";

/** The most bits that a number holds exactly. */
const SAFE_BITS = 53;

export function isScalar(shape: Shape): shape is Scalar {
  return shape.kind === "number" || shape.kind === "bits" || shape.kind === "bool";
}

/** What is stored, before any codec. */
export function stored(shape: Shape): Shape {
  return shape.kind === "converted" ? stored(shape.inner) : shape;
}

export function withoutWindow(shape: Shape): Shape {
  return shape.kind === "window" ? shape.inner : shape;
}

export function isInteger(shape: Shape): boolean {
  if (shape.kind === "window") return isInteger(shape.inner);
  if (shape.kind === "number") return shape.form !== "float";
  return shape.kind === "varint" || (shape.kind === "bits" && shape.count === null);
}

/** Whether only a run of the program shows what kind of value it has. */
export function isOpaque(shape: Shape): boolean {
  const { kind } = withoutWindow(shape);
  return kind === "converted" || kind === "peek" || kind === "computed";
}

/** Whether a length or an offset can be derived into a field of this shape. */
export function canCount(shape: Shape): boolean {
  return isInteger(shape) || (isOpaque(shape) && shape.kind !== "computed");
}

/** For a packed array, it tells of the elements. */
export function hasBigints(shape: Shape): boolean {
  if (shape.kind === "window") return hasBigints(shape.inner);
  if (shape.kind === "bits") return shape.width > SAFE_BITS;
  return shape.kind === "number" && shape.form !== "float" && shape.bits > SAFE_BITS;
}

export const isBigint = (shape: Shape): boolean => isInteger(shape) && hasBigints(shape);

export function isBytes(shape: Shape): boolean {
  return shape.kind === "blob" && shape.encoding === "bytes";
}

/** Whether it is text that zeros fill up to its length. */
export function isPadded(shape: Shape): boolean {
  if (shape.kind !== "blob" || shape.length.kind !== "literal") return false;
  // No UTF-16 has an odd size, however it is padded.
  return shape.encoding === "utf16"
    ? shape.length.value % 2 === 0
    : !["bytes", "hex", "base64"].includes(shape.encoding);
}

/** Whether a value may come back from it rounded, trimmed or in another case. */
export function normalises(shape: Shape): boolean {
  if (shape.kind === "number") return shape.form === "float" && shape.bits < 64;
  return shape.kind === "blob" && (shape.encoding === "hex" || isPadded(shape));
}

/** Whether writing a value hands back another: one with its derived fields worked out, or one from a codec. */
export function echoes(shape: Shape): boolean {
  return shapesIn(shape).some(({ kind }) => kind === "layout" || kind === "converted");
}

/** What is left inside all windows and arrays. */
export function innermost(shape: Shape): Shape {
  if (shape.kind === "window") return innermost(shape.inner);
  return shape.kind === "array" ? innermost(shape.element) : shape;
}

export function isDerived(field: Field): boolean {
  return field.node.value !== null || field.measures.length > 0;
}

/** Whether it takes no bytes where it stands. */
export function isWeightless({ shape, offset }: Field): boolean {
  return offset !== null || shape.kind === "computed" || shape.kind === "peek";
}

/** Whether a length gives its count field a value. One that has its own `= value` is only checked. */
export function derives(length: Length | Terminator | ListEnd): length is Count & { derived?: true } {
  return length.kind === "count" && length.field.node.value === null;
}

/** The counts that a shape derives, each once. */
export function countsOf(shape: Shape): Field[] {
  const counts = shapesIn(shape).flatMap((part) =>
    "length" in part && derives(part.length) ? [part.length.field] : [],
  );
  return [...new Set(counts)];
}

export function partsOf(shape: Shape): Shape[] {
  if (shape.kind === "array") return [shape.element];
  if (shape.kind === "window" || shape.kind === "converted") return [shape.inner];
  return shape.kind === "variant" ? shape.arms : [];
}

/** A shape and all the shapes in it, outermost first. */
export function shapesIn(shape: Shape): Shape[] {
  return [shape, ...partsOf(shape).flatMap(shapesIn)];
}

/** All of them but those inside a `within`. A stream reads these as they arrive. */
export function shapesOutsideWindows(shape: Shape): Shape[] {
  return shape.kind === "window" ? [shape] : [shape, ...partsOf(shape).flatMap(shapesOutsideWindows)];
}

export function readsToEnd(shape: Shape): boolean {
  return "length" in shape && shape.length.kind === "rest";
}

/** Whether it is a `peek` or a `while` list, which look at the bytes up to the end. */
export function looksAhead(shape: Shape): boolean {
  return shape.kind === "peek" || (shape.kind === "array" && shape.length.kind === "while");
}

/** Whether writing `user` always measures it for `count`. */
export function pins(user: Field, count: Field): boolean {
  const outermost = [user.shape, withoutWindow(user.shape)].map(stored);
  return (
    !user.node.condition &&
    !user.offset &&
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
  if (shape.kind === "converted") return fixedBits(shape.inner);
  if (!("length" in shape) || shape.length.kind !== "literal") return null;
  const each = shape.kind === "array" ? fixedBits(shape.element) : 8;
  return each === null ? null : each * shape.length.value;
}

/** The bits that a field takes where it stands, if that is one number. */
export function standingBits(field: Field): number | null {
  return isWeightless(field) ? 0 : field.node.condition ? null : fixedBits(field.shape);
}

/** The bytes that every value of a layout takes, if that is one number. */
export function fixedSize({ fields }: LayoutModel): number | null {
  const sizes = fields.map(standingBits);
  return sizes.every((bits) => bits !== null) ? sizes.reduce((sum, bits) => sum + bits, 0) / 8 : null;
}

export function mayBeEmpty(shape: Shape): boolean {
  if (shape.kind === "variant") return shape.arms.some(mayBeEmpty);
  if (shape.kind === "converted") return mayBeEmpty(shape.inner);
  if (shape.kind === "layout") return true;
  if (shape.kind === "varint") return false;
  if ("length" in shape && ["prefix", "terminator", "until"].includes(shape.length.kind)) return false;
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
    // A field of no bytes joins a run only between two bit fields that share a byte.
    const joins = isWeightless(field) ? run !== null && bit % 8 !== 0 : !field.node.lazy && fits(field);
    const bits: number | null = joins ? standingBits(field) : null;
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
