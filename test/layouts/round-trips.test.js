// The rule of encoding: what `encode` returns decodes to the value that it was given, or else it throws an EncumberError.
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { EncumberError } from "../../dist/runtime.js";
import { hex, load } from "./harness.js";
import { PRELUDE, RandomTangles } from "./random-tangles.js";

const FIRST = Number(process.env.LAYOUT_FIRST_SEED ?? 0);
const SEEDS = Number(process.env.LAYOUT_SEEDS ?? 500);
const REFUSALS = ["size-named-early", "field-not-yet-read", "circular-field", "invalid-raw"];

async function compiled(source) {
  try {
    return await load(PRELUDE + source);
  } catch (error) {
    if (error.diagnostics?.every(({ code, severity }) => severity === "warning" || REFUSALS.includes(code)))
      return null;
    throw error;
  }
}

/** Undefined for the one failure that is allowed. */
function attempt(action) {
  try {
    return { result: action() };
  } catch (error) {
    if (!(error instanceof EncumberError) || error.message.includes("\n")) throw error;
    return undefined;
  }
}

/** Returns the bytes, unless the value is refused. */
function checkRule(L, type, value) {
  const wire = attempt(() => L.encode(value))?.result;
  if (!wire) return undefined;
  try {
    const read = structuredClone(L.decode(wire));
    if (!type.same(value, read)) throw new Error(`It decodes to ${inspect(read, { depth: 9 })}`);
    return wire;
  } catch (error) {
    throw new Error(`${inspect(value, { depth: 9 })} is encoded as ${hex(wire)}. ${error.message}`, { cause: error });
  }
}

async function explore(seed, tally) {
  const random = new RandomTangles(seed * 7919);
  const type = random.all();
  const source = random.declarations.join("");
  try {
    const L = (await compiled(source))?.[type.text];
    if (!L) return;
    tally.layouts++;
    for (let round = 0; round < 40; round++) {
      const noise = Uint8Array.from({ length: random.below(12) }, () => random.below(4));
      let wire = round % 2 ? checkRule(L, type, type.make()) : attempt(() => structuredClone(L.decode(noise))) && noise;
      // An edited value keeps the counts, offsets and pools that it was decoded with, and they are now stale.
      for (let edits = 0; wire && edits < 4; edits++) {
        tally.values++;
        const again = checkRule(L, type, L.decode(wire));
        if (again) tally.rewritten++;
        else if (process.env.LAYOUT_STRICT && wire !== noise) L.encode(L.decode(wire));
        const edited = checkRule(L, type, type.edit(L.decode(wire)));
        if (edited) tally.edited++;
        wire = edited ?? wire;
      }
    }
  } catch (error) {
    tally.faults.push(`seed ${seed}\n${source}${error.cause ? error.message : error.stack}`);
  }
}

test("whatever is encoded decodes to what was given", { timeout: 600_000 }, async () => {
  const tally = { layouts: 0, values: 0, rewritten: 0, edited: 0, faults: [] };
  for (let seed = FIRST; seed < FIRST + SEEDS; seed++) await explore(seed, tally);
  if (process.env.LAYOUT_SEEDS) console.log({ ...tally, faults: tally.faults.length });
  // The shortest faults are the easiest to follow.
  expect(
    tally.faults
      .toSorted((a, b) => a.length - b.length)
      .slice(0, 8)
      .join("\n\n"),
  ).toBe("");
  // An encoder that refused everything would keep the rule too.
  expect(tally.layouts).toBeGreaterThan(SEEDS / 2);
  expect(tally.edited).toBeGreaterThan(SEEDS * 5);
  expect(tally.rewritten).toBeGreaterThan(tally.values * 0.95);
});
