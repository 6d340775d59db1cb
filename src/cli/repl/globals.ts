const { defineProperty, getOwnPropertyDescriptor } = Object;

/** The session's names, which live on the global object so that every entry sees the newest of each. */
export class Globals {
  readonly names = new Set<string>();
  /** The built-ins that the user's names hide; or, while the built-ins are back, the user's names. */
  readonly #hidden = new Map<string, PropertyDescriptor>();

  define(name: string, accessors: Pick<PropertyDescriptor, "get" | "set">): void {
    const builtIn = this.names.has(name) ? undefined : getOwnPropertyDescriptor(globalThis, name);
    defineProperty(globalThis, name, { ...accessors, configurable: true });
    if (builtIn) this.#hidden.set(name, builtIn);
    this.names.add(name);
  }

  /** The compiler shares the global object, and must not meet a user's `class Map`. */
  withBuiltIns<T>(work: () => T): T {
    this.#swap();
    try {
      return work();
    } finally {
      this.#swap();
    }
  }

  #swap(): void {
    for (const [name, descriptor] of this.#hidden) {
      this.#hidden.set(name, getOwnPropertyDescriptor(globalThis, name)!);
      defineProperty(globalThis, name, descriptor);
    }
  }
}
