// The offsets that an encoder comes back to: those of held fields, and the edges of what `raw` covers.
import { fixedBits, isScalar } from "../../2-analyse/layouts/measures.ts";
import type { Field, Raw } from "../../2-analyse/layouts/model.ts";
import * as ir from "../../ir/index.ts";
import { helper, plus, type Coder } from "./coder.ts";

type Edge = "start" | "end";

export class Places {
  readonly #coder: Coder;
  readonly #wanted: Record<Edge, Set<Field>>;
  readonly #marks = { start: new Map<Field, ir.Expression>(), end: new Map<Field, ir.Expression>() };
  readonly #skips = new Map<Field, number>();
  /** The first held field of no fixed size. Filling it moves everything behind it. */
  readonly #firstToGrow: number;

  constructor(coder: Coder) {
    const raws = coder.model.fields.flatMap((field) => field.raws);
    const held = coder.model.encoding.flatMap((action) => (action.do === "hold" ? [action.field] : []));
    this.#coder = coder;
    this.#wanted = {
      start: new Set([...held, ...raws.map(({ first }) => first)]),
      end: new Set(raws.map(({ last }) => last)),
    };
    this.#firstToGrow = held.find(({ shape }) => !isScalar(shape))?.index ?? Infinity;
  }

  bytesOf({ first, last }: Raw): ir.Expression {
    const view = helper("between", this.#coder.cursor, this.#marks.start.get(first)!, this.#marks.end.get(last)!);
    // A view would show other bytes once these have moved.
    return isBehind(last, "end", this.#firstToGrow) ? ir.call(ir.member(view, "slice")) : view;
  }

  slotOf(field: Field): ir.Address {
    return { at: this.#marks.start.get(field)!, skip: this.#skips.get(field) ?? 0 };
  }

  /** Notes the edges of a field that `write` writes: at the end, or at an `address` in a run. */
  around(field: Field, address: ir.Address | undefined, write: () => void): void {
    this.#mark(field, "start", address?.at);
    write();
    this.#mark(field, "end", address && plus(address.at, (address.skip + fixedBits(field.shape)!) / 8));
  }

  /** Keeps a field's place: all of a fixed one, the first byte of a varint, and nothing of any other. */
  hold(field: Field, address: ir.Address | undefined, present: ir.Expression | null): void {
    const coder = this.#coder;
    const { shape } = field;
    const size = isScalar(shape) ? fixedBits(shape)! / 8 : shape.kind === "varint" ? 1 : 0;
    if (address) this.#skips.set(field, address.skip);
    this.around(field, address, () => {
      if (!address && size > 0) coder.when(present, () => coder.run(helper("reserve", coder.cursor, ir.literal(size))));
    });
  }

  /** Evaluates `growth`, which fills the place of `field`, and moves the marks behind it by as much. */
  shift(field: Field, growth: ir.Expression): void {
    const coder = this.#coder;
    const behind = (["start", "end"] as const).flatMap((edge) =>
      [...this.#marks[edge]].filter(([other]) => isBehind(other, edge, field.index)).map(([, mark]) => mark),
    );
    if (behind.length === 0) return coder.run(growth);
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
