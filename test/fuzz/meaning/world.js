// What a generated program can call. The compiled program and the evaluator each get a world of their own.
export const KEYS = ["a", "b", "a b"];
export const VALUES = [0, 1, 1, 2, -1, 2.5, "a", "", true, false, null, undefined, NaN, 1n];

class Oops extends Error {
  name = "Oops";
  constructor(a) {
    super();
    this.a = a;
  }
}

/** Messages are left out, and nothing is forced. */
function show(value, depth = 0) {
  const inner = (part) => (depth > 3 ? "…" : show(part, depth + 1));
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return Object.is(value, -0) ? "-0" : String(value);
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  if (value instanceof Uint8Array) return `bytes ${value.byteOffset}: ${value.join()}`;
  if (value instanceof Promise) return "a promise";
  if ("forced" in value) return "a deference";
  if (value.name === "SuppressedError") return `${inner(value.error)} over ${inner(value.suppressed)}`;
  if (value.name === "MatchError") return `MatchError(${inner(value.value)})`;
  const entries = Object.keys(value).filter((key) => KEYS.includes(key));
  return `${value instanceof Error ? value.name : ""}{${entries.map((key) => `${key}: ${inner(value[key])}`).join(", ")}}`;
}

function createWorld(note, waiting, kept) {
  const rounds = new Map();
  const box = {};
  const delegate = { a: "delegate" };
  for (const key of ["m0", "m1", "m2"])
    delegate[key] = Object.assign(
      function (...args) {
        return note("forwarded", [this.a, ...args]);
      },
      { a: key },
    );

  class Base {
    static a = "class";
    a = "instance";
    static inherited() {
      return this.a;
    }
    inherited() {
      return this.a;
    }
  }

  return {
    Base,
    Oops,
    known: { one: 1, none: null, Oops, Bytes: Uint8Array },
    bytes: (...values) => Uint8Array.from(values),
    log: note,
    pick: (value, result) => (note("pick", value), result),
    box: (value) => note("box", [value, box])[1],
    delegate: (value) => (note("delegate", value), delegate),
    keep: (work) => void kept.push(work),
    all: (source) => [...source],
    more: (id) => rounds.set(id, (rounds.get(id) ?? 0) + 1).get(id) % 3 !== 0,
    watched(object) {
      const read = new Set();
      const get = (_, key) => (read.has(key) && note("read again", key), read.add(key), object[key]);
      return new Proxy(object, { get });
    },
    raise(error) {
      throw error;
    },
    resource: (id, fails) => ({
      [Symbol.dispose]() {
        note("dispose", id);
        if (fails === 1) throw new Oops(id);
      },
    }),
    /** Settles once nothing else can run. */
    later(id, value, fails) {
      const promise = new Promise((resolve, reject) =>
        waiting.push(() => (fails ? reject(new Oops(note("reject", id))) : resolve(note("resolve", [id, value])[1]))),
      );
      promise.catch(() => {});
      return promise;
    },
    *items(id, ...values) {
      try {
        for (const value of values) yield note(`item of ${id}`, value);
      } finally {
        note("closed", id);
      }
    },
    take(generator, count, throws) {
      for (let round = 0; round < count; round++) note("next", Object.values(generator.next(round)));
      return Object.values(throws ? generator.throw(new Oops(count)) : generator.return(count));
    },
    async takeAsync(generator, count, throws) {
      for (let round = 0; round < count; round++) note("next", Object.values(await generator.next(round)));
      return Object.values(await (throws ? generator.throw(new Oops(count)) : generator.return(count)));
    },
  };
}

/** Runs `program(world)`, which gives a promise, and then the closures that it kept. Gives the log. */
export async function observe(program) {
  const log = [];
  const waiting = [];
  const kept = [];
  const note = (label, value) => (log.push(`${label}: ${show(value)}`), value);

  // A program may drop a promise that fails. That is part of what it does, and must not end the search.
  const noteUnhandled = (error) => note("unhandled", [error]);
  process.on("unhandledRejection", noteUnhandled);

  let ended = false;
  program(createWorld(note, waiting, kept))
    .catch((error) => note("uncaught", [error]))
    .then(() => (ended = true));
  for (;;) {
    await new Promise(setImmediate);
    if (ended || waiting.length === 0) break;
    waiting.shift()();
  }
  note("ended", ended);

  for (const work of kept.slice(0, 20)) {
    try {
      note("kept", typeof work === "function" ? work() : work.value);
    } catch (error) {
      note("kept threw", error);
    }
  }
  await new Promise(setImmediate);
  process.off("unhandledRejection", noteUnhandled);
  return log;
}
