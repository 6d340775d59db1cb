import { namedError } from "./control.js";

const dispose = (result) => (result?.[Symbol.dispose] ?? result?.[Symbol.asyncDispose] ?? result?.close)?.call(result);

export const force = (value) => (value instanceof Deference ? value.value : value);

export class Deference {
  #forced = false;
  #work;
  #async;
  #result;
  #running = false;
  #closed = false;

  constructor(work, async) {
    this.#work = work;
    this.#async = async;
  }

  get forced() {
    return this.#forced;
  }

  get value() {
    if (this.#closed || this.#running) throw namedError("DeferenceError");
    if (!this.#forced) this.#evaluate();
    return this.#result;
  }

  #evaluate() {
    this.#running = true;
    try {
      this.#result = this.#async ? this.#work().then(force) : force(this.#work());
    } finally {
      this.#running = false;
    }
    this.#forced = true;
    if (this.#async) this.#result.catch(() => (this.#forced = false));
  }

  close() {
    this.#closed = true;
    if (!this.#forced) return undefined;
    this.#forced = false;
    return this.#async ? this.#result.then(dispose) : dispose(this.#result);
  }

  [Symbol.dispose]() {
    return this.close();
  }
}
