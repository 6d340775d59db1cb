// How fast `compile` is, with a source map, beside other compilers. Each sample comes from a process that loads one
// compiler, so that none pays for another's garbage.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compilers } from "./support/compilers.js";
import { denseSource, realJavaScript, realTypeScript } from "./support/corpus.js";
import { measureApart, median, printTable, times } from "./support/measure.js";

const PROCESSES = 3;
const WARM_UP_MS = 2000;
const TIMED_MS = 1000;

/** The mean time of a round, so that garbage collection counts. */
function meanTime(round, milliseconds) {
  const start = performance.now();
  let rounds = 0;
  for (; performance.now() - start < milliseconds; rounds++) round();
  return (performance.now() - start) / rounds;
}

async function sample(name, file) {
  const { sources, typed } = JSON.parse(readFileSync(file, "utf8"));
  const compile = await compilers[name]();
  // The results are kept until the next round, as a build would keep them.
  const results = [];
  const round = () => sources.forEach((source, index) => (results[index] = compile(source, typed)));
  const start = performance.now();
  round();
  const first = performance.now() - start;
  meanTime(round, WARM_UP_MS);
  return { first, warm: meanTime(round, TIMED_MS) };
}

/** The peers cannot read the dialect, so they get `forPeers`. They take turns, so that a busy moment hits them all. */
function measure(folder, { sources, forPeers = sources, typed = false }) {
  const [ours, theirs] = [sources, forPeers].map((each, index) => {
    const file = join(folder, `${index}.json`);
    writeFileSync(file, JSON.stringify({ sources: each, typed }));
    return file;
  });
  const turns = Array.from({ length: PROCESSES }, () =>
    Object.keys(compilers).map((name) =>
      measureApart(import.meta.filename, name, name === "Deference" ? ours : theirs),
    ),
  );
  const medians = (key) => turns[0].map((_, index) => median(turns.map((turn) => turn[index][key])));
  return { first: medians("first"), warm: medians("warm") };
}

async function report() {
  const dense = denseSource(300);
  const inputs = [
    { title: "JavaScript (acorn, rollup)", sources: realJavaScript() },
    { title: "TypeScript (zod)", sources: realTypeScript(), typed: true },
    { title: "Dense in dialect forms", sources: [dense], forPeers: [(await compilers.Deference())(dense).code] },
  ];
  const folder = mkdtempSync(join(tmpdir(), "deference-bench-"));
  let measured;
  try {
    measured = inputs.map((input) => measure(folder, input));
  } finally {
    rmSync(folder, { recursive: true });
  }
  const table = (title, key, show) => {
    const rows = inputs.map((input, row) => {
      const size = input.sources.reduce((sum, source) => sum + source.length, 0);
      const [ours, ...peers] = measured[row][key];
      const cells = peers.map((ms) => `${show(ms, size)} (${times(ms / ours)})`);
      return [`${input.title}, ${Math.round(size / 1000)} KB`, show(ours, size), ...cells];
    });
    printTable(`${title}; in brackets, a peer's time over ours`, ["input", ...Object.keys(compilers)], rows);
  };
  table("Source to code and source map, once warm", "warm", (ms, size) => `${(size / ms / 1000).toFixed(1)} MB/s`);
  table("The first compile in a process, loading aside", "first", (ms) => `${Math.round(ms)} ms`);
}

const [name, file] = process.argv.slice(2);
if (name) console.log(JSON.stringify(await sample(name, file)));
else await report();
