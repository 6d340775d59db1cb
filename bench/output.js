// How fast compiled code runs, beside the same thing written by hand.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { compile } from "../dist/index.js";
import { printTable, times } from "./support/measure.js";
import { contend, takeTurns } from "./support/turns.js";

const source = readFileSync(new URL("programs/forms.def", import.meta.url), "utf8");
const { code } = compile(source, { runtime: import.meta.resolve("../dist/runtime.js") });
const compiled = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const byHand = await import("./programs/by-hand.js");
const SIZE = 20_000;
const numbers = Array.from({ length: SIZE }, (_, n) => n % 1000);
const users = numbers.map((n) => ({ name: `user ${n}`, age: n % 90, active: n % 3 !== 0 }));

const groups = numbers.map((n) => users.slice(n, n + 4));

const EVENTS = [
  (n) => ({ type: "key", key: n % 4 === 0 ? "q" : "Enter" }),
  (n) => ({ type: "click", at: [(n % 7) - 1, n] }),
  (n) => ({ type: "scroll", by: n }),
  () => ({ type: "focus" }),
  () => null,
];
const events = numbers.map((n, index) => EVENTS[(index * 7 + (index >> 3)) % EVENTS.length](n));

const lines = numbers.map((n) => [`GET /users/${n} HTTP/1.1`, `limit=${n}`, `note ${n}`][n % 3]);
const packets = numbers.map((n) => Uint8Array.from({ length: 2 + (n % 5) }, (_, index) => (n + index) % 3));

/** For each export of the two programs, its title and its input. */
const WORK = {
  firstRead: ["make a `deference to` and read it once", numbers],
  readName: ["read a `deference` name again", numbers],
  firstField: ["make an object and read its `deference` field once", numbers],
  firstSubclassField: ["the same, in a class that extends another", numbers],
  laterField: ["read a `deference` field again", numbers],
  firstProperty: ["make an object literal and read its `deference` property once", numbers],
  cleanUp: ["a block with `defer`", numbers],
  matchEvents: ["`match`, returned", events],
  matchOperand: ["`match` as an operand", numbers],
  blockValues: ["`match` with a block and a `continue`", numbers],
  bindingIs: ["an `is` that binds", events],
  templates: ["template patterns", lines],
  regexes: ["regular expression patterns", lines],
  typedArrays: ["`Uint8Array [ … ]` patterns", packets],
  computedKeys: ["a pattern with a computed key", users],
  extenuateOperand: ["`extenuate` as an operand, with no error", numbers],
  comprehend: ["a comprehension over 20,000 items", users],
  comprehendOperand: ["a comprehension over 4 items, as an operand", groups],
  comprehendArgument: ["the same, as a method's argument", groups],
  comprehendObject: ["an object comprehension over 4 items", groups],
  count: ["a range", SIZE],
  countFractions: ["a range with a fractional step", SIZE],
};

const contenders = (name) => ({ ours: compiled[name], plain: byHand[name], other: byHand.alternatives[name]?.[1] });

// With a name and a contender, this file is the process that times that one.
const [asked, contender] = process.argv.slice(2);
if (contender) {
  const [run, input] = [contenders(asked)[contender], WORK[asked][1]];
  contend(() => (globalThis.result = run(input)));
} else {
  const rows = [];
  for (const name of asked ? [asked] : Object.keys(WORK)) rows.push(await rowOf(name));
  printTable(
    "Compiled code; ratios are time over that of hand-written code",
    ["work", "each", "ours", "beside it"],
    rows,
  );
}

async function rowOf(name) {
  const [title, input] = WORK[name];
  const entered = Object.entries(contenders(name)).filter(([, run]) => run);
  for (const [, run] of entered) assert.deepEqual(run(input), byHand[name](input));
  const calls = entered.map(([who]) => [name, who]);
  const { time, ratio } = await takeTurns(import.meta.filename, calls, { heats: 5, warmUp: 200, turn: 20, turns: 9 });
  const beside = byHand.alternatives[name] ? `${byHand.alternatives[name][0]}: ${times(ratio(2, 1))}` : "";
  return [title, `${((time(0) / SIZE) * 1e6).toFixed(1)} ns`, times(ratio(0, 1)), beside];
}
