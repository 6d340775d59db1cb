import { isReserved } from "../../2-analyse/javascript/names.ts";
import type { Field, LayoutModel } from "../../2-analyse/layouts/model.ts";
import { nodesIn } from "../../2-analyse/layouts/nodes.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../shared/lowering.ts";

/** Not a capital, as the globals that generated code uses have, and no `$`, as its other names do. */
const PLAIN = /^[a-z_]\w*$/;
const SPECIAL = new Set(["arguments", "eval", "undefined", "globalThis"]);

/** The variables of a layout's functions. They need only differ from the words in the layout itself. */
export class Names {
  readonly #lx: Lowering;
  readonly #otherNames: Set<string>;
  readonly #words: Set<string>;
  readonly #locals = new Map<Field, ir.Identifier>();
  readonly #counts = new Map<string, number>();
  readonly #given = new Set<string>();

  constructor(lx: Lowering, layout: Ast.Layout, { fields, otherNames }: LayoutModel) {
    this.#lx = lx;
    this.#otherNames = otherNames;
    this.#words = new Set([...nodesIn(layout, "Identifier").map(({ name }) => name), ...fields.map(({ key }) => key)]);
  }

  /** Lets the next function use the same temporaries again. */
  restart(): void {
    this.#counts.clear();
    this.#given.clear();
  }

  /** A field's variable has the field's name wherever it can, which is what a debugger then shows. */
  of(field: Field): ir.Identifier {
    const { key, padding } = field;
    if (!this.#locals.has(field)) {
      const free = !padding && PLAIN.test(key) && !isReserved(key) && !SPECIAL.has(key) && !this.#otherNames.has(key);
      this.#locals.set(field, free ? ir.name(key) : this.#lx.fresh(padding ? "padding" : key));
    }
    return this.#locals.get(field)!;
  }

  /** `size`, then `size2`, … */
  temporary(base: string): ir.Identifier {
    for (let count = (this.#counts.get(base) ?? 0) + 1; ; count++) {
      const name = count === 1 ? base : base + count;
      if (this.#words.has(name) || this.#given.has(name)) continue;
      this.#counts.set(base, count);
      this.#given.add(name);
      return ir.name(name);
    }
  }

  /** The base of a temporary that belongs to a field: `dataStart`. */
  about({ key, padding }: Field, suffix: string): string {
    return (padding ? "padding" : PLAIN.test(key) ? key : "field") + suffix;
  }
}
