// Where fields begin and end in the input, for errors and for `raw`.
import { fixedBits, isScalar, stored } from "../../../2-analyse/layouts/measures.ts";
import type { Field, Raw } from "../../../2-analyse/layouts/model.ts";
import { coversOwn, wantsLength } from "../../../2-analyse/layouts/raw.ts";
import * as ir from "../../../ir/index.ts";
import type { Coder } from "../coder.ts";
import { helper } from "../expressions.ts";

export class Edges {
  /** Where each field stands. */
  readonly starts = new Map<Field, ir.Address>();
  readonly ends = new Map<Field, ir.Expression>();
  /** Where the bytes of each `at` field are, unless it is a `deference` one. */
  readonly targets = new Map<Field, { from: ir.Expression; to: ir.Expression }>();
  /** The fields that some `raw` starts with, ends with, or takes from their offset. */
  readonly wanted: Record<"start" | "end" | "target", Set<Field>>;
  readonly #coder: Coder;

  constructor(coder: Coder) {
    const raws = coder.model.fields.flatMap((field) => field.raws);
    const standing = raws.filter(({ placed }) => !placed);
    this.#coder = coder;
    this.wanted = {
      start: new Set(standing.map(({ first }) => first)),
      end: new Set(standing.map(({ last }) => last)),
      target: new Set(raws.flatMap(({ first, placed }) => (placed ? [first] : []))),
    };
  }

  /** `raw(a, b)` → `$between(input, aStart, bEnd)` */
  rawOf(raw: Raw, user: Field): ir.Expression {
    const coder = this.#coder;
    const { first, last, placed } = raw;
    const target = placed ? this.targets.get(first) : { from: this.starts.get(first)!.at, to: this.ends.get(last)! };
    if (!target) return this.#pointedAt(raw);
    const { from, to } = target;
    if (wantsLength(raw)) return ir.parenthesized(ir.binary(to, "-", from));
    if (placed) return helper("bytesAt", coder.cursor, from, to, ir.literal(first.key));
    const bytes = helper("between", coder.cursor, from, to);
    if (!coversOwn(user, raw)) return bytes;

    const { at, skip } = this.starts.get(user)!;
    const own = stored(user.shape);
    const order = isScalar(own) && own.kind === "bits" ? [coder.orderOf(own)] : [];
    return helper("blanked", bytes, ir.binary(at, "-", from), ir.literal(skip), ir.literal(fixedBits(own)!), ...order);
  }

  #pointedAt(raw: Raw): ir.Expression {
    const { names, lx } = this.#coder;
    const pointer = names.of(raw.first);
    const there = ir.member(pointer, "bytes");
    const bytes = raw.first.node.condition
      ? ir.parenthesized(ir.conditional(pointer, there, ir.construct(lx.global("Uint8Array"))))
      : there;
    return wantsLength(raw) ? ir.member(bytes, "length") : bytes;
  }
}
