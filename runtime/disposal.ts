export type Cleanup = () => unknown;

// These are read at each use, because a polyfill may load after the runtime. Where an engine has neither the symbols
// nor a polyfill, esbuild and Babel lower `using` to the same registered symbols.
export function disposeKey(): symbol {
  return Symbol.dispose ?? Symbol.for("Symbol.dispose");
}

export function asyncDisposeKey(): symbol {
  return Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");
}

/** Has the `close` method of a class answer to both symbols, even to those that a polyfill makes later. */
export function withDisposal<Class extends { prototype: { close: Cleanup } }>(type: Class): Class {
  const prototype = type.prototype as Record<symbol | "close", Cleanup>;
  const get = (rest: object, key: PropertyKey): unknown =>
    key === disposeKey() || key === asyncDisposeKey() ? prototype.close : rest[key as never];
  prototype[disposeKey()] = prototype[asyncDisposeKey()] = prototype.close;
  if (!Symbol.asyncDispose) Object.setPrototypeOf(prototype, new Proxy({}, { get }));
  return type;
}
