/// <reference lib="esnext.disposable" preserve="true" />
import { asyncDisposeKey, disposeKey, withDisposal, type Cleanup } from "./disposal.ts";

/** Marks a deference from any copy of the runtime, and names the method by which copies force one another's. */
const STEP = /* @__PURE__ */ Symbol.for("deference.step");
const TARGET = /* @__PURE__ */ Symbol();
const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** Why there is no result, or null if there is one, which is the quickest thing to test for. */
type State = "pending" | "running" | "closed" | null;

/** Ends an evaluation that `STEP` began: with the final result, or with `failed` to forget the attempt. */
type Recorder = (failed: boolean, result?: unknown) => void;

export class DeferenceError extends Error {
  override name = "DeferenceError";
}

/** A value that is computed on the first read of `value`, and remembered. */
export interface Deference<T> extends Disposable, AsyncDisposable {
  readonly value: T;
  /** Whether a result is remembered. */
  readonly forced: boolean;
  /** Disposes the result, if there is one, and returns what its disposer returns. Never evaluates. */
  close(): unknown;
  toJSON(): T;
}

/** What reading a `T` gives once every deference around it is forced. */
export type Forced<T> = T extends Deference<infer Inner> ? Inner : T;

function itself<T>(this: T): T {
  return this;
}

// Pure, because bundlers otherwise keep any class that has a computed key.
const Lazy = /* @__PURE__ */ (() =>
  withDisposal(
    // The state is private, so that freezing a deference does not stop it from remembering.
    class Deference {
      #state: State = "pending";
      /** The computation, and in its place the result once there is one. */
      #held: unknown;
      #name: string | undefined;
      #async: typeof ASYNC | undefined;
      /** Leads from a Proxy, which has no private state, to its target. It also makes deep equality tell two apart. */
      [TARGET]: () => Deference = itself.bind(this) as () => Deference;

      constructor(compute: () => unknown, name?: string, async?: typeof ASYNC) {
        this.#held = compute;
        this.#name = name;
        this.#async = async;
      }

      get value(): unknown {
        if (!(#state in this)) return follow(this, []);
        if (this.#state === null) return this.#held;
        if (this.#state !== "pending" || this.#async) return follow(this, []);

        // Most deferences start no chain, and this path allocates nothing for them.
        const compute = this.#held as () => unknown;
        this.#state = "running";
        try {
          const result = compute();
          if (isDeference(result)) return follow(result, [Deference.#recorder(this, compute)]);
          Deference.#recorder(this, compute)(false, result);
          return result;
        } finally {
          if (this.#state === "running") this.#state = "pending";
        }
      }

      get forced(): boolean {
        return this[TARGET]().#state === null;
      }

      /** Evaluates one link of a chain, and leaves in `waiting` what to call when the chain's end is known. */
      [STEP](waiting: Recorder[]): unknown {
        const self = this[TARGET]();
        const compute = self.#held as () => unknown;
        if (self.#state === null) return self.#held;
        if (self.#state !== "pending") refuse(self.#name, self.#state === "closed");
        self.#state = "running";
        waiting.push(Deference.#recorder(self, compute));
        return self.#async ? self.#async.share(compute() as Promise<unknown>, waiting, self.#name) : compute();
      }

      static #recorder(self: Deference, compute: () => unknown): Recorder {
        return (failed, result) => {
          if (self.#state === "closed") return;
          self.#state = failed ? "pending" : null;
          self.#held = failed ? compute : result;
        };
      }

      close(): unknown {
        const self = this[TARGET]();
        const result = self.forced ? self.#held : undefined;
        self.#state = "closed";
        self.#held = undefined;
        return (self.#async?.release ?? release)(result as never);
      }

      toJSON(): unknown {
        return this.value;
      }

      [INSPECT](_depth: number, options: object, inspect: (value: unknown, options: object) => string): string {
        return `Deference { ${this.forced ? inspect(this.value, options) : `<${this[TARGET]().#state}>`} }`;
      }
    },
  ))();

/** What an async deference does differently. It stands apart so that a bundle with none leaves it out. */
const ASYNC = {
  /** The promise that all readers get. */
  share(started: Promise<unknown>, waiting: Recorder[], name: string | undefined): Promise<unknown> {
    const promise: Promise<unknown> = started
      .then((result) => (force(result) === promise ? refuse(name) : force(result)))
      .catch((error: unknown) => {
        // Every deference that collapsed into this one shares the promise, so each forgets it.
        for (const record of waiting) record(true);
        throw error;
      });
    return promise;
  },
  /** A rejection is ignored: the reader has seen it already, and there is nothing to dispose. */
  release: (promise: Promise<unknown> | undefined): unknown => promise?.then(release, () => {}),
};

/** Follows a chain of deferences in a loop, so that its length costs no stack. */
export function follow(value: unknown, waiting: Recorder[]): unknown {
  let failed = true;
  try {
    while (isDeference(value)) value = (value as unknown as InstanceType<typeof Lazy>)[STEP](waiting);
    failed = false;
    return value;
  } finally {
    for (const record of waiting) record(failed, value);
  }
}

export function refuse(name: string | undefined, closed?: boolean): never {
  throw new DeferenceError(`Deference ${name ? `"${name}" ` : ""}${closed ? "is closed" : "needs its own value"}`);
}

function release(value: unknown): unknown {
  const resource = value as Partial<Record<symbol | "close", Cleanup>> | undefined;
  const method = resource?.[disposeKey()] ?? resource?.[asyncDisposeKey()] ?? resource?.close;
  return typeof method === "function" ? method.call(resource) : undefined;
}

/** Puts off `compute` until its value is read. `name` is for error messages. */
export function deference<T>(compute: () => T | Deference<T>, name?: string): Deference<T>;
export function deference<T>(compute: () => T, name?: string): Deference<Forced<T>>;
export function deference(compute: () => unknown, name?: string): unknown {
  return new Lazy(compute, name);
}

/** Like `deference`, for an async function: readers share its promise, which is forgotten if it rejects. */
export function asyncDeference<T>(
  compute: () => Promise<T | Deference<T | Promise<T>>>,
  name?: string,
): Deference<Promise<T>>;
export function asyncDeference<T>(compute: () => Promise<T>, name?: string): Deference<Promise<Awaited<Forced<T>>>>;
export function asyncDeference(compute: () => Promise<unknown>, name?: string): unknown {
  return new Lazy(compute, name, ASYNC);
}

export function isDeference(value: unknown): value is Deference<unknown> {
  return typeof value === "object" && value !== null && STEP in value;
}

/** The value of a deference; anything else is returned as it is. */
export function force<T>(value: T | Deference<T>): T;
export function force<T>(value: T): Forced<T>;
export function force(value: unknown): unknown {
  return isDeference(value) ? value.value : value;
}
