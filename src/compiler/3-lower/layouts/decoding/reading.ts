// Moving through the input. Each function adds what must run first, and returns an expression to evaluate straight after.
import { isBigint, scalarBits } from "../../../2-analyse/layouts/measures.ts";
import type { Field, Length, Varint } from "../../../2-analyse/layouts/model.ts";
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import type { Coder } from "../coder.ts";
import { helper, helperAt } from "../expressions.ts";

/** Where a shape is being read. */
export interface Reading {
  coder: Coder;
  blame: ir.Blame;
  /** Whether the input may still be arriving. */
  streaming: boolean;
  /** Whether each element is reported to `deference inspect`. */
  traced?: boolean;
  /** Whether the counts are those that a value holds, as when an encoder looks at what stands at an offset. */
  untrusted?: boolean;
  /** A name that the shape may declare, if it needs a variable for its value. */
  into?: ir.Identifier | undefined;
}

export function wait({ coder, blame, streaming }: Reading, lacks: string, ...args: ir.Expression[]): void {
  if (streaming) coder.add({ type: "Wait", lacking: helper(lacks, blame.cursor, ...args) });
}

/** Moves past `size` bytes, and gives where they begin. */
export function take(reading: Reading, size: ir.Expression): ir.Expression {
  wait(reading, "lacks", size);
  return helperAt(reading.blame, "take", size);
}

export function load({ coder, blame }: Reading, scalar: ir.Scalar, address: ir.Address): ir.Expression {
  return { type: "LoadScalar", blame, scalar, little: coder.orderOf(scalar), ...address };
}

export function readNumber(reading: Reading, shape: ir.Scalar | Varint): ir.Expression {
  if (shape.kind !== "varint")
    return load(reading, shape, { at: take(reading, ir.literal(scalarBits(shape) / 8)), skip: 0 });
  wait(reading, "lacksVarint");
  return helperAt(reading.blame, shape.signed ? "takeSvarint" : "takeVarint");
}

/** How many bytes are left, if `room` is kept for later fields. */
export function remaining({ cursor }: ir.Blame, room: number): ir.Expression {
  return room > 0
    ? helper("bytesLeft", cursor, ir.literal(room))
    : ir.binary(ir.member(cursor, "end"), "-", ir.member(cursor, "at"));
}

/** Gives an expression that is safe to repeat. */
export function readLength(reading: Reading, length: Length, base = "size"): ir.Expression {
  const { coder, blame } = reading;
  switch (length.kind) {
    case "literal":
      return ir.literal(length.value);
    case "rest":
      return coder.keep(base, remaining(blame, length.room));
    case "count":
      return coder.repeatable(base, coder.countedLength(length, blame, reading.untrusted));
    case "expression":
      return coder.keep(base, helperAt(blame, "toLength", coder.lx.expression(length.node)));
    case "prefix": {
      const { type } = length;
      const prefix = readNumber(reading, type);
      const plain = type.kind === "varint" ? !type.signed : type.form === "unsigned" && !isBigint(type);
      return coder.keep(base, plain ? prefix : helperAt(blame, "toLength", prefix));
    }
  }
}

/** An encoder adds a base to an offset as numbers, so a decoder does too: `at o + 8` → `Number(o) + Number(8)` for a `u64`. */
export function offsetOf({ lx }: Coder, field: Field): ir.Expression {
  const { node, sum } = field.offset!;
  if (!sum?.base.length || !isBigint(sum.field.shape)) return lx.expression(node);
  const asNumber = (term: Ast.Expression): ir.Expression => ir.call(lx.global("Number"), lx.expression(term));
  return sum.base.reduce((total, { sign, term }) => ir.binary(total, sign, asNumber(term)), asNumber(sum.name));
}
