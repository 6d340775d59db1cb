// A Deference among code that knows nothing of it: comparers, stores, freezers and polyfills.
import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { deference } from "../../dist/runtime.js";
import { logs, RUNTIME } from "./harness.js";

logs(
  "two deferences are not deeply equal, and comparing computes neither",
  `import { isDeepStrictEqual as equal } from "node:util"
  const a = deference to 1, b = deference to 2
  log(equal(a, b), equal({ a }, { a }), a.forced, b.forced); a.value, b.value; log(equal(a, b), Object.keys(a))`,
  [false, true, false, false, false, []],
);

test("a test runner tells two deferences apart", () => {
  expect(deference(() => 1)).not.toEqual(deference(() => 2));
});

const STORE = `const store = (target) => new Proxy(target, {
  get(target, key, receiver) {
    const value = Reflect.get(target, key, receiver)
    return value && typeof value === "object" ? store(value) : value
  },
  set: () => fail("read-only"),
});`;

logs(
  "through proxies, it is the same deference",
  `import { inspect } from "node:util"; import { force } from "deference/runtime"; ${STORE}
  const d = deference to log(7), seen = store(store({ d })).d
  log(seen.forced, inspect(seen), seen.value, d.forced, d.value, force(seen), JSON.stringify(seen), (deference to seen).value)
  seen.close()
  log(thrown(() => d.value))`,
  [7, false, "Deference { <pending> }", 7, true, 7, 7, "7", 7, "DeferenceError"],
);

logs(
  "frozen to any depth, it still remembers and closes",
  `${STORE} def freeze(value) {
    for (const key of Reflect.ownKeys(value)) if (Object(value[key]) === value[key]) freeze(value[key])
    return Object.freeze(value)
  }
  let runs = 0
  const d = freeze(deference to ++runs)
  log(store(d).value, d.value, d.forced, d.close(), d.forced)`,
  [1, 1, true, undefined, false],
);

logs("closing while it runs keeps it closed", `const d = deference to (d.close(), 1); log(d.value, d.forced)`, [
  1,
  false,
]);

describe("on an engine that gets its disposal symbols from a late polyfill", () => {
  const { code } = transformSync(readFileSync(new URL(RUNTIME), "utf8"), { format: "iife", globalName: "runtime" });
  const seen = (steps) => {
    const context = createContext({ TextDecoder, TextEncoder });
    runInContext(
      `Symbol = Object.assign(Symbol.bind(), { for: Symbol.for, iterator: Symbol.iterator });${code}`,
      context,
    );
    const program = `const early = runtime.deference(() => ({ [Symbol.dispose]: () => "released" }));
      Symbol.dispose = Symbol(); Symbol.asyncDispose = Symbol(); ${steps}`;
    return runInContext(program, context);
  };

  test("a deference made before it answers to them, and uses them", () => {
    expect(seen("early.value; early[Symbol.dispose]()")).toBe("released");
    expect(seen("early.value; early[Symbol.asyncDispose]()")).toBe("released");
    expect(seen("`${early.then} ${early instanceof Object} ${early}`")).toBe("undefined true [object Object]");
  });

  test("a deferred statement among `using` declarations answers to them", () => {
    expect(seen("runtime.disposable(() => 'ran')[Symbol.dispose]()")).toBe("ran");
  });
});
