// Layouts against binary-parser (which only decodes), restructure, and hand-written DataView code as the limit.
import { deepStrictEqual } from "node:assert";
import { CASES } from "./programs/formats.js";
import { measureApart, median, printTable, times } from "./support/measure.js";

const ROUNDS = 11;
/** V8 decides anew in each process where to allocate the decoded objects, and that can triple the time. */
const PROCESSES = 7;

/** Only the fields that `model` has, since binary-parser keeps its lengths. */
function like(model, value) {
  if (typeof model !== "object") return value;
  const entries = Object.entries(model).map(([key, part]) => [key, like(part, value[key])]);
  return Array.isArray(model) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

const CONTENDERS = {
  decode: {
    encumber: ({ layout }, bytes) => layout.decode(bytes),
    "binary-parser": ({ parser }, bytes) => parser.parse(bytes),
    restructure: ({ struct }, bytes) => struct.fromBuffer(bytes),
    "by hand, unchecked": ({ decode }, bytes) => decode(bytes),
  },
  encode: {
    encumber: ({ layout }, value) => layout.encode(value),
    restructure: ({ struct }, value) => struct.toBuffer(value),
    "by hand, unchecked": ({ encode }, value) => encode(value),
  },
};

/** The median time in milliseconds, after as many rounds to warm up. */
function measure(name, direction, contender) {
  const subject = CASES[name];
  const run = CONTENDERS[direction][contender];
  const given = direction === "encode" ? subject.make() : subject.layout.encode(subject.make());
  const took = [];
  for (let round = 0; round < 2 * ROUNDS; round++) {
    const start = performance.now();
    for (let call = 0; call < subject.calls; call++) run(subject, given);
    took.push(performance.now() - start);
  }
  if (direction === "encode") deepStrictEqual(run(subject, given), subject.layout.encode(given));
  else deepStrictEqual(like(subject.make(), run(subject, given)), subject.make());
  return median(took.slice(ROUNDS));
}

/** Each contender has processes to itself, so that none pays for another's garbage. */
function cells(name, direction, columns) {
  const samples = columns.map((each) =>
    each in CONTENDERS[direction]
      ? Array.from({ length: PROCESSES }, () => measureApart(import.meta.filename, name, direction, each))
      : null,
  );
  const [own] = samples;
  const range = `${Math.min(...own).toFixed(1)} to ${Math.max(...own).toFixed(1)}`;
  const others = samples.slice(1).map((other) => (other ? times(median(other) / median(own)) : "–"));
  return [`${median(own).toFixed(1)} ms (${range})`, ...others];
}

if (process.argv.length > 2) console.log(measure(...process.argv.slice(2)));
else {
  const columns = Object.keys(CONTENDERS.decode);
  const rows = Object.entries(CASES).flatMap(([name, { title }]) =>
    Object.keys(CONTENDERS).map((direction) => [`${direction} ${title}`, ...cells(name, direction, columns)]),
  );
  printTable("Layouts; a peer's time over ours", ["work", ...columns], rows);
}
