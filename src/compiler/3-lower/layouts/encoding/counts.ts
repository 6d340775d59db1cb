// Working out the fields that lengths and offsets derive.
// `n: u8, a: bytes[n] if p, b: bytes[n]` → `nNeeded = $agree(output, "n", nNeeded, $putBytes(…), "a"); …; const n = nNeeded;`
import { isBigint, isOpaque, pins } from "../../../2-analyse/layouts/measures.ts";
import type { Count, Field } from "../../../2-analyse/layouts/model.ts";
import * as ir from "../../../ir/index.ts";
import type { Coder } from "../coder.ts";
import { helper, helperAt, isDefined, isUndefined, plus } from "../expressions.ts";

export class Counts {
  /** Whether the count that the value holds is to be kept, for those that choose a variant. */
  readonly kept = new Map<Field, ir.Identifier>();
  /** What the value holds for a count. */
  readonly given: (count: Field) => ir.Expression;
  readonly #coder: Coder;
  readonly #final = new Set<Field>();
  /** What the lengths so far need each count to be. Undefined at run time while there has been none. */
  readonly #tallies = new Map<Field, ir.Identifier>();

  constructor(coder: Coder, given: (count: Field) => ir.Expression) {
    this.#coder = coder;
    this.given = given;
  }

  /** They go at the top of the function, since a tally may first be needed in a branch or a loop. */
  declarations(): ir.Statement[] {
    return [...this.#tallies.values()].map((tally) => ir.variable(this.#coder.typing.declared(tally, "tally")));
  }

  /** Whether the count's own variable has been declared, with its value. */
  isFinal(count: Field): boolean {
    return this.#final.has(count);
  }

  /** Its tally, if anything so far may have given it a value. */
  tallied(count: Field): ir.Identifier | undefined {
    return this.#tallies.get(count);
  }

  tallyOf(count: Field): ir.Identifier {
    const { names } = this.#coder;
    if (!this.#tallies.has(count)) this.#tallies.set(count, names.temporary(names.about(count, "Needed")));
    return this.#tallies.get(count)!;
  }

  /** Takes note that the field of `blame` needs `count` to be `needed`. */
  require(count: Field, needed: ir.Expression, blame: ir.Blame, tally = this.tallyOf(count)): void {
    this.#coder.run(ir.assign(tally, helperAt(blame, "agree", ir.literal(count.key), tally, needed)));
  }

  /** Takes note of a length in `user`. False if its count has a value already, and the length is to be checked. */
  derive(user: Field, { field, plus: offset }: Count, length: ir.Expression, blame: ir.Blame): boolean {
    const coder = this.#coder;
    if (this.#final.has(field)) return false;
    const needed = plus(length, -offset);
    if (pins(user, field) && !field.node.condition && !this.#tallies.has(field)) {
      this.#final.add(field);
      coder.add(ir.constant(coder.names.of(field), this.#typed(field, needed)));
    } else {
      this.require(field, needed, blame);
    }
    return true;
  }

  /** Declares the count. With nothing measured it is as given, or 0. `present` is its condition. */
  finish(count: Field, blame: ir.Blame, present: ir.Expression | null): void {
    const coder = this.#coder;
    if (this.#final.has(count)) return;
    this.#final.add(count);
    const [tally, kept] = [this.tallyOf(count), this.kept.get(count)];
    const zero = coder.typing.cast(ir.literal(isBigint(count.shape) ? 0n : 0), { value: count.shape });
    const isMeasured = ir.all([...(kept ? [ir.unary("!", kept)] : []), isDefined(tally)]);
    let value = ir.conditional(isMeasured, this.#typed(count, tally), ir.binary(this.given(count), "??", zero));
    if (present) {
      const test = ir.any([present, isUndefined(tally)]);
      coder.add({
        type: "Verify",
        blame,
        test,
        expected: "no field to need it, as its condition is false",
        found: tally,
      });
      value = ir.conditional(present, value, ir.nothing());
    }
    coder.add(ir.constant(coder.names.of(count), value));
  }

  #typed(count: Field, number: ir.Expression): ir.Expression {
    const { lx, typing } = this.#coder;
    if (isOpaque(count.shape)) return typing.cast(helper("countAs", number, this.given(count)), { value: count.shape });
    return isBigint(count.shape) ? ir.call(lx.global("BigInt"), number) : number;
  }
}
