// How fast `compile` is, with a source map, beside other compilers.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compilers } from "./support/compilers.js";
import { denseSource, layoutSource, realJavaScript, realTypeScript } from "./support/corpus.js";
import { printTable, times } from "./support/measure.js";
import { contend, takeTurns } from "./support/turns.js";

async function sample(name, file) {
  const { sources, typed } = JSON.parse(readFileSync(file, "utf8"));
  const compile = await compilers[name]();
  // The results are kept until the next round, as a build would keep them.
  const results = [];
  const round = () => sources.forEach((source, index) => (results[index] = compile(source, typed)));
  const start = performance.now();
  round();
  contend(round, { first: performance.now() - start });
}

/** The peers cannot read the dialect, so they get `forPeers`. */
function measure(folder, { sources, forPeers = sources, typed = false }) {
  const [ours, theirs] = [sources, forPeers].map((each, index) => {
    const file = join(folder, `${index}.json`);
    writeFileSync(file, JSON.stringify({ sources: each, typed }));
    return file;
  });
  const contenders = Object.keys(compilers).map((name) => [name, name === "Deference" ? ours : theirs]);
  return takeTurns(import.meta.filename, contenders, { warmUp: 2000, turn: 200, turns: 7 });
}

async function report() {
  const compile = await compilers.Deference();
  const inDialect = (title, source) => ({ title, sources: [source], forPeers: [compile(source).code] });
  const inputs = [
    { title: "JavaScript (acorn, rollup)", sources: realJavaScript() },
    { title: "TypeScript (zod)", sources: realTypeScript(), typed: true },
    inDialect("Dense in dialect forms", denseSource(300)),
    inDialect("Layouts alone", layoutSource(200)),
  ];
  const folder = mkdtempSync(join(tmpdir(), "deference-bench-"));
  const measured = [];
  try {
    for (const input of inputs) measured.push(await measure(folder, input));
  } finally {
    rmSync(folder, { recursive: true });
  }
  const names = Object.keys(compilers);
  const table = (title, cell) => {
    const rows = inputs.map((input, row) => {
      const size = input.sources.reduce((sum, source) => sum + source.length, 0);
      const cells = names.map((_, index) => cell(measured[row], index, size));
      const shown = cells.map(([figure, ratio], index) => (index === 0 ? figure : `${figure} (${times(ratio)})`));
      return [`${input.title}, ${Math.round(size / 1000)} KB`, ...shown];
    });
    printTable(`${title}; in brackets, a peer's time over ours`, ["input", ...names], rows);
  };
  table("Source to code and source map, once warm", ({ time, ratio }, index, size) => [
    `${(size / time(index) / 1000).toPrecision(2)} MB/s`,
    ratio(index, 0),
  ]);
  table("The first compile in a process, loading aside", ({ fact }, index) => [
    `${Math.round(fact(index, "first"))} ms`,
    fact(index, "first") / fact(0, "first"),
  ]);
}

const [name, file] = process.argv.slice(2);
await (name ? sample(name, file) : report());
