// Getting a field's value while encoding, and for that, where need be, looking at fields whose turn has not come.
import { countsOf, echoes, isDerived, normalises, shapesIn, withoutWindow } from "./measures.ts";
import type { Action, Clause, Field } from "./model.ts";
import { rawsOf, usedBy, type Progress } from "./progress.ts";

export class Lookahead {
  /** The fields whose `= value` saw another as it was given, and not as it will be written. */
  readonly unsure: Field[] = [];
  readonly #progress: Progress;
  readonly #actions: Action[];
  readonly #onCircle: (field: Field) => void;
  readonly #previewed = new Set<Field>();

  constructor(progress: Progress, actions: Action[], onCircle: (field: Field) => void) {
    this.#progress = progress;
    this.#actions = actions;
    this.#onCircle = onCircle;
  }

  decide(field: Field): void {
    const { decided, measured } = this.#progress;
    if (!field.node.condition || decided.has(field)) return;
    decided.add(field);
    this.#actions.push({ do: "decide", field });
    if (field.offset && measured.has(field)) this.#actions.push({ do: "confirm", field });
  }

  obtain(field: Field, early: boolean): void {
    const { known, busy, decided, measured } = this.#progress;
    if (known.has(field)) return;
    busy.add(field);
    if (!decided.has(field)) this.#prepare(field, "condition");
    this.decide(field);
    if (field.node.value) this.#compute(field);
    else if (isDerived(field)) {
      if (!this.#progress.isReady(field)) this.#measureFor(field);
      this.#actions.push({ do: "derive", field });
    } else if (!field.padding && !(field.offset && measured.has(field))) {
      this.#actions.push({ do: "fetch", field, early });
    }
    if (early && (field.offset || changesWhenWritten(field))) this.#encodeEarly(field);
    busy.delete(field);
    known.add(field);
  }

  place(field: Field): void {
    if (this.#progress.measured.has(field)) return;
    this.#actions.push({ do: "place", field });
    this.#progress.measured.add(field);
  }

  #prepare(field: Field, clause: Clause): void {
    for (const used of usedBy(field, clause)) this.obtain(used, true);
  }

  #compute(field: Field): void {
    const { known, measured } = this.#progress;
    const uses = usedBy(field, "value");
    for (const used of uses) this.#obtainOrPreview(used);
    if (field.raws.some(({ first, placed, clause }) => placed && clause === "value" && !measured.has(first)))
      this.#onCircle(field);
    this.#actions.push({ do: "compute", field });
    const isGuess = (used: Field): boolean => !known.has(used) || (!measured.has(used) && changesWhenWritten(used));
    if (field.shape.kind !== "computed" && uses.some(isGuess)) this.unsure.push(field);
  }

  /** Encodes a field ahead of its turn, if all that its type names can be had. Returns whether it has been encoded. */
  #encodeEarly(field: Field): boolean {
    const progress = this.#progress;
    if (progress.measured.has(field)) return true;
    const wasBusy = progress.busy.has(field);
    progress.busy.add(field);
    // A field whose place is held is filled there. A pool and a test of the bytes ahead need their own place.
    const isFree = field.offset
      ? progress.hasBytes(field, "ahead")
      : !(progress.passed.has(field) || field.node.pool || field.raws.some(({ clause }) => clause === "ahead"));
    if (isFree && progress.canPrepare(field, "shape")) {
      this.#prepare(field, "shape");
      if (!progress.measured.has(field)) this.#actions.push({ do: field.offset ? "place" : "draft", field });
      progress.measured.add(field);
    }
    if (!wasBusy) progress.busy.delete(field);
    return progress.measured.has(field);
  }

  /** In `n: u8, data: bytes[n] if n > 0`, `n` has to go by `data` as it is given. Returns whether there is a value. */
  #obtainOrPreview(field: Field): boolean {
    const progress = this.#progress;
    if (progress.canObtain([field])) this.obtain(field, true);
    else if (isDerived(field)) return false;
    else if (!this.#previewed.has(field) && !progress.known.has(field)) {
      this.#previewed.add(field);
      // If it is busy with its own type, it has been fetched.
      if (!progress.decided.has(field) && field.node.condition) this.#actions.push({ do: "preview", field });
      if (field.offset || changesWhenWritten(field)) this.#encodeEarly(field);
    }
    return true;
  }

  #measureFor(count: Field): void {
    const progress = this.#progress;
    const [sure, kept, guessed]: Action[][] = [[], [], []];
    for (const user of count.measures) {
      if (progress.measured.has(user)) continue;
      const hasValue = this.#obtainOrPreview(user);
      if (hasValue && (user.offset || resistsMeasuring(user)) && this.#encodeEarly(user)) continue;
      if (progress.measured.has(user)) continue;
      if (!countsOf(user.shape).includes(count) || count.windows.includes(user)) this.#onCircle(user);
      if (!hasValue) continue;

      // A codec has to run before what it gives can be measured.
      for (const used of resistsMeasuring(user) ? user.uses.shape : [])
        if (progress.canObtain([used])) this.obtain(used, true);
      const choose = progress.canObtain(user.uses.choice) && rawsOf(user, "shape").length === 0;
      if (choose) for (const used of user.uses.choice) this.obtain(used, true);
      else kept.push(...this.#keep(count, user));
      (choose ? sure : guessed).push({ do: "measure", field: count, user, choose });
    }
    this.#actions.push(...sure, ...kept, ...guessed);
  }

  /** For a variant that its own count chooses, if nothing else keeps the field from being written on trial. */
  #keep(count: Field, user: Field): Action[] {
    const progress = this.#progress;
    const through = new Set<Field>();
    const others = new Set<Field>();
    const wanted = new Set(usedBy(user, "shape"));
    for (const field of wanted) {
      if (field === count) continue;
      if (progress.canObtain([field])) others.add(field);
      else if (field.shape.kind !== "computed" || !progress.hasBytes(field, "value")) return [];
      else through.add(field);
      for (const used of through.has(field) ? usedBy(field, "value") : []) wanted.add(used);
    }
    if (!wanted.has(count) || !progress.hasBytes(user, "shape") || user.raws.some(({ clause }) => clause === "ahead"))
      return [];
    for (const field of others) this.obtain(field, true);
    return [{ do: "keep", field: count, user, through: [...through].toSorted((a, b) => a.index - b.index) }];
  }
}

/** Whether an expression could see more of it than a check of its outermost type puts right. */
function changesWhenWritten({ inspected, shape }: Field): boolean {
  return inspected && (echoes(shape) || shapesIn(withoutWindow(shape)).slice(1).some(normalises));
}

/** Whether its lengths show only when it is written. */
function resistsMeasuring({ shape }: Field): boolean {
  return shapesIn(shape).some((part) => part.kind === "converted" || (part.kind === "array" && part.before !== null));
}
