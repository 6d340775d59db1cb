import { show } from "./errors.ts";

/** A table that is written in a field is made anew for each value, so an index pays only for one that is used again. */
const USES_BEFORE_INDEXING = 4;

type Numeric = number | bigint;

/** What `named` makes. */
export interface NameCodec<Name extends string, Stored extends Numeric = number> {
  decode(stored: Stored): Name | Stored;
  encode(value: Name | Stored): Stored;
}

/**
 * A codec that turns a number into its name: `kind: u8 via named({ file: 0, link: 2 })`. A number with no name stays a
 * number. Of two names for one number, the first is the one that is used.
 */
export function named<Table extends Record<string, number>>(table: Table): NameCodec<keyof Table & string>;
export function named<Table extends Record<string, bigint>>(table: Table): NameCodec<keyof Table & string, bigint>;
export function named<Table extends Record<string, number | string>>(table: Table): NameCodec<keyof Table & string>;
export function named(table: Record<string, unknown>): unknown {
  let index: Map<unknown, string> | undefined;
  let uses = 0;

  function nameOf(stored: unknown): string | undefined {
    if (!index && ++uses < USES_BEFORE_INDEXING) return Object.keys(table).find((name) => table[name] === stored);
    index ??= new Map(
      Object.entries(table)
        .map(([name, number]): [unknown, string] => [number, name])
        .reverse(),
    );
    return index.get(stored);
  }

  return {
    decode: (stored: Numeric) => nameOf(stored) ?? stored,
    encode(value: unknown) {
      const isName = typeof value === "string";
      const stored = !isName ? value : Object.hasOwn(table, value) ? table[value] : undefined;
      if (typeof stored !== "number" && typeof stored !== "bigint") {
        throw new RangeError(`the names are ${Object.keys(table).join(", ")}`);
      }
      const name = nameOf(stored);
      if (name === (isName ? value : undefined)) return stored;
      throw new RangeError(`${show(stored)} is read as ${show(name)}`);
    },
  };
}
