// What `using` becomes on an engine that lacks it. In an import cycle, a function may run before any module has been
// evaluated, so this file holds nothing but function declarations.
import type { Failure } from "../defer.ts";
import { asyncDisposeKey, disposeKey } from "../disposal.ts";

/** The resources of one run of a block. */
export interface Resources {
  /** `using a = value` */
  use<T>(value: T): T;
  /** `await using a = value` */
  useAsync<T>(value: T): T;
  /** Notes an error, which is thrown once everything has been disposed of. */
  fail(error: unknown): void;
  dispose(): void;
  /** Disposes of the resources one by one, and yields what the block has to await before the next. */
  disposeAsync(): Iterable<unknown>;
  /** For an error at the top level of a module: disposes of everything, and throws. */
  abort(error: unknown): void;
  abortAsync(error: unknown): Promise<void>;
}

interface Resource {
  async: boolean;
  /** Absent for `await using a = null`, which only makes the block wait once. */
  release?: () => unknown;
}

export function resources(): Resources {
  const stack: Resource[] = [];
  let failure: Failure;

  function add<T>(value: T, async: boolean): T {
    if (value !== null && value !== undefined) stack.push({ async, release: releaseOf(value, async) });
    else if (async) stack.push({ async });
    return value;
  }

  function fail(error: unknown): void {
    failure = { error: failure ? suppressedError(error, failure.error) : error };
  }

  function* disposeAsync(): Generator<unknown> {
    let mustWait = false;
    let hasWaited = false;
    for (let resource; (resource = stack.pop());) {
      const { async, release } = resource;
      if (!async && mustWait && !hasWaited) {
        mustWait = false;
        yield;
      }
      if (!release) mustWait = true;
      try {
        const pending = release?.();
        hasWaited ||= async && !!release;
        if (async && release) yield pending;
      } catch (error) {
        fail(error);
      }
    }
    if (mustWait && !hasWaited) yield;
    if (failure) throw failure.error;
  }

  function dispose(): void {
    for (let resource; (resource = stack.pop());) {
      try {
        resource.release!();
      } catch (error) {
        fail(error);
      }
    }
    if (failure) throw failure.error;
  }

  function abort(error: unknown): void {
    fail(error);
    dispose();
  }

  async function abortAsync(error: unknown): Promise<void> {
    fail(error);
    for (const pending of disposeAsync()) await Promise.resolve(pending).catch(fail);
  }

  return {
    use: (value) => add(value, false),
    useAsync: (value) => add(value, true),
    fail,
    dispose,
    disposeAsync,
    abort,
    abortAsync,
  };
}

/** The method is looked up when the resource is declared, not when it is disposed of. */
function releaseOf(value: unknown, async: boolean): () => unknown {
  if (Object(value) !== value) throw new TypeError("`using` needs an object, null or undefined");
  const methods = value as Record<symbol, unknown>;
  const own = methods[async ? asyncDisposeKey() : disposeKey()];
  const method = own ?? (async ? methods[disposeKey()] : undefined);
  if (typeof method !== "function")
    throw new TypeError(`The object is not disposable: it has no Symbol.${async ? "asyncDispose" : "dispose"} method`);
  if (method === own) return (): unknown => Reflect.apply(method, value, []);
  // What a synchronous method returns is not waited for, but what it throws is.
  return () =>
    new Promise<void>((resolve) => {
      Reflect.apply(method, value, []);
      resolve();
    });
}

function suppressedError(error: unknown, suppressed: unknown): Error {
  const message = "An error was suppressed during disposal";
  return typeof SuppressedError === "function"
    ? new SuppressedError(error, suppressed, message)
    : Object.assign(new Error(message), { name: "SuppressedError", error, suppressed });
}
