// The runtime decides where an `at` field goes, and is given the means to write it and to read it.
// `data: bytes[size] at offset` → `const dataPlaced = $place(output, { key, value, offset, sizes, write, read });`
import { countsOf, isDerived, isInteger, scalarBits, withoutWindow } from "../../../2-analyse/layouts/measures.ts";
import type { Count, Field, Raw } from "../../../2-analyse/layouts/model.ts";
import { wantsLength } from "../../../2-analyse/layouts/raw.ts";
import * as ir from "../../../ir/index.ts";
import { readShape } from "../decoding/shapes.ts";
import { helper, helperAt, isDefined, plus } from "../expressions.ts";
import type { Encoder } from "./encoder.ts";

/** Whether the field is left in the value until something has to read it. */
export const staysUnread = (field: Field): boolean => !!field.offset && !!field.node.lazy && !isDerived(field);

/** The offsets that a field can store, where no codec stands in between. */
function rangeOf(field: Field): ir.Member[] {
  const shape = withoutWindow(field.shape);
  if (!isInteger(shape) || (shape.kind !== "number" && shape.kind !== "bits")) return [];
  const size = 2 ** scalarBits(shape);
  const below = shape.kind === "number" && shape.form === "signed" ? size / 2 : 0;
  return [
    ir.property("range", ir.array(below ? ir.unary("-", ir.literal(below)) : ir.literal(0), ir.literal(size - below))),
  ];
}

export class Offsets {
  readonly #coder: Encoder;
  /** What `place` gave for each field. With a condition, it may be undefined. */
  readonly #placed = new Map<Field, ir.Identifier>();

  constructor(coder: Encoder) {
    this.#coder = coder;
  }

  /** A member of what `place` gave, or `otherwise` where there was nothing to place. */
  memberOf(field: Field, member: string, otherwise: ir.Expression): ir.Expression | undefined {
    const placed = this.#placed.get(field);
    if (!placed || !field.node.condition) return placed && ir.member(placed, member);
    return ir.parenthesized(ir.conditional(placed, ir.member(placed, member), otherwise));
  }

  rawOf(raw: Raw): ir.Expression {
    const none = ir.construct(this.#coder.lx.global("Uint8Array"));
    const bytes = this.memberOf(raw.first, "bytes", none) ?? none;
    return wantsLength(raw) ? ir.member(bytes, "length") : bytes;
  }

  place(field: Field, present: ir.Expression | null): void {
    const coder = this.#coder;
    const { names, counts, typing } = coder;
    const blame = coder.blameOf(field);
    const placed = names.temporary(names.about(field, "Placed"));
    if (present) coder.add(ir.variable(typing.declared(placed, { placed: field })));
    coder.when(present, () => {
      coder.captureRaws(field, ["shape", "ahead"]);
      const call = helper("place", blame.cursor, this.#describe(field));
      coder.add(present ? ir.run(ir.assign(placed, call)) : ir.constant(placed, call));
      const offset = this.#derivedOffset(field);
      if (offset) counts.require(offset, ir.member(placed, "offset"), blame);
      for (const [index, count] of countsOf(field.shape).entries()) {
        if (!counts.isFinal(count))
          counts.require(count, ir.member(ir.member(placed, "sizes"), ir.literal(index)), blame);
      }
      // A count or an offset has its final value before it is placed.
      if (!staysUnread(field) && !counts.isFinal(field))
        coder.run(ir.assign(names.of(field), ir.member(placed, "value")));
    });
    this.#placed.set(field, placed);
  }

  /** For a field that was placed because the value holds it, now that its condition is known. */
  confirm(field: Field, present: ir.Expression): void {
    const coder = this.#coder;
    const placed = this.#placed.get(field)!;
    // Only an offset is bound to agree. Where any other condition is false, the value is ignored, as it always is.
    const mustAgree = field.uses.condition.some(
      (used) => used === field.offset!.sum?.field || used.shape.kind === "computed",
    );
    coder.when(mustAgree ? null : present, () => coder.run(helperAt(coder.blameOf(field), "confirm", placed, present)));
    const dropped =
      staysUnread(field) || coder.counts.isFinal(field)
        ? ir.assign(placed, ir.nothing())
        : ir.assign(placed, ir.assign(coder.names.of(field), ir.nothing()));
    if (!mustAgree) coder.when(ir.unary("!", present), () => coder.run(dropped));
  }

  #derivedOffset({ offset }: Field): Field | undefined {
    const field = offset!.sum?.field;
    return field && !field.node.value && !this.#coder.counts.isFinal(field) ? field : undefined;
  }

  /** A count or an offset: as it has been derived so far, or else as it is given. */
  #current(count: Field): ir.Expression {
    const { counts } = this.#coder;
    if (counts.isFinal(count)) return this.#coder.valueOf(count);
    const tally = counts.tallied(count);
    return tally ? ir.binary(tally, "??", counts.given(count)) : counts.given(count);
  }

  #describe(field: Field): ir.Expression {
    const coder = this.#coder;
    const counts = countsOf(field.shape);
    const needs = coder.needsOf(field);
    const isInRaw = coder.model.fields.some(({ raws }) => raws.some(({ first, placed }) => placed && first === field));
    const value = coder.typing.cast(coder.names.of(field), { value: field.shape });
    return ir.object([
      ir.property("key", ir.literal(field.key)),
      staysUnread(field) ? ir.property("record", coder.record) : ir.property("value", value),
      ...this.#offsetMembers(field),
      ...(counts.length > 0 ? [ir.property("sizes", ir.array(...counts.map((count) => this.#current(count))))] : []),
      ...(needs.length > 0 && staysUnread(field) ? [ir.property("needs", ir.arrow([], ir.array(...needs)))] : []),
      ...(isInRaw ? [ir.property("raw", ir.literal(true))] : []),
      ir.property("write", this.#writer(field, counts)),
      ir.property("read", this.#reader(field, counts)),
    ]);
  }

  #offsetMembers(field: Field): ir.Member[] {
    const coder = this.#coder;
    const { node, sum } = field.offset!;
    if (!sum) return [ir.property("offset", coder.lx.expression(node)), ir.property("fixed", ir.literal("foreign"))];

    const isFree = this.#derivedOffset(field) !== undefined;
    const members: ir.Member[] = [ir.property("offset", isFree ? this.#current(sum.field) : coder.valueOf(sum.field))];
    if (isFree) members.push(...rangeOf(sum.field));
    const base = sum.base.reduce<ir.Expression | null>((total, { sign, term }) => {
      const value = coder.lx.expression(term);
      return total ? ir.binary(total, sign, value) : sign === "-" ? ir.unary("-", value) : value;
    }, null);
    if (base) members.push(ir.property("base", ir.call(coder.lx.global("Number"), base)));
    const tally = coder.counts.tallied(sum.field);
    if (!isFree) members.push(ir.property("fixed", ir.literal("settled")));
    else if (tally) members.push(ir.property("fixed", ir.all([isDefined(tally), ir.literal("settled")])));
    return members;
  }

  /** It may run any number of times, on any output, so it keeps its own tallies and returns them. */
  #writer(field: Field, counts: Field[]): ir.Expression {
    const coder = this.#coder;
    const { names, typing } = coder;
    const value = names.temporary("content");
    return coder.closure([coder.cursor, typing.declared(value, { value: field.shape })], () => {
      const tallies = new Map(counts.map((count) => [count, names.temporary(names.about(count, "Found"))]));
      for (const tally of tallies.values()) coder.add(ir.variable(typing.declared(tally, "tally")));
      const derive = ({ field: count, plus: offset }: Count, length: ir.Expression, blame: ir.Blame): boolean => {
        if (coder.counts.isFinal(count)) return false;
        coder.counts.require(count, plus(length, -offset), blame, tallies.get(count));
        return true;
      };
      coder.fields.write(field, { ...coder.fields.writing(field, value), derive });
      return ir.array(value, ...tallies.values());
    });
  }

  #reader(field: Field, counts: Field[]): ir.Expression {
    const coder = this.#coder;
    const cursor = coder.names.temporary("input");
    const sizes = counts.map((count) => coder.typing.declared(coder.names.of(count), { field: count }));
    return coder.closure([cursor, ...sizes], () => {
      const blame = { ...coder.blameOf(field), cursor, start: coder.keep("start", ir.member(cursor, "at")) };
      return readShape({ coder, blame, streaming: false, untrusted: true }, field.shape);
    });
  }
}
