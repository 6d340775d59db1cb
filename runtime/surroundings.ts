/** How generated code reaches a global that the user's file shadows. */
export const globals = /* @__PURE__ */ (() => globalThis)();

/** Stands in for `super` inside a generated generator, which has no `super` of its own. */
export function superProxy(
  get: (key: PropertyKey) => unknown,
  set: (key: PropertyKey, value: unknown) => unknown,
  receiver?: () => unknown,
): object {
  return new Proxy(
    {},
    {
      get(_, key) {
        const value = get(key);
        // With a receiver, the property is about to be called as a method.
        return receiver && typeof value === "function" ? (value.bind(receiver()) as unknown) : value;
      },
      set: (_, key, value) => (set(key, value), true),
    },
  );
}
