import type { Analysis } from "../../2-analyse/analysis.ts";

/** Generated names. Each holds a `$`, and none is a name that the file uses anywhere, so none can capture or shadow. */
export class Names {
  readonly #analysis: Analysis;
  readonly #counters = new Map<string, { prefix: string; count: number }>();
  readonly #declared = new Map<string, boolean>();
  /** The names in the file that hold a `$`. Most files have none. */
  #taken: Set<string> | undefined;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  /** `subject$`, then `subject$2`, … */
  fresh(hint: string): string {
    let counter = this.#counters.get(hint);
    if (!counter) {
      const base = /^#?[A-Za-z_]\w{0,39}$/.test(hint) ? hint : hint[0] === "#" ? "#value" : "value";
      counter = this.#counters.get(base) ?? { prefix: `${base}$`, count: 0 };
      this.#counters.set(base, counter).set(hint, counter);
    }
    for (;;) {
      const name = ++counter.count === 1 ? counter.prefix : counter.prefix + counter.count;
      if (!this.#isTaken(name)) return name;
    }
  }

  forHelper(helper: string): string {
    let name = `$${helper.replace("type ", "")}`;
    while (this.#isTaken(name)) name = `$${name}`;
    return name;
  }

  /** Whether the file declares this name in any scope. */
  isDeclared(name: string): boolean {
    let declared = this.#declared.get(name);
    if (declared === undefined) {
      declared = this.#analysis.scopes.some(({ bindings }) => bindings?.has(name));
      this.#declared.set(name, declared);
    }
    return declared;
  }

  #isTaken(name: string): boolean {
    if (!this.#taken) {
      const { namesWithDollar, otherNames } = this.#analysis;
      this.#taken = new Set([...namesWithDollar, ...otherNames.filter((each) => each.includes("$"))]);
    }
    return this.#taken.size > 0 && this.#taken.has(name);
  }
}
