import { execFileSync } from "node:child_process";

const WARM_UP_MS = 1000;

/**
 * The best time of each contender, in milliseconds. They take turns, so that a busy moment hits them all, and the
 * best of many rounds is kept, since noise only ever adds time.
 */
export function race(contenders, { rounds = 15, warmUp = WARM_UP_MS } = {}) {
  const entries = Object.entries(contenders);
  for (const [, run] of entries) for (const end = performance.now() + warmUp; performance.now() < end;) run();
  const best = Object.fromEntries(entries.map(([name]) => [name, Infinity]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of entries) {
      const start = performance.now();
      run();
      best[name] = Math.min(best[name], performance.now() - start);
    }
  }
  return best;
}

export function printTable(title, header, rows) {
  console.log(`\n### ${title}\n`);
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
}

export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs a benchmark's own file again with `args`, and gives the JSON that it prints. */
export function measureApart(file, ...args) {
  return JSON.parse(execFileSync(process.execPath, [file, ...args], { encoding: "utf8" }));
}
