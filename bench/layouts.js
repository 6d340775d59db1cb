// Layouts beside hand-written code, binary-parser (which only decodes) and restructure.
//
//   node bench/layouts.js [case] [decode | encode]
import { deepStrictEqual } from "node:assert";
import { CASES } from "./programs/formats.js";
import { measureApart, median, printTable, race, times } from "./support/measure.js";

/** V8 decides anew in each process where to allocate the decoded objects, and that can double the time. */
const PROCESSES = 5;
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

/** Nanoseconds for each record, in the best round. */
function measure(name, direction, contender) {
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
  const { best } = race({ best: round }, { rounds: contender === "restructure" ? 3 : 30, warmUp: 200 });
  if (direction === "encode") deepStrictEqual(Buffer.from(globalThis.result), bytes);
  else deepStrictEqual(like(value, globalThis.result), value);
  return (best * 1e6) / (calls * format.records);
}

/** Each contender has processes to itself, so that none pays for another's garbage, or shares its call sites. */
function rowOf(name, direction) {
  const entered = Object.keys(CONTENDERS[direction]);
  const rounds = Array.from({ length: PROCESSES }, () =>
    entered.map((contender) => measureApart(import.meta.filename, name, direction, contender)),
  );
  const took = Object.fromEntries(entered.map((who, index) => [who, median(rounds.map((round) => round[index]))]));
  const ratios = PEERS.map((peer) => (peer in took ? times(took.encumber / took[peer]) : "–"));
  return [`${direction} ${CASES[name].title}`, `${took.encumber.toFixed(1)} ns`, ...ratios];
}

const [asked, way, contender] = process.argv.slice(2);
if (contender) console.log(measure(asked, way, contender));
else {
  const rows = (way ? [way] : Object.keys(CONTENDERS)).flatMap((direction) =>
    (asked ? [asked] : Object.keys(CASES)).map((name) => rowOf(name, direction)),
  );
  printTable("Layouts; ratios are our time over the other's", ["work", "each record", ...PEERS], rows);
}
