// The order in which an encoder does things.
//
// Fields are written front to back. A derived field whose value is not known when its turn comes is held: its place is
// kept, and filled once what it depends on has been written, and so checked. Only when an expression cannot wait for
// that, as a condition cannot, is the value worked out ahead of time.
import { inRuns, isDerived, isScalar, pins } from "./measures.ts";
import type { Action, Field } from "./model.ts";

/** The actions that encode `fields`. `onCircle` is told of a field that needs bytes which cannot be written before it. */
export function scheduleEncoding(fields: Field[], onCircle: (field: Field) => void): Action[] {
  const schedule = new Schedule(fields, onCircle);
  const fits = (field: Field): boolean => isScalar(field.shape) || (field.padding && !field.node.value);
  for (const group of inRuns(fields, fits, () => false)) {
    if ("fields" in group) {
      schedule.actions.push({ do: "reserve", run: group });
      for (const { field } of group.fields) schedule.visit(field);
    } else {
      schedule.visit(group);
    }
    // Not inside a run, since filling a place can move the bytes behind it.
    schedule.catchUp();
  }
  schedule.finish();
  return schedule.actions;
}

class Schedule {
  readonly actions: Action[] = [];
  readonly #fields: Field[];
  readonly #onCircle: (field: Field) => void;
  readonly #decided = new Set<Field>();
  readonly #peeked = new Set<Field>();
  readonly #known = new Set<Field>();
  readonly #written = new Set<Field>();
  readonly #held = new Set<Field>();
  readonly #untested = new Set<Field>();
  /** The fields that were computed from a peek. */
  readonly #unsure: Field[] = [];
  /** The derived fields that are being worked out. */
  readonly #busy = new Set<Field>();

  constructor(fields: Field[], onCircle: (field: Field) => void) {
    this.#fields = fields;
    this.#onCircle = onCircle;
  }

  visit(field: Field): void {
    this.#need(field, field.uses.condition);
    this.#decide(field);
    this.#need(field, field.uses.shape);
    if (this.#isReady(field)) {
      this.#obtain(field, false);
      this.#write("put", field);
    } else {
      this.actions.push({ do: "hold", field });
      this.#held.add(field);
    }
  }

  /** Fills every held place that can be filled. */
  catchUp(): void {
    for (let before = -1; before !== this.#held.size;) {
      before = this.#held.size;
      for (const field of this.#held) if (this.#isReady(field)) this.#fill(field);
    }
    this.#test();
  }

  finish(): void {
    for (const field of this.#held) {
      this.#need(field, [field]);
      this.catchUp();
    }
    for (const field of this.#unsure) this.actions.push({ do: "recheck", field });
  }

  #fill(field: Field): void {
    this.#obtain(field, false);
    this.#held.delete(field);
    this.#write("fill", field);
  }

  #write(action: "put" | "fill", field: Field): void {
    this.actions.push({ do: action, field });
    this.#written.add(field);
    if (field.node.where) this.#untested.add(field);
    this.#test();
  }

  #test(): void {
    for (const field of this.#untested) {
      if (!field.uses.where.every((used) => this.#known.has(used))) continue;
      this.#untested.delete(field);
      this.actions.push({ do: "test", field });
    }
  }

  /** Whether its value can be had without looking ahead. */
  #isReady(field: Field): boolean {
    if (this.#known.has(field) || !isDerived(field)) return true;
    if (field.node.value) return this.#hasRaws(field) && field.uses.value.every((used) => this.#known.has(used));
    const written = field.measures.filter((user) => this.#written.has(user));
    return written.length === field.measures.length || written.some((user) => pins(user, field));
  }

  #hasRaws(field: Field): boolean {
    return field.raws.every(({ first, last }) =>
      this.#fields.slice(first.index, last.index + 1).every((covered) => this.#written.has(covered)),
    );
  }

  /** Makes sure that `fields` are known, since an expression of `user` is about to name them. */
  #need(user: Field, fields: Field[]): void {
    // What stands in the way may be the `raw` of a held field.
    for (const field of this.#held) if (!this.#canObtain(fields) && this.#canObtain([field])) this.#fill(field);
    if (!this.#canObtain(fields)) return this.#onCircle(user);
    for (const field of fields) this.#obtain(field, true);
  }

  #canObtain(fields: Field[]): boolean {
    // A set visits what is added to it along the way.
    const wanted = new Set(fields);
    for (const field of wanted) {
      if (this.#known.has(field)) continue;
      if (this.#busy.has(field) || !this.#hasRaws(field)) return false;
      if (!this.#isReady(field) && field.windows.some((user) => !this.#written.has(user))) return false;
      for (const used of [...field.uses.condition, ...field.uses.value]) if (used.index < field.index) wanted.add(used);
    }
    return true;
  }

  #decide(field: Field): void {
    if (!field.node.condition || this.#decided.has(field)) return;
    this.#decided.add(field);
    this.actions.push({ do: "decide", field });
  }

  #obtain(field: Field, early: boolean): void {
    if (this.#known.has(field)) return;
    this.#busy.add(field);
    if (!this.#decided.has(field)) for (const used of field.uses.condition) this.#obtain(used, true);
    this.#decide(field);
    if (field.node.value) {
      for (const used of field.uses.value) this.#obtainOrPeek(used);
      this.actions.push({ do: "compute", field });
      if (field.uses.value.some((used) => !this.#known.has(used))) this.#unsure.push(field);
    } else if (isDerived(field)) {
      if (!this.#isReady(field)) this.#survey(field);
      this.actions.push({ do: "settle", field });
    } else if (!field.padding) {
      this.actions.push({ do: "fetch", field, early });
    }
    this.#busy.delete(field);
    this.#known.add(field);
  }

  /** In `n: u8, data: bytes[n] if n > 0`, `n` has to go by `data` as it is given. Returns whether there is a value. */
  #obtainOrPeek(field: Field): boolean {
    if (this.#canObtain([field])) this.#obtain(field, true);
    else if (isDerived(field)) return false;
    else if (!this.#peeked.has(field)) {
      this.#peeked.add(field);
      this.actions.push({ do: "peek", field });
    }
    return true;
  }

  #survey(count: Field): void {
    for (const user of count.measures) {
      if (this.#written.has(user) || !this.#obtainOrPeek(user)) continue;
      const choose = this.#canObtain(user.uses.choice);
      if (choose) for (const used of user.uses.choice) this.#obtain(used, true);
      this.actions.push({ do: "survey", field: count, user, choose });
    }
  }
}
