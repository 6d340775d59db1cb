import { deepStrictEqual } from "node:assert";
import { expect, test } from "vitest";
import { EncumberError } from "../../dist/runtime.js";
import { hex, load, through } from "./harness.js";
import { RandomLayouts } from "./random-layouts.js";

const SEEDS = Array.from({ length: Number(process.env.LAYOUT_SEEDS ?? 150) }, (_, seed) => seed * 7919);

/** Decodes the `deference` fields too. Bad data is the one failure that is allowed. */
function outcomeOf(decode) {
  try {
    return { value: structuredClone(decode()) };
  } catch (error) {
    if (!(error instanceof EncumberError)) throw error;
    return { error };
  }
}

function cutAtRandom(random, data) {
  const chunks = [];
  const longest = random.pick([4, 40, 400]);
  for (let at = 0; at < data.length;) chunks.push(data.subarray(at, (at += random.below(longest))));
  return chunks;
}

test.each(SEEDS)("the layout of seed %d", async (seed) => {
  const random = new RandomLayouts(seed);
  const type = random.layout(1 + random.below(3));
  const source = `import { crc32 } from "deference/runtime"\n${random.declarations.join("")}`;
  const L = (await load(source))[type.text];
  const samples = random.times(3, type.make);

  for (const { given, decoded, bytes } of samples) {
    const wire = L.encode(given);
    expect(hex(wire), source).toBe(hex(bytes));
    deepStrictEqual(structuredClone(L.decode(wire)), decoded);
  }

  const wire = Uint8Array.from(samples[0].bytes);
  const survivors = [...wire.keys()].filter(
    (size) => !(outcomeOf(() => L.decode(wire.subarray(0, size))).error?.offset <= size),
  );
  expect(survivors, source).toEqual([]);

  const all = Uint8Array.from(samples.flatMap(({ bytes }) => bytes));
  const streamed = await through(L.decoder(), cutAtRandom(random, all));
  deepStrictEqual(structuredClone(streamed), { values: samples.map(({ decoded }) => decoded) });

  for (let round = 0; round < 40; round++) {
    const damaged = wire.slice();
    for (let left = 1 + random.below(3); left > 0; left--)
      damaged[random.below(wire.length)] = random.pick([0, 0x80, 0xff, random.below(256)]);
    const { value, error } = outcomeOf(() => L.read(damaged).value);
    // Whatever is accepted can be written again, and means the same then.
    if (value) deepStrictEqual(L.encode(L.decode(L.encode(value))), L.encode(value));
    if (round >= 3) continue;
    const stream = await through(L.decoder(), cutAtRandom(random, damaged));
    const first = stream.values.length > 0 ? outcomeOf(() => stream.values[0]) : stream;
    deepStrictEqual([first.value, first.error?.path, first.error?.offset], [value, error?.path, error?.offset]);
  }
});
