// The positions that an encoder comes back to: those of held fields and of `peek`s, and the edges of what `raw` covers.
import { fixedBits, standingBits } from "../../../2-analyse/layouts/measures.ts";
import type { Field, Raw, Run } from "../../../2-analyse/layouts/model.ts";
import { wantsLength } from "../../../2-analyse/layouts/raw.ts";
import * as ir from "../../../ir/index.ts";
import type { Coder } from "../coder.ts";
import { addressIn, helper, plus } from "../expressions.ts";

type Edge = "start" | "end";

/** How many bytes stand in for a field that is held. Even one of unknown size has one, so that its two edges differ. */
export const heldSize = ({ shape }: Field): number => (fixedBits(shape) ?? 0) / 8 || 1;

export class Positions {
  readonly #coder: Coder;
  readonly #wanted: Record<Edge, Set<Field>>;
  readonly #marks = { start: new Map<Field, ir.Expression>(), end: new Map<Field, ir.Expression>() };
  /** The fields of the runs so far. */
  readonly #addresses = new Map<Field, ir.Address>();
  /** The first held field of no fixed size. Filling it moves everything behind it. */
  readonly #firstToGrow: number;
  /** The start of the latest run, if one of its codecs may need an earlier field filled while it is being written. */
  #run: { at: ir.Identifier; first: Field } | null = null;

  constructor(coder: Coder) {
    const { fields, encoding } = coder.model;
    const raws = fields.flatMap((field) => field.raws).filter(({ placed }) => !placed);
    const held = encoding.flatMap((action) => (action.do === "hold" ? [action.field] : []));
    const peeks = fields.filter(({ shape }) => shape.kind === "peek");
    this.#coder = coder;
    this.#wanted = {
      start: new Set([...held, ...peeks, ...raws.map(({ first }) => first)]),
      end: new Set(raws.map(({ last }) => last)),
    };
    this.#firstToGrow = held.find(({ shape }) => !fixedBits(shape))?.index ?? Infinity;
  }

  /** With `lasting`, the bytes are wanted after more has been written. */
  rawOf(raw: Raw, lasting: boolean): ir.Expression {
    const [from, to] = [this.#marks.start.get(raw.first)!, this.#marks.end.get(raw.last)!];
    if (wantsLength(raw)) return ir.parenthesized(ir.binary(to, "-", from));
    const view = helper("between", this.#coder.cursor, from, to);
    // A view would show other bytes once these have moved.
    return lasting || isBehind(raw.last, "end", this.#firstToGrow) ? ir.call(ir.member(view, "slice")) : view;
  }

  addressOf(field: Field): ir.Address | undefined {
    return this.#addresses.get(field);
  }

  slotOf(field: Field): ir.Address {
    return { at: this.#marks.start.get(field)!, skip: this.#addresses.get(field)?.skip ?? 0 };
  }

  reserve({ fields }: Run): void {
    const coder = this.#coder;
    const [{ field: first }, last] = [fields[0], fields.at(-1)!];
    const at = coder.names.temporary("at");
    const moves = first.index > this.#firstToGrow && fields.some(({ field }) => field.shape.kind === "converted");
    this.#run = moves ? { at, first } : null;
    coder.origin = first.node.start;
    coder.add(
      (moves ? ir.variable : ir.constant)(at, helper("reserve", coder.cursor, ir.literal((last.bit + last.bits) / 8))),
    );
    for (const { field, bit } of fields) this.#addresses.set(field, addressIn(at, bit));
  }

  /** Notes the edges of a field that `write` writes, at the end or in a run. */
  around(field: Field, write: () => void): void {
    const address = this.#addresses.get(field);
    this.#mark(field, "start", address?.at);
    write();
    this.#mark(field, "end", address && plus(address.at, Math.ceil((address.skip + standingBits(field)!) / 8)));
  }

  hold(field: Field, present: ir.Expression | null): void {
    const coder = this.#coder;
    this.around(field, () => {
      if (this.#addresses.has(field)) return;
      coder.when(present, () => coder.run(helper("reserve", coder.cursor, ir.literal(heldSize(field)))));
    });
  }

  /** Evaluates `growth`, which fills the place of `field`, and moves the marks behind it by as much. */
  shift(field: Field, growth: ir.Expression): void {
    const coder = this.#coder;
    const behind = (["start", "end"] as const).flatMap((edge) =>
      [...this.#marks[edge]].filter(([other]) => isBehind(other, edge, field.index)).map(([, mark]) => mark),
    );
    if (this.#run && this.#run.first.index > field.index) behind.push(this.#run.at);
    if (behind.length === 0 || fixedBits(field.shape)) return coder.run(growth);
    const shift = coder.keep("shift", growth);
    for (const mark of behind) coder.run(ir.assign(mark, shift, "+="));
  }

  #mark(field: Field, edge: Edge, inRun: ir.Expression | undefined): void {
    const coder = this.#coder;
    if (!this.#wanted[edge].has(field)) return;
    const moves = isBehind(field, edge, this.#firstToGrow);
    if (inRun && !moves) {
      this.#marks[edge].set(field, inRun);
      return;
    }
    const name = coder.names.temporary(coder.names.about(field, edge === "start" ? "Start" : "End"));
    coder.add((moves ? ir.variable : ir.constant)(name, inRun ?? coder.position));
    this.#marks[edge].set(field, name);
  }
}

function isBehind(field: Field, edge: Edge, index: number): boolean {
  return edge === "start" ? field.index > index : field.index >= index;
}
