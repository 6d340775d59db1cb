import { force } from "./deference.js";

/** Bindings, and the means to evaluate a node among them. */
export class Scope {
  #bindings = new Map();

  /** `rules` has a generator function for each type of node. */
  constructor(rules, parent) {
    this.rules = rules;
    this.parent = parent;
    /** `this`, `arguments` and `new.target`. */
    this.receiver = parent?.receiver;
    /** Of the nearest function: `{ async, generator }`. */
    this.frame = parent?.frame;
    /** Whether cleanup or a handler is waiting for the function's result. */
    this.watched = parent?.watched;
  }

  child(changes) {
    return Object.assign(new Scope(this.rules, this), changes);
  }

  evaluate(node, labels = []) {
    return this.rules[node.type](node, this, labels);
  }

  declare(name) {
    this.#bindings.set(name, undefined);
  }

  define(name, value, lazy = false) {
    this.#bindings.set(name, { value, lazy });
  }

  has(name) {
    return this.#bindings.has(name) || this.parent?.has(name);
  }

  #find(name) {
    if (!this.#bindings.has(name)) return this.parent?.#find(name);
    if (!this.#bindings.get(name)) throw new ReferenceError(name);
    return this.#bindings.get(name);
  }

  read(name) {
    const binding = this.#find(name);
    if (binding) return binding.lazy ? force(binding.value) : binding.value;
    if (name === "nil") return null;
    if (name in globalThis) return globalThis[name];
    throw new ReferenceError(name);
  }

  write(name, value) {
    const binding = this.#find(name);
    if (!binding) throw new ReferenceError(name);
    binding.value = value;
  }

  /** Defines a name, or the name in `{ key: name = fallback }`. */
  *bind({ name, key, fallback }, value) {
    const part = key ? value[key] : value;
    this.define(name, part === undefined && fallback ? yield* this.evaluate(fallback) : part);
  }
}
