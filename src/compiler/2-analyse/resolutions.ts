import type { Identifier } from "../ast/index.ts";
import type { Binding } from "./scope.ts";

/**
 * The binding of each use and each declaration, by its offset. A table beside the text is read in order, where a hash
 * map is read at random, and so slows as the file grows.
 */
export class Resolutions {
  readonly #slots: Int32Array;
  readonly #bindings: (Binding | undefined)[] = [undefined];

  constructor(sourceLength: number) {
    this.#slots = new Int32Array(sourceLength);
  }

  get({ start }: Identifier): Binding | undefined {
    return this.#bindings[this.#slots[start] ?? 0];
  }

  set({ start }: Identifier, binding: Binding): void {
    this.#slots[start] = this.#bindings.push(binding) - 1;
  }
}
