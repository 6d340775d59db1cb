import type { Analysis } from "../../2-analyse/analysis.ts";

/** Generated names. Each holds a `$`, and none is a name that the file uses anywhere, so none can capture or shadow. */
export class Names {
  readonly #analysis: Analysis;
  readonly #counts = new Map<string, number>();
  #declared: Set<string> | undefined;
  #taken: Set<string> | undefined;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  /** `subject$`, then `subject$2`, … */
  fresh(hint: string): string {
    const base = /^#?[A-Za-z_]\w{0,39}$/.test(hint) ? hint : hint[0] === "#" ? "#value" : "value";
    for (let count = (this.#counts.get(base) ?? 0) + 1; ; count++) {
      const name = count === 1 ? `${base}$` : `${base}$${count}`;
      if (this.#isTaken(name)) continue;
      this.#counts.set(base, count);
      return name;
    }
  }

  forHelper(helper: string): string {
    let name = `$${helper.replace("type ", "")}`;
    while (this.#isTaken(name)) name = `$${name}`;
    return name;
  }

  /** Whether the file declares this name in any scope. */
  isDeclared(name: string): boolean {
    if (!this.#declared) {
      this.#declared = new Set();
      for (const { bindings } of this.#analysis.scopes)
        for (const each of bindings?.keys() ?? []) this.#declared.add(each);
    }
    return this.#declared.has(name);
  }

  #isTaken(name: string): boolean {
    const { references, otherNames } = this.#analysis;
    this.#taken ??= new Set(
      [...references.map((node) => node.name), ...otherNames].filter((each) => each.includes("$")),
    );
    return this.#taken.has(name) || this.isDeclared(name);
  }
}
