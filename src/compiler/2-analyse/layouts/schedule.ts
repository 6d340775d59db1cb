// The order in which an encoder does things.
//
// Fields are written front to back. A derived field whose value is not known when its turn comes is held: its place is
// kept, and filled once what it depends on has been written, and so checked. Only when an expression cannot wait for
// that, as a condition cannot, is the value worked out ahead of time.
import { Lookahead } from "./lookahead.ts";
import { inRuns, isScalar, isWeightless, stored } from "./measures.ts";
import type { Action, Clause, Field } from "./model.ts";
import { Progress, usedBy } from "./progress.ts";

/** The actions that encode `fields`. `onCircle` is told of a field that needs bytes which cannot be written before it. */
export function scheduleEncoding(fields: Field[], onCircle: (field: Field) => void): Action[] {
  const schedule = new Schedule(fields, onCircle);
  const fits = (field: Field): boolean => isScalar(stored(field.shape)) || (field.padding && !field.node.value);
  for (const group of inRuns(fields, fits, () => false)) {
    if ("fields" in group) schedule.actions.push({ do: "reserve", run: group });
    const members = "fields" in group ? group.fields.map(({ field }) => field) : [group];
    for (const field of members) if (isWeightless(field)) schedule.stand(field);
    // Looking ahead can move the bytes of a run, so the fields that may need to do so go after it.
    for (const field of members) if (!isWeightless(field)) schedule.visit(field);
    for (const field of members) if (isWeightless(field)) schedule.visit(field);
    schedule.catchUp();
  }
  schedule.finish();
  return schedule.actions;
}

class Schedule {
  readonly actions: Action[] = [];
  readonly #progress: Progress;
  readonly #ahead: Lookahead;
  readonly #onCircle: (field: Field) => void;
  readonly #held = new Set<Field>();
  readonly #untested = new Set<Field>();

  constructor(fields: Field[], onCircle: (field: Field) => void) {
    this.#progress = new Progress(fields);
    this.#ahead = new Lookahead(this.#progress, this.actions, onCircle);
    this.#onCircle = onCircle;
  }

  stand(field: Field): void {
    this.actions.push({ do: "stand", field });
    this.#progress.passed.add(field);
  }

  visit(field: Field): void {
    this.#prepare(field, "condition");
    this.#ahead.decide(field);
    this.#prepare(field, "shape");
    if (field.shape.kind === "peek") {
      this.#prepare(field, "ahead");
      this.actions.push({ do: "put", field });
    } else if (field.raws.some(({ clause }) => clause === "ahead")) this.#prepare(field, "ahead");

    if (this.#progress.isReady(field)) this.#write("put", field);
    else {
      if (!isWeightless(field)) this.actions.push({ do: "hold", field });
      this.#held.add(field);
    }
    this.#progress.passed.add(field);
    this.#test();
  }

  /** Fills every held place that can be filled. */
  catchUp(): void {
    for (let before = -1; before !== this.#held.size;) {
      before = this.#held.size;
      for (const field of this.#held) if (this.#progress.isReady(field)) this.#fill(field);
    }
    this.#test();
  }

  finish(): void {
    for (const field of this.#held) {
      this.#need(field, [field]);
      this.catchUp();
    }
    for (const field of this.#ahead.unsure) this.actions.push({ do: "recheck", field });
  }

  #fill(field: Field): void {
    this.#held.delete(field);
    this.#write("fill", field);
    this.#test();
  }

  #write(action: "put" | "fill", field: Field): void {
    const progress = this.#progress;
    this.#ahead.obtain(field, false);
    if (field.offset) this.#ahead.place(field);
    else if (!isWeightless(field)) this.actions.push({ do: action, field });
    progress.measured.add(field);
    progress.written.add(field);
    if (field.node.where) this.#untested.add(field);
  }

  #test(): void {
    for (const field of this.#untested) {
      if (!this.#progress.canEvaluate(field, "where")) continue;
      this.#untested.delete(field);
      this.actions.push({ do: "test", field });
    }
  }

  /** Makes sure that a clause of `user` can be evaluated. Of a test that runs last of all, only the `raw`s are taken now. */
  #prepare(user: Field, clause: Clause): void {
    const progress = this.#progress;
    for (const field of progress.missingBytes(user, clause)) {
      if (this.#held.has(field) && this.#need(user, [field]) && this.#held.has(field)) this.#fill(field);
    }
    const wanted = usedBy(user, clause).slice(clause === "ahead" ? user.uses.ahead.length : 0);
    this.#need(user, wanted);
  }

  /** Makes sure that `fields` are known, and returns whether that could be done. */
  #need(user: Field, fields: Field[]): boolean {
    const progress = this.#progress;
    // What stands in the way may be the `raw` of a held field.
    for (const field of this.#held) if (!progress.canObtain(fields) && progress.canObtain([field])) this.#fill(field);
    if (!progress.canObtain(fields)) return (this.#onCircle(user), false);
    for (const field of fields) this.#ahead.obtain(field, true);
    return true;
  }
}
