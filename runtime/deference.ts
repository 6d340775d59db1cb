/// <reference lib="esnext.disposable" preserve="true" />
import { asyncDispose, dispose, type Cleanup } from "./disposal.ts";

/** Marks a deference from any copy of the runtime, and names the method by which copies force one another's. */
const STEP = /* @__PURE__ */ Symbol.for("deference.step");
const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

const PENDING = 0;
const RUNNING = 1;
const FORCED = 2;
const CLOSED = 3;
type State = typeof PENDING | typeof RUNNING | typeof FORCED | typeof CLOSED;

/** Ends an evaluation that `STEP` began: with the final result, or with `failed` to forget the attempt. */
type Settle = (failed: boolean, result?: unknown) => void;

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

// Pure, because bundlers otherwise keep any class that has a computed key.
const Lazy = /* @__PURE__ */ (() =>
  class Deference {
    #state: State = PENDING;
    #result: unknown;
    #compute: (() => unknown) | undefined;
    #name: string | undefined;
    #async: boolean | undefined;

    constructor(compute: () => unknown, name?: string, async?: boolean) {
      this.#compute = compute;
      this.#name = name;
      this.#async = async;
    }

    get value(): unknown {
      return this.#state === FORCED ? this.#result : evaluate(this);
    }

    get forced(): boolean {
      return this.#state === FORCED;
    }

    /** Evaluates one link of a chain, and leaves in `waiting` what to call when the chain's end is known. */
    [STEP](waiting: Settle[]): unknown {
      if (this.#state === FORCED) return this.#result;
      if (this.#state !== PENDING) this.#refuse();
      const compute = this.#compute!;
      this.#state = RUNNING;
      waiting.push((failed, result) => {
        if (this.#state === CLOSED) return;
        this.#state = failed ? PENDING : FORCED;
        this.#compute = failed ? compute : undefined;
        this.#result = result;
      });
      if (!this.#async) return compute();

      const promise: Promise<unknown> = (compute() as Promise<unknown>)
        .then((result) => (force(result) === promise ? this.#refuse() : force(result)))
        .catch((error: unknown) => {
          // Every deference that collapsed into this one shares the promise, so each forgets it.
          for (const settle of waiting) settle(true);
          throw error;
        });
      return promise;
    }

    #refuse(): never {
      const problem = this.#state === CLOSED ? "is closed" : "needs its own value";
      throw new DeferenceError(`Deference ${this.#name ? `"${this.#name}" ` : ""}${problem}`);
    }

    close(): unknown {
      const result = this.#result;
      this.#state = CLOSED;
      this.#result = this.#compute = undefined;
      // The reader has seen a rejection already, and there is nothing to dispose.
      return this.#async && result ? (result as Promise<unknown>).then(release, () => {}) : release(result);
    }

    [dispose](): unknown {
      return this.close();
    }

    [asyncDispose](): unknown {
      return this.close();
    }

    toJSON(): unknown {
      return this.value;
    }

    [INSPECT](_depth: number, options: object, inspect: (value: unknown, options: object) => string): string {
      const state = this.#state === CLOSED ? "<closed>" : "<pending>";
      return `Deference { ${this.forced ? inspect(this.#result, options) : state} }`;
    }
  })();

/** Follows a chain of deferences in a loop, so that its length costs no stack. */
function evaluate(value: unknown): unknown {
  const waiting: Settle[] = [];
  let failed = true;
  try {
    while (isDeference(value)) value = (value as unknown as InstanceType<typeof Lazy>)[STEP](waiting);
    failed = false;
    return value;
  } finally {
    for (const settle of waiting) settle(failed, failed ? undefined : value);
  }
}

function release(value: unknown): unknown {
  const resource = value as Partial<Record<symbol | "close", Cleanup>> | undefined;
  const method = resource?.[dispose] ?? resource?.[asyncDispose] ?? resource?.close;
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
  return new Lazy(compute, name, true);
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
