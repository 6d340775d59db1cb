// How fast `compile` is, with a source map, beside other compilers.
import { compile } from "../dist/index.js";
import { compilers } from "./support/compilers.js";
import { denseSource, realJavaScript, realTypeScript } from "./support/corpus.js";
import { printTable, race, times } from "./support/measure.js";

const names = Object.keys(compilers);
const loaded = await Promise.all(names.map((name) => compilers[name]()));

/** The peers cannot read the dialect, so they get `forPeers`. Speed is by the size of `sources` for all. */
function row(title, sources, { typed = false, forPeers = sources } = {}) {
  const contenders = names.map((name, index) => [
    name,
    () => (name === "Deference" ? sources : forPeers).forEach((source) => loaded[index](source, typed)),
  ]);
  const best = race(Object.fromEntries(contenders), { rounds: 7 });
  const size = sources.reduce((sum, source) => sum + source.length, 0);
  const cell = (name) => {
    const speed = `${(size / best[name] / 1000).toFixed(1)} MB/s`;
    return name === "Deference" ? speed : `${speed} (${times(best[name] / best.Deference)})`;
  };
  return [`${title}, ${Math.round(size / 1000)} KB`, ...names.map(cell)];
}

const dense = denseSource(300);
printTable(
  "Source to code and source map; in brackets, a peer's time over ours",
  ["input", ...names],
  [
    row("JavaScript (acorn, rollup)", realJavaScript()),
    row("TypeScript (zod)", realTypeScript(), { typed: true }),
    row("Dense in dialect forms", [dense], { forPeers: [compile(dense).code] }),
  ],
);
