// How fast compiled code runs, beside the same thing written by hand.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { compile } from "../dist/index.js";
import * as byHand from "./programs/by-hand.js";
import { printTable, race, times } from "./support/measure.js";

const source = readFileSync(new URL("programs/forms.def", import.meta.url), "utf8");
const { code } = compile(source, { runtime: import.meta.resolve("../dist/runtime.js") });
const compiled = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const SIZE = 100_000;
const numbers = Array.from({ length: SIZE }, (_, n) => n % 1000);
const users = numbers.map((n) => ({ name: `user ${n}`, age: n % 90, active: n % 3 !== 0 }));

const EVENTS = [
  (n) => ({ type: "key", key: n % 4 === 0 ? "q" : "Enter" }),
  (n) => ({ type: "click", at: [(n % 7) - 1, n] }),
  (n) => ({ type: "scroll", by: n }),
  () => ({ type: "focus" }),
  () => null,
];
const events = numbers.map((n, index) => EVENTS[(index * 7 + (index >> 3)) % EVENTS.length](n));

const rows = [
  ["reading a forced `deference` name", "readName", numbers],
  ["a block with `defer`", "cleanUp", numbers],
  ["`match`", "matchEvents", events],
  ["a comprehension", "comprehend", users],
  ["a range", "count", SIZE],
].map(([title, name, input]) => {
  const [otherName, other] = byHand.alternatives[name] ?? [];
  const contenders = { ours: () => compiled[name](input), byHand: () => byHand[name](input) };
  if (other) contenders.other = () => other(input);
  for (const run of Object.values(contenders)) assert.deepEqual(run(), contenders.byHand());

  const best = race(contenders, { rounds: other ? 40 : 400, warmUp: 300 });
  const each = `${((best.ours / SIZE) * 1e6).toFixed(2)} ns`;
  return [title, each, times(best.ours / best.byHand), other ? `${otherName}: ${times(best.other / best.byHand)}` : ""];
});
printTable(
  "Compiled code; ratios are time over that of hand-written code",
  ["form", "each", "ours", "beside it"],
  rows,
);
