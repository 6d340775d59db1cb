import { pathToFileURL } from "node:url";
import { printReport } from "../../modules/terminal/report.ts";
import { CODE_PARAMETER } from "../../node-loader/protocol.ts";
import { compileEntry, type EntryExports } from "./entry.ts";
import type { Globals } from "./globals.ts";

const { assign, entries, getOwnPropertyDescriptors } = Object;

/** Evaluates entries in turn, and keeps what each declares for the later ones. */
export class Session {
  readonly #globals: Globals;
  #count = 0;

  constructor(globals: Globals) {
    this.#globals = globals;
  }

  /** The value of the entry's last expression, boxed because it may be a promise. An entry that throws binds nothing. */
  async evaluate(text: string): Promise<[unknown] | undefined> {
    const url = this.#globals.withBuiltIns(() => this.#moduleFor(text));
    const { repl$value, repl$names } = (await import(url)) as EntryExports;

    for (const [name, { get, set }] of entries(getOwnPropertyDescriptors(repl$names))) {
      const refuse = (): never => {
        throw new TypeError(`Cannot assign to \`${name}\`. Declare it again to replace it.`);
      };
      this.#globals.define(name, { get, set: set ?? refuse });
    }
    if (repl$value && !this.#globals.names.has("_")) assign(globalThis, { _: repl$value[0] });
    return repl$value;
  }

  /** A URL in the working folder, for the entry's imports to start from, that carries its code. */
  #moduleFor(text: string): string {
    const { code, warnings } = compileEntry(text, this.#globals.names);
    printReport(warnings);
    const query = new URLSearchParams({ entry: String(++this.#count), [CODE_PARAMETER]: code });
    return `${pathToFileURL("repl").href}?${query}`;
  }
}
