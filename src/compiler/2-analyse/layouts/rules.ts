// What a layout's fields must keep to, beyond the meanings of their names.
import { inserting } from "../../../diagnostics/fixes.ts";
import type { Span } from "../../../diagnostics/lines.ts";
import type { Reporter } from "../../../diagnostics/reporter.ts";
import { numberOf } from "../../1-parse/literals.ts";
import {
  fixedBits,
  isBytes,
  isWeightless,
  mayBeEmpty,
  readsToEnd,
  scalarBits,
  shapesIn,
  standingBits,
  stored,
  withoutWindow,
} from "./measures.ts";
import type { Field, LayoutModel, Rest, Shape } from "./model.ts";
import { holds } from "./nodes.ts";

export function checkFields(reporter: Reporter, fields: Field[], isAlias: boolean): void {
  checkBits(reporter, fields, isAlias);
  for (const field of fields) {
    const { node, shape, padding } = field;
    if (shape.kind === "peek" && (node.lazy || node.within || node.at || padding)) {
      reporter.report("invalid-peek", node);
      node.lazy = field.offset = null;
      continue;
    }
    if (shape.kind === "peek" && shape.arrow.body?.type === "Assignment")
      reporter.report("peek-assigns", shape.arrow.body);
    const badPadding = padding && (isWeightless(field) || !isSkippable(shape));
    if (!badPadding && !(node.lazy && (padding || !(field.offset || saysItsSize(shape))))) continue;
    reporter.report(badPadding ? "invalid-padding" : "invalid-deference-field", node);
    // An editor lowers the layout all the same, and a window can always be skipped.
    field.shape = {
      kind: "window",
      length: { kind: "literal", value: 0 },
      inner: isWeightless(field) ? { kind: "bool" } : shape,
    };
    field.offset = null;
  }
  checkPools(reporter, fields);
  const standing = fields.filter((field) => !field.node.condition && !isWeightless(field));
  const last = standing.findIndex(({ shape }) => takesAll(stored(shape)));
  const starved = last >= 0 && standing.slice(last + 1).find(({ shape }) => !mayBeEmpty(shape));
  if (starved) reporter.report("field-after-end", starved.node.name, { name: starved.key, note: standing[last].node });
}

const takesAll = (shape: Shape): boolean => readsToEnd(shape) && (shape as { length: Rest }).length.room === 0;

/** Whether it can be skipped without being decoded. */
export function saysItsSize(shape: Shape): boolean {
  return shape.kind === "window" || stored(shape).kind === "blob";
}

function checkPools(reporter: Reporter, fields: Field[]): void {
  const pools = fields.filter(({ node }) => node.pool);
  for (const field of pools) {
    const { node, padding } = field;
    const shape = withoutWindow(field.shape);
    const isPlain = shape.kind === "blob" && isBytes(shape) && shape.length.kind !== "terminator";
    const alignment = node.pool!.alignment && numberOf(node.pool!.alignment);
    let problem: string | undefined;
    if (field !== pools[0]) problem = "A layout has at most one pool";
    else if (padding || !isPlain) problem = "A pool is a named field of `bytes` with a length";
    else if (node.lazy || node.at || node.value) problem = "A pool takes no `deference`, `at` or `= value`";
    else if (alignment !== null && alignment !== undefined && !(Number.isInteger(alignment) && alignment > 0)) {
      problem = "A pool's alignment is a whole number above 0";
    }
    if (!problem) continue;
    reporter.report("invalid-pool", node, { problem });
    node.pool = null;
  }
}

/** Padding has no value to measure, so its size must be known without one. */
function isSkippable(shape: Shape): boolean {
  if (fixedBits(shape) !== null) return true;
  return shape.kind === "blob" && (shape.length.kind === "expression" || shape.length.kind === "count");
}

/** Whether it may share bytes with the bit fields beside it. */
const isPacked = ({ node, shape }: Field): boolean => stored(shape).kind === "bits" && !node.condition && !node.at;

function checkBits(reporter: Reporter, fields: Field[], isAlias: boolean): void {
  let first: Field | undefined;
  let bits = 0;
  const standing = fields.filter((field) => !isWeightless(field));
  const following = new Map(standing.map((field, index) => [field, standing.at(index + 1)]));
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
    const next = following.get(field);
    if (bits % 8 === 0 || (next && isPacked(next))) continue;
    const padding = `_: b${8 - (bits % 8)}`;
    const advice = `Add \`${padding}\` to fill the byte.`;
    const fix = isAlias ? undefined : inserting(field.node.end, `, ${padding}`, advice);
    reporter.report("partial-byte", { start: first!.node.start, end: field.node.end }, { bits, advice, fix });
    bits = 0;
  }
}

/** Whether the first `count` fields fill whole bytes. */
export function endsOnByte(fields: Field[], count: number): boolean {
  let bits = 0;
  for (let index = count - 1; index >= 0 && (isPacked(fields[index]) || isWeightless(fields[index])); index--) {
    bits += standingBits(fields[index])!;
  }
  return bits % 8 === 0;
}

/** A size that `within` derives is known only after its field is encoded. Returns whether none is named sooner. */
export function checkWindowSizes(reporter: Reporter, { fields, references }: LayoutModel): boolean {
  const sizes = new Set(
    fields.map(({ shape }) => (shape.kind === "window" && shape.length.kind === "count" ? shape.length.name : null)),
  );
  // An encoder can leave these until the size is known.
  const patient = fields.flatMap(({ shape, offset }) =>
    shapesIn(shape).flatMap((part): Span[] => {
      if (part.kind === "computed") return [part.value];
      if (part.kind === "peek") return [part.arrow];
      return part.kind === "array" && part.length.kind === "while"
        ? [part.length.arrow]
        : offset?.sum
          ? [offset.sum.name]
          : [];
    }),
  );
  let fine = true;
  for (const [name, field] of references) {
    const measured = field.windows.at(-1);
    if (!measured || name.start >= measured.node.end || sizes.has(name)) continue;
    // An `at` field can be encoded ahead of its turn.
    if (measured.offset || patient.some((span) => holds(span, name))) continue;
    reporter.report("size-named-early", name, { name: field.key, measured: measured.key, note: measured.node });
    fine = false;
  }
  return fine;
}
