// Layouts whose fields depend on each other at random. Most values do not fit them, and that must be all that goes wrong.
import { deepStrictEqual } from "node:assert";
import { expect, test } from "vitest";
import { EncumberError } from "../../dist/runtime.js";
import { load } from "./harness.js";
import { RandomLayouts } from "./random-layouts.js";

const LAYOUTS = Number(process.env.LAYOUT_SEEDS ?? 600);
const REFUSALS = ["size-named-early", "field-not-yet-read", "circular-field"];
const PRELUDE = "def weigh(x) = typeof x === 'number' ? x % 4 : (x?.length ?? 0) % 4\n";

function tangle(random) {
  const names = Array.from({ length: 3 + random.below(4) }, (_, index) => `f${index}`);
  const integers = [];
  const sometimes = (odds, text) => (random.below(odds) === 0 ? text() : "");
  const fields = names.map((name, index) => {
    const earlier = () => random.pick(names.slice(0, index)) ?? "1";
    const count = () => random.pick(integers) ?? "1";
    const length = () => random.pick([count, count, count, () => `weigh(${earlier()})`, () => "u8"])();
    const condition = sometimes(4, () => ` if weigh(${earlier()}) > 0`);
    const operand = () =>
      random.pick([earlier, () => random.pick(names), () => (index > 0 ? `raw(${earlier()})` : "1")])();
    const where = sometimes(6, () => ` where weigh(${name}) + weigh(${earlier()}) < 6`);
    if (index === 0 || random.below(5) < 2) {
      const value = sometimes(3, () => ` = weigh(${operand()}) * ${random.pick([1, 1, 64])}`);
      const text = `${name}: ${random.pick(["u8", "varint"])}${condition}${value}${where}`;
      integers.push(name);
      return { text, make: () => random.below(3) };
    }
    const isText = random.below(2) === 0;
    const sized = () => `${isText ? "ascii" : "u8"}[${length()}]`;
    const type = random.pick([
      sized,
      sized,
      () => `match (weigh(${earlier()})) { 0 => ${sized()}, _ => ${sized()} }`,
    ])();
    const value = sometimes(
      5,
      () => ` = ${isText ? '"a".repeat' : "Array"}(weigh(${operand()}))${isText ? "" : ".fill(1)"}`,
    );
    const make = (size = random.pick([0, 1, 1, 2, 2, 130])) => (isText ? "a".repeat(size) : Array(size).fill(1));
    return { text: `${name}: ${type}${sometimes(5, () => ` within ${count()}`)}${condition}${value}${where}`, make };
  });
  return {
    source: `export encumber L {\n${fields.map(({ text }) => `  ${text},\n`).join("")}}`,
    /** The fields that no rule can derive. */
    given: names.filter((name, index) => !integers.includes(name) && !fields[index].text.includes(" = ")),
    make: () => Object.fromEntries(fields.map(({ make }, index) => [names[index], make()])),
  };
}

async function compiled(source) {
  try {
    return (await load(PRELUDE + source)).L;
  } catch (error) {
    if (error.diagnostics?.every(({ code }) => REFUSALS.includes(code))) return null;
    throw new Error(source, { cause: error });
  }
}

function roundTrips(L, value, given) {
  let wire;
  try {
    wire = L.encode(value);
  } catch (error) {
    if (error instanceof EncumberError) return false;
    throw error;
  }
  const decoded = L.decode(wire);
  for (const key of given) if (decoded[key] !== undefined) deepStrictEqual(decoded[key], value[key]);
  return true;
}

test("whatever is encoded can be decoded, to what was given", async () => {
  let encoded = 0;
  for (let seed = 0; seed < LAYOUTS; seed++) {
    const { source, make, given } = tangle(new RandomLayouts(seed * 7919));
    const L = await compiled(source);
    for (const value of L ? Array.from({ length: 20 }, make) : []) {
      try {
        encoded += roundTrips(L, value, given);
      } catch (cause) {
        throw new Error(`${source}\n${JSON.stringify(value)}`, { cause });
      }
    }
  }
  expect(encoded).toBeGreaterThan(LAYOUTS);
});
