import { CODES } from "./predict.ts";

/** The lookup tables of the generated parser: rows of one array, with an entry for each character. */
export class Tables {
  readonly #rows = new Map<string, number>();
  readonly #entries: number[] = [];

  /** Code for the entry of `row` at the character `code`. */
  lookup(row: number[], code: string): string {
    const key = row.join();
    if (!this.#rows.has(key)) {
      this.#rows.set(key, this.#entries.length);
      this.#entries.push(...row);
    }
    return `table[${this.#rows.get(key)} + ${code}]`;
  }

  /** Code that tests whether `code` is one of `codes`. */
  includes(codes: number[], code: string): string {
    if (codes.length === 1) return `${code} === ${codes[0]}`;
    const row = CODES.map((each) => Number(codes.includes(each)));
    return `${this.lookup(row, code)} !== 0`;
  }

  /** Code that declares the array. Most of it is zero, so it is written as runs, which load faster. */
  declaration(): string {
    const runs: number[] = [];
    this.#entries.forEach((entry, index) => {
      if (entry === 0) return;
      if (entry === this.#entries[index - 1]) runs[runs.length - 1]++;
      else runs.push(entry, index, index + 1);
    });
    return `const table = new Int32Array(${this.#entries.length});
const runs = [${runs.join()}];
for (let i = 0; i < runs.length; i += 3) table.fill(runs[i], runs[i + 1], runs[i + 2]);`;
  }
}
