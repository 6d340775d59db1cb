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
  const [ours, theirs] = [compiled, byHand].map((module) => () => module[name](input));
  assert.deepEqual(ours(), theirs());
  const best = race({ ours, theirs }, { rounds: 400, warmUp: 300 });
  const cells = [title, `${((best.ours / SIZE) * 1e6).toFixed(2)} ns`, times(best.ours / best.theirs)];
  if (!other) return [...cells, ""];

  // Timed apart, because its garbage empties the caches for whoever runs next.
  assert.deepEqual(other(input), theirs());
  const { alternative } = race({ alternative: () => other(input) }, { warmUp: 300 });
  return [...cells, `${otherName}: ${times(alternative / best.theirs)}`];
});
printTable(
  "Compiled code; ratios are time over that of hand-written code",
  ["form", "each", "ours", "beside it"],
  rows,
);
