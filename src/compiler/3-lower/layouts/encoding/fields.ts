// Writing a whole field: in its turn, ahead of it, or into the place that was held for it.
import {
  echoes,
  fixedBits,
  innermost,
  isBytes,
  isScalar,
  stored,
  withoutWindow,
} from "../../../2-analyse/layouts/measures.ts";
import type { BlobShape, Field, Shape, Size } from "../../../2-analyse/layouts/model.ts";
import { holds } from "../../../2-analyse/layouts/nodes.ts";
import { traitsOf } from "../../../2-analyse/layouts/traits.ts";
import * as ir from "../../../ir/index.ts";
import { helper, helperAt } from "../expressions.ts";
import { normaliser } from "../text.ts";
import type { Encoder } from "./encoder.ts";
import { heldSize } from "./positions.ts";
import { convert, writeShape } from "./shapes.ts";
import { expectedLength, mayChange, observed, varintHelper, type Writing } from "./writing.ts";

/** Whether what is read back may differ from an `= value` in a way that the decoder's check does not allow for. */
function mayMissValue({ node, shape, padding }: Field): boolean {
  return !!node.value && !padding && mayChange(shape) && !normaliser(innermost(shape));
}

/** Whether its variable is to have the value as it will be read back, and gets that only by being written. */
export function isObserved(field: Field): boolean {
  const { inspected, shape, measures } = field;
  return mayMissValue(field) || (inspected && measures.length === 0 && mayChange(shape) && !normaliser(shape));
}

export class FieldWriter {
  readonly #coder: Encoder;
  readonly #drafts = new Map<Field, ir.Identifier>();

  constructor(coder: Encoder) {
    this.#coder = coder;
  }

  writing(field: Field, value = this.#coder.names.of(field)): Writing {
    const coder = this.#coder;
    const echo = (written: ir.Expression): void =>
      coder.run(ir.assign(value, coder.typing.cast(written, { value: field.shape })));
    return {
      coder,
      blame: coder.blameOf(field),
      value,
      listed: field.node.value !== null && !isBytes(withoutWindow(field.shape)),
      // Copies set these. A spread that adds a field is slow: see `ir.extended`.
      address: undefined,
      capacity: undefined,
      echo: field.measures.length > 0 ? null : echo,
      derive: (count, length, blame) => coder.counts.derive(field, count, length, blame),
    };
  }

  /** The field's `raw`s must be in focus. */
  write(field: Field, writing: Writing, write = writeShape): void {
    const coder = this.#coder;
    const { shape } = field;
    const { blame, value } = writing;
    if (!isObserved(field)) return write(writing, shape);
    const expected = mayMissValue(field) && coder.keep("expected", value);
    observed(writing, shape, () => write(writing, shape));
    if (expected) coder.run(helper("checkValue", blame.cursor, value, expected, blame.key, ir.nothing()));
  }

  put(field: Field, present: ir.Expression | null): void {
    const coder = this.#coder;
    const address = coder.positions.addressOf(field);
    const draft = this.#drafts.get(field);
    if (field.shape.kind === "peek")
      return coder.when(present, () => this.#expectPeek(field, field.shape as Shape & { kind: "peek" }));
    coder.positions.around(field, () =>
      coder.when(present, () => {
        if (draft) coder.run(helperAt(coder.blameOf(field), "paste", draft));
        else if (!field.padding || field.node.value) this.#append(field, address);
        else if (!address) coder.run(helper("reserve", coder.cursor, this.#paddingSize(field)));
        if (field.node.pool)
          coder.run(helper("markPool", coder.cursor, ir.literal(field.key), ...this.#alignment(field, true)));
      }),
    );
  }

  /** `const from = $begin(output); …; const bodyDraft = $cut(output, from);` */
  draft(field: Field, present: ir.Expression | null): void {
    const coder = this.#coder;
    // A scalar has its place in a run, so it is only converted here, and again in its turn.
    if (isScalar(stored(field.shape))) return coder.when(present, () => this.#convertOnly(field));
    const draft = coder.names.temporary(coder.names.about(field, "Draft"));
    if (present) coder.add(ir.variable(coder.typing.declared(draft, "draft")));
    coder.when(present, () => {
      const bytes = this.#aside(field);
      coder.add(present ? ir.run(ir.assign(draft, bytes)) : ir.constant(draft, bytes));
    });
    this.#drafts.set(field, draft);
  }

  fill(field: Field): void {
    const coder = this.#coder;
    const { positions, cursor } = coder;
    const { shape } = field;
    const slot = positions.slotOf(field);
    if (isScalar(stored(shape))) return this.#append(field, slot);
    if (shape.kind === "varint") {
      return positions.shift(
        field,
        helperAt(coder.blameOf(field), varintHelper("set", shape), slot.at, coder.names.of(field)),
      );
    }
    const kept = ir.literal(heldSize(field));
    const { seeksEnd, offsets } = traitsOf(shape);
    const draft = this.#drafts.get(field);
    if (draft || seeksEnd || offsets)
      return positions.shift(
        field,
        helper("pasteAt", cursor, draft ? coder.typing.present(draft) : this.#aside(field), slot.at, kept),
      );
    const from = coder.keep("from", coder.position);
    this.#append(field);
    positions.shift(field, helper("moveBack", cursor, slot.at, from, kept));
  }

  openPool(pool: Field): void {
    const coder = this.#coder;
    coder.run(
      helper("openPool", coder.cursor, coder.values.given(pool), ir.literal(pool.key), ...this.#alignment(pool, false)),
    );
  }

  #append(field: Field, address?: ir.Address): void {
    this.#coder.focusRaws(field, ["shape"]);
    this.#coder.captureRaws(field, ["ahead"]);
    this.write(field, { ...this.writing(field), address });
  }

  #aside(field: Field): ir.Expression {
    const coder = this.#coder;
    const from = coder.keep("from", helper("begin", coder.cursor));
    this.#append(field);
    return helper("cut", coder.cursor, from);
  }

  #convertOnly(field: Field): void {
    const onlyCodecs = (writing: Writing, shape: Shape): void => {
      const normal = normaliser(shape);
      if (shape.kind === "converted") convert(writing, shape, onlyCodecs);
      else if (normal) this.#coder.run(ir.assign(writing.value, helper(normal, writing.value)));
    };
    this.#coder.focusRaws(field, ["shape"]);
    if (echoes(field.shape)) this.write(field, this.writing(field), onlyCodecs);
  }

  /** `kind: peek rest => rest[0]` → `$expectPeek(output, kindStart, (rest) => rest[0], () => kind, "kind");` */
  #expectPeek(field: Field, { arrow }: Shape & { kind: "peek" }): void {
    const coder = this.#coder;
    coder.captureRaws(field, ["ahead"]);
    const held = ir.arrow([], coder.names.of(field));
    const derived = field.measures.length > 0 ? [ir.literal(true)] : [];
    coder.run(
      helper(
        "expectPeek",
        coder.cursor,
        coder.positions.slotOf(field).at,
        coder.lx.expression(arrow),
        held,
        ir.literal(field.key),
        ...derived,
      ),
    );
  }

  #paddingSize(field: Field): ir.Expression {
    const bits = fixedBits(field.shape);
    if (bits !== null) return ir.literal(bits / 8);
    this.#coder.focusRaws(field, ["shape"]);
    return expectedLength(this.writing(field), (field.shape as BlobShape).length as Exclude<Size, { kind: "prefix" }>);
  }

  /** A pool's alignment is evaluated at the start of its layout, or `late`, in the pool's turn, if it names a field. */
  #alignment({ node, raws }: Field, late: boolean): ir.Expression[] {
    const { lx, model } = this.#coder;
    const { alignment } = node.pool!;
    if (!alignment) return [];
    const namesField =
      lx.analysis.referencesIn(alignment).some((name) => model.references.has(name)) ||
      raws.some((raw) => holds(alignment, raw.node));
    return namesField === late ? [lx.expression(alignment)] : [];
  }
}
