// Working out the fields that lengths derive, while encoding.
import { derives, isBigint, pins, shapesIn } from "../../2-analyse/layouts/measures.ts";
import type { Count, Field, Shape } from "../../2-analyse/layouts/model.ts";
import * as ir from "../../ir/index.ts";
import { helper, helperAt, isDefined, isUndefined, plus, type Coder } from "./coder.ts";
import { textHelper } from "./encodings.ts";

export class Counts {
  readonly #coder: Coder;
  readonly #settled = new Set<Field>();
  /** What the lengths so far need each count to be. Undefined at run time while there has been none. */
  readonly #tallies = new Map<Field, ir.Identifier>();

  constructor(coder: Coder) {
    this.#coder = coder;
  }

  /** They go at the top of the function, since a tally may first be needed in a branch or a loop. */
  declarations(): ir.Statement[] {
    const type = (): ir.Part[] => [ir.word("number | undefined")];
    return [...this.#tallies.values()].map((tally) => ir.variable(this.#coder.annotated(tally, type)));
  }

  #tallyOf(count: Field): ir.Identifier {
    const { names } = this.#coder;
    if (!this.#tallies.has(count)) this.#tallies.set(count, names.temporary(names.about(count, "Needed")));
    return this.#tallies.get(count)!;
  }

  #typed(count: Field, number: ir.Expression): ir.Expression {
    return isBigint(count.shape) ? ir.call(this.#coder.lx.global("BigInt"), number) : number;
  }

  /** Takes note of a length in `user`. False if its count has a value already, and the length is to be checked. */
  derive(user: Field, { field, plus: offset }: Count, length: ir.Expression, site: ir.Site): boolean {
    const coder = this.#coder;
    if (this.#settled.has(field)) return false;
    const needed = plus(length, -offset);
    if (pins(user, field) && !field.node.condition && !this.#tallies.has(field)) {
      this.#settled.add(field);
      coder.add(ir.constant(coder.names.of(field), this.#typed(field, needed)));
    } else {
      const tally = this.#tallyOf(field);
      coder.run(ir.assign(tally, helperAt(site, "agree", ir.literal(field.key), tally, needed)));
    }
    return true;
  }

  /** Declares the count. With nothing measured it is `given`, or 0. `present` is its condition. */
  settle(count: Field, site: ir.Site, given: ir.Expression, present: ir.Expression | null): void {
    const coder = this.#coder;
    if (this.#settled.has(count)) return;
    this.#settled.add(count);
    const tally = this.#tallyOf(count);
    const fallback = ir.binary(given, "??", ir.literal(isBigint(count.shape) ? 0n : 0));
    let value = ir.conditional(isDefined(tally), this.#typed(count, tally), fallback);
    if (present) {
      const test = ir.any([present, isUndefined(tally)]);
      coder.add({
        type: "Verify",
        site,
        test,
        expected: "no field to need it, as its condition is false",
        found: tally,
      });
      value = ir.conditional(present, value, ir.nothing());
    }
    coder.add(ir.constant(coder.names.of(count), value));
  }

  /**
   * Measures a value that has not been written yet. One of the wrong type is passed over: writing it will report that,
   * as it will a length that disagrees with the first.
   */
  survey(count: Field, shape: Shape, value: ir.Expression, site: ir.Site, choose: boolean): void {
    const coder = this.#coder;
    const uses = (part: Shape): boolean => "length" in part && derives(part.length) && part.length.field === count;
    const offer = (length: ir.Expression): void => {
      coder.run(ir.assign(this.#tallyOf(count), plus(length, -(shape as { length: Count }).length.plus), "??="));
    };
    const into = (part: Shape, item = value): void => this.survey(count, part, item, site, choose);
    if (!shapesIn(shape).some(uses)) return;

    if (shape.kind === "window") into(shape.inner);
    else if (shape.kind === "variant" && choose) coder.choose(shape, null, into);
    else if (shape.kind === "variant") for (const arm of shape.arms) into(arm);
    else if (shape.kind === "blob" && shape.encoding !== "bytes") {
      const size = helperAt(site, "sizeOfText", value, ir.helper(textHelper("put", shape)));
      coder.when(ir.binary(ir.unary("typeof", value), "===", ir.literal("string")), () => offer(size));
    } else {
      coder.when(helper("isList", value), () => {
        if (uses(shape) || shape.kind !== "array") return offer(ir.member(value, "length"));
        const item = coder.names.temporary("item");
        const body = ir.block(coder.block(() => into(shape.element, item)));
        coder.add({ type: "ForOfStatement", await: false, left: ir.variable(item), right: value, body });
      });
    }
  }
}
