// Appending to the output, and writing or checking the length of what was appended.
import { derives, echoes, isBigint } from "../../../2-analyse/layouts/measures.ts";
import type { Count, Length, Shape, Size, Varint } from "../../../2-analyse/layouts/model.ts";
import { traitsOf } from "../../../2-analyse/layouts/traits.ts";
import * as ir from "../../../ir/index.ts";
import type { Coder } from "../coder.ts";
import { helper, helperAt, unlessZero } from "../expressions.ts";

/** Where a shape is being written. */
export interface Writing {
  coder: Coder;
  blame: ir.Blame;
  value: ir.Identifier;
  /** Whether bytes may be given as an array, as an `= value` may give them. */
  listed: boolean;
  /** The place that has been kept for a scalar. Without one, it is appended. */
  address?: ir.Address | undefined;
  /** The size of the `within` that it fills, unless that is derived. */
  capacity?: ir.Expression | undefined;
  /** Takes the value as it will be read back, derived fields and all. It is null for a count, which must not change. */
  echo: ((written: ir.Expression) => void) | null;
  /** Offers a length to the count that is derived from it. False if the count has its value already. */
  derive(count: Count, length: ir.Expression, blame: ir.Blame): boolean;
}

export function reserve(coder: Coder, size: ir.Expression): ir.Identifier {
  return coder.keep("at", helper("reserve", coder.cursor, size));
}

export function store(
  { coder, blame, value }: Writing,
  scalar: ir.Scalar,
  address: ir.Address,
  isLength = false,
): void {
  coder.add({ type: "StoreScalar", blame, scalar, little: coder.orderOf(scalar), ...address, value, isLength });
}

export const varintHelper = (verb: "put" | "set", { signed }: Varint): string => verb + (signed ? "Svarint" : "Varint");

/** Whether a value of this shape may be read back as another. */
export const mayChange = (shape: Shape): boolean => echoes(shape) || traitsOf(shape).inexact;

/** Runs `write` so that the variable of the value then has it as it will be read back. */
export function observed({ coder, blame, value }: Writing, shape: Shape, write: () => void): void {
  const echo = ir.member(blame.cursor, "echo");
  const { inexact } = traitsOf(shape);
  coder.run(inexact ? helper("watch", blame.cursor) : ir.update(echo));
  write();
  coder.run(inexact ? ir.assign(value, helperAt(blame, "asWritten", value)) : ir.update(echo, "--"));
}

export function expectedLength({ coder, blame }: Writing, length: Exclude<Size, { kind: "prefix" }>): ir.Expression {
  if (length.kind === "literal") return ir.literal(length.value);
  return length.kind === "count"
    ? coder.countedLength(length, blame)
    : helperAt(blame, "toLength", coder.lx.expression(length.node));
}

/**
 * For bytes whose size is known only once they are there. `write` gives an expression for that size, and is told what it
 * has to be, unless that is derived.
 */
export function measure(writing: Writing, length: Length, write: (expected?: ir.Expression) => ir.Expression): void {
  const { coder, blame } = writing;
  if (length.kind === "rest") {
    coder.run(write());
    return seal(writing, length);
  }
  if (length.kind === "prefix") {
    const { type } = length;
    const slot = reserve(coder, ir.literal(type.kind === "varint" ? 1 : type.bits / 8));
    if (type.kind === "varint") coder.run(helperAt(blame, varintHelper("set", type), slot, write()));
    else storePrefix(writing, type, slot, write());
    return;
  }
  if (derives(length)) return checkLength(writing, length, write());
  const expected = coder.repeatable("size", expectedLength(writing, length));
  coder.run(helperAt(blame, "checkLength", write(expected), expected));
}

/** A `[]` will read whatever is written after it. */
export function seal({ coder, blame }: Writing, { room, fills }: Length & { kind: "rest" }): void {
  if (!fills) coder.run(helper("seal", blame.cursor, blame.key, ...unlessZero(room)));
}

export function storePrefix(writing: Writing, type: ir.NumberType, at: ir.Identifier, length: ir.Expression): void {
  const { coder } = writing;
  const value = coder.keep("length", isBigint(type) ? ir.call(coder.lx.global("BigInt"), length) : length);
  store({ ...writing, value }, type, { at, skip: 0 }, true);
}

export function checkLength(
  writing: Writing,
  length: Exclude<Size, { kind: "prefix" }>,
  found: ir.Expression,
  ...unit: ir.Expression[]
): void {
  const { coder, blame } = writing;
  if (derives(length) && writing.derive(length, found, blame)) return;
  coder.run(helper("checkLength", blame.cursor, found, expectedLength(writing, length), blame.key, ...unit));
}
