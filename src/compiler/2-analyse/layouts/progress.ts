// How far an encoder has got at some point of its schedule, and so what it can work out there.
import { fixedBits, isDerived, isWeightless, pins } from "./measures.ts";
import type { Clause, Field, Raw } from "./model.ts";
import { coversOwn, wantsLength } from "./raw.ts";

export const rawsOf = ({ raws }: Field, clause: Clause): Raw[] => raws.filter((raw) => raw.clause === clause);

/** The fields whose values a clause needs. The bytes of an `at` field come with its value. */
export function usedBy(field: Field, clause: Clause): Field[] {
  return [...field.uses[clause], ...rawsOf(field, clause).flatMap(({ first, placed }) => (placed ? [first] : []))];
}

export class Progress {
  readonly fields: Field[];
  /** Those whose turn has come, so that their place is known. */
  readonly passed = new Set<Field>();
  readonly decided = new Set<Field>();
  readonly known = new Set<Field>();
  /** Those that have been encoded, though perhaps not yet in their place, and so have given their counts a length. */
  readonly measured = new Set<Field>();
  /** Those whose bytes stand in the output. */
  readonly written = new Set<Field>();
  /** The derived fields that are being worked out. */
  readonly busy = new Set<Field>();

  constructor(fields: Field[]) {
    this.fields = fields;
  }

  /** Whether its value can be had without looking ahead. */
  isReady(field: Field): boolean {
    if (this.known.has(field) || !isDerived(field)) return true;
    if (field.node.value) return this.canEvaluate(field, "value");
    const measured = field.measures.filter((user) => this.measured.has(user));
    return measured.length === field.measures.length || measured.some((user) => pins(user, field));
  }

  canEvaluate(field: Field, clause: Clause): boolean {
    return this.hasBytes(field, clause) && usedBy(field, clause).every((used) => this.known.has(used));
  }

  /** The fields that keep a clause's `raw`s from being taken. */
  missingBytes(user: Field, clause: Clause): Field[] {
    return rawsOf(user, clause).flatMap((raw) =>
      this.fields.slice(raw.first.index, raw.placed ? 0 : raw.last.index + 1).filter((covered) => {
        if (!this.passed.has(covered)) return true;
        if (this.written.has(covered) || isWeightless(covered)) return false;
        // A place that is only held has its final size, if that is fixed, and holds zeros.
        return !((wantsLength(raw) || (covered === user && coversOwn(user, raw))) && fixedBits(covered.shape) !== null);
      }),
    );
  }

  hasBytes(field: Field, clause: Clause): boolean {
    return this.missingBytes(field, clause).length === 0;
  }

  /** Whether their values can be had now, by looking ahead if need be. */
  canObtain(fields: Field[]): boolean {
    // A set visits what is added to it along the way.
    const wanted = new Set(fields);
    for (const field of wanted) {
      if (this.known.has(field)) continue;
      if (this.busy.has(field) || !this.hasBytes(field, "value") || !this.hasBytes(field, "condition")) return false;
      if (!this.isReady(field) && field.windows.some((user) => !user.offset && !this.measured.has(user))) return false;
      for (const used of [...usedBy(field, "condition"), ...usedBy(field, "value")])
        if (used.index < field.index) wanted.add(used);
    }
    return true;
  }

  canPrepare(field: Field, clause: Clause): boolean {
    return this.hasBytes(field, clause) && this.canObtain(usedBy(field, clause));
  }
}
