// Layouts beside hand-written code, binary-parser (which only decodes) and restructure.
//
//   node bench/layouts.js [case] [decode | encode]
import { deepStrictEqual } from "node:assert";
import { CASES } from "./programs/formats.js";
import { printTable, times } from "./support/measure.js";
import { contend, takeTurns } from "./support/turns.js";

/** A round is long enough to hold its share of garbage collection. */
const BYTES_IN_A_ROUND = 2_000_000;

const CONTENDERS = {
  decode: {
    encumber:
      ({ layout }) =>
      (bytes) =>
        layout.decode(bytes),
    "by hand": ({ decode }) => decode,
    "binary-parser":
      ({ parser }) =>
      (bytes) =>
        parser.parse(bytes),
    restructure:
      ({ struct }) =>
      (bytes) =>
        struct.fromBuffer(bytes),
  },
  encode: {
    encumber:
      ({ layout }) =>
      (value) =>
        layout.encode(value),
    "by hand": ({ encode }) => encode,
    restructure:
      ({ struct }) =>
      (value) =>
        struct.toBuffer(value),
  },
};
const PEERS = Object.keys(CONTENDERS.decode).slice(1);

/** Only the fields that `model` has, since binary-parser keeps its lengths. */
function like(model, value) {
  if (typeof model !== "object") return value;
  const entries = Object.entries(model).map(([key, part]) => [key, like(part, value[key])]);
  return Array.isArray(model) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

function sample(name, direction, contender) {
  const format = CASES[name];
  const run = CONTENDERS[direction][contender](format);
  const value = format.make(format.records);
  const bytes = Buffer.from(format.layout.encode(value));
  const given = direction === "encode" ? value : bytes;
  const calls = Math.ceil(BYTES_IN_A_ROUND / bytes.length);

  // Each result is kept until the next, so that V8 cannot skip making it.
  const round = () => {
    for (let call = 0; call < calls; call++) globalThis.result = run(given);
  };
  round();
  if (direction === "encode") deepStrictEqual(Buffer.from(globalThis.result), bytes);
  else deepStrictEqual(like(value, globalThis.result), value);
  contend(round, { records: calls * format.records });
}

async function rowOf(name, direction) {
  const entered = Object.keys(CONTENDERS[direction]);
  const calls = entered.map((contender) => [name, direction, contender]);
  const { time, ratio, fact } = await takeTurns(import.meta.filename, calls, {
    heats: 5,
    warmUp: 300,
    turn: 40,
    turns: 7,
  });
  const ratios = PEERS.map((peer) => (entered.includes(peer) ? times(ratio(0, entered.indexOf(peer))) : "–"));
  return [`${direction} ${CASES[name].title}`, `${((time(0) * 1e6) / fact(0, "records")).toFixed(1)} ns`, ...ratios];
}

const [asked, way, contender] = process.argv.slice(2);
if (contender) sample(asked, way, contender);
else {
  const rows = [];
  for (const direction of way ? [way] : Object.keys(CONTENDERS)) {
    for (const name of asked ? [asked] : Object.keys(CASES)) rows.push(await rowOf(name, direction));
  }
  printTable("Layouts; ratios are our time over the other's", ["work", "each record", ...PEERS], rows);
}
