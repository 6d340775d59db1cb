// Each place is read at most once, however many arms look at it, and gets a variable only if it is used again.
// Whether it is cannot be known when the read is written, so reads are filled in afterwards.
import type { Constant } from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../lowering.ts";
import type { Place } from "./flatten.ts";

/** A place that is known to hold one of some values, such as `type` in the arm `{ type: "a" | "b" }`. */
export interface Fact {
  place: Place;
  values: Constant[];
}

export interface Load {
  place: Place;
  /** Stands where the read happens, and is filled in by `finish`. */
  node: ir.Expression;
  value: ir.Expression;
  /** Set once something uses the value again. */
  variable: ir.Identifier | undefined;
  fact: Fact | undefined;
  /** Whether no other arm can run after it. */
  last: boolean;
  /** Whether it may become a `const` before its test; after `finish`, whether it did. */
  leading: boolean;
}

export class Reads {
  /** To be declared before the tests run. */
  readonly variables: ir.Identifier[] = [];
  /** Those of them that must start out false. */
  readonly flags: ir.Identifier[] = [];
  readonly #lx: Lowering;
  readonly #subject: ir.Expression;
  readonly #steady: boolean;
  readonly #all = new Map<Place, Load[]>();
  /** The loads that are sure to have happened on the way to the code being written. */
  readonly #done: Load[] = [];
  readonly #known = new Map<Place, Load>();
  fact: Fact | undefined;
  last = false;

  /** A `steady` subject can be repeated. Any other is read once, like a property. */
  constructor(lx: Lowering, subject: ir.Expression, steady: boolean) {
    this.#lx = lx;
    this.#subject = subject;
    this.#steady = steady;
  }

  read(place: Place): ir.Expression {
    const { parent, key } = place;
    if (!parent && this.#steady) return this.#subject;
    const known = this.#known.get(place);
    if (known) return (known.variable ??= this.#name(place));

    const value = parent ? ir.member(this.read(parent), this.#key(parent, key)) : this.#subject;
    const load: Load = {
      place,
      node: ir.name(""),
      value,
      variable: undefined,
      fact: this.fact,
      last: this.last,
      leading: false,
    };
    if (!this.#all.has(place)) this.#all.set(place, []);
    this.#all.get(place)!.push(load);
    this.#known.set(place, load);
    this.#done.push(load);
    return load.node;
  }

  /** Writes code that may not run, so that what it reads is forgotten after it. */
  maybe<T>(write: () => T): T {
    const { fact, last } = this;
    const { length } = this.#done;
    const result = write();
    for (const { place } of this.#done.splice(length)) this.#known.delete(place);
    this.fact = fact;
    this.last = last;
    return result;
  }

  /** Writes code that starts a statement, and returns the loads that could go before that statement. */
  leading<T>(write: () => T): [T, Load[]] {
    const { length } = this.#done;
    const result = write();
    const loads = this.#done.slice(length);
    for (const load of loads) load.leading = true;
    return [result, loads];
  }

  declare(hint: string): ir.Identifier {
    const name = this.#lx.fresh(hint);
    this.variables.push(name);
    return name;
  }

  finish(): void {
    for (const [place, loads] of this.#all) {
      if (mayRepeat(loads)) this.#remember(place, loads);
      else loads.forEach((load) => this.#fill(load));
    }
  }

  #fill(load: Load): void {
    const { node, value, variable } = load;
    load.leading &&= variable !== undefined;
    if (variable && !load.leading) this.variables.push(variable);
    Object.assign(node, !variable ? value : load.leading ? variable : ir.assign(variable, value));
  }

  /** `read$ ? a$ : (read$ = true, a$ = subject.a)`, where only the run can tell whether an earlier arm got that far. */
  #remember(place: Place, loads: Load[]): void {
    const shared = this.#name(place);
    const flag = this.declare("read");
    this.variables.push(shared);
    this.flags.push(flag);
    loads.forEach((load, index) => {
      const first = ir.sequence([ir.assign(flag, ir.literal(true)), ir.assign(shared, load.value)]);
      Object.assign(load.node, index === 0 ? first : ir.conditional(flag, shared, first));
      if (load.variable) load.variable.name = shared.name;
      load.leading = false;
    });
  }

  #key(parent: Place, key: string | number): string | ir.Expression {
    if (typeof key === "string") return key;
    return key >= 0 ? ir.literal(key) : ir.binary(this.read(parent.child("length")), "-", ir.literal(-key));
  }

  #name({ key }: Place): ir.Identifier {
    return this.#lx.fresh(typeof key === "string" ? key : "element");
  }
}

/** Whether one run could reach two of these loads. It cannot if they need different values of one place. */
function mayRepeat(loads: Load[]): boolean {
  let earlier: { place: Place | undefined; values: Set<Constant> } | undefined;
  for (const { fact, last } of loads) {
    if (earlier && (!fact || fact.place !== earlier.place || fact.values.some((value) => earlier!.values.has(value))))
      return true;
    if (last) continue;
    earlier ??= { place: fact?.place, values: new Set() };
    for (const value of fact?.values ?? []) earlier.values.add(value);
  }
  return false;
}
