// What a layout's fields must keep to, beyond the meanings of their names.
import type { Reporter } from "../../../diagnostics/reporter.ts";
import { derives, fixedBits, mayBeEmpty, readsToEnd, scalarBits, shapesIn } from "./measures.ts";
import type { Field, LayoutModel, Shape } from "./model.ts";

export function checkFields(reporter: Reporter, fields: Field[]): void {
  checkBits(reporter, fields);
  for (const field of fields) {
    const { node, shape, padding } = field;
    const badPadding = padding && !isSkippable(shape);
    if (!badPadding && !(node.lazy && (padding || (shape.kind !== "window" && shape.kind !== "blob")))) continue;
    reporter.report(badPadding ? "invalid-padding" : "invalid-deference-field", node);
    // An editor lowers the layout all the same, and a window can always be skipped.
    field.shape = { kind: "window", length: { kind: "literal", value: 0 }, inner: shape };
  }
  const last = fields.find(({ node, shape }) => !node.condition && readsToEnd(shape));
  const starved = last && fields.slice(last.index + 1).find(({ node, shape }) => !node.condition && !mayBeEmpty(shape));
  if (starved) reporter.report("field-after-end", starved.node.name, { name: starved.key, note: last.node });
}

/** Padding has no value to measure, so its size must be known without one. */
function isSkippable(shape: Shape): boolean {
  if (fixedBits(shape) !== null) return true;
  return (
    shape.kind === "blob" &&
    (shape.length.kind === "expression" || (shape.length.kind === "count" && !derives(shape.length)))
  );
}

/** Whether it may share bytes with the bit fields beside it. */
const isPacked = ({ node, shape }: Field): boolean => shape.kind === "bits" && !node.condition;

function checkBits(reporter: Reporter, fields: Field[]): void {
  let first: Field | undefined;
  let bits = 0;
  for (const field of fields) {
    if (!isPacked(field)) {
      const loose = shapesIn(field.shape)
        .map((shape) => (shape.kind === "bits" ? scalarBits(shape) : 0))
        .find((size) => size % 8 !== 0);
      const advice =
        "A bit field shares bytes only with plain bit fields beside it. Put them in a layout of their own, and use that here.";
      if (loose) reporter.report("partial-byte", field.node, { bits: loose, advice });
      continue;
    }
    if (bits % 8 === 0) [first, bits] = [field, 0];
    bits += fixedBits(field.shape)!;
    const next = fields.at(field.index + 1);
    if (bits % 8 === 0 || (next && isPacked(next))) continue;
    const advice = `Add \`_: b${8 - (bits % 8)}\` to fill the byte.`;
    reporter.report("partial-byte", { start: first!.node.start, end: field.node.end }, { bits, advice });
    bits = 0;
  }
}

/** Whether the first `count` fields fill whole bytes. */
export function endsOnByte(fields: Field[], count: number): boolean {
  let bits = 0;
  for (let index = count - 1; index >= 0 && isPacked(fields[index]); index--) bits += fixedBits(fields[index].shape)!;
  return bits % 8 === 0;
}

/** A size that `within` derives is known only after its field is encoded. Returns whether none is named sooner. */
export function checkWindowSizes(reporter: Reporter, { fields, references }: LayoutModel): boolean {
  const sizes = new Set(
    fields.map(({ shape }) => (shape.kind === "window" && shape.length.kind === "count" ? shape.length.name : null)),
  );
  let fine = true;
  for (const [name, field] of references) {
    const measured = field.windows.at(-1);
    if (!measured || name.start >= measured.node.end || sizes.has(name)) continue;
    reporter.report("size-named-early", name, { name: field.key, measured: measured.key, note: measured.node });
    fine = false;
  }
  return fine;
}
