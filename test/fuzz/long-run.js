// npm run fuzz -- [--seed N] [--programs N] [--typed N] [--elements N] [--mutations N] [--modules N] [--trees N] [--texts N]
import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import { CHECKS } from "./checks.js";
import { search } from "./search.js";

const FULL_RUN = {
  programs: 100_000,
  typed: 50_000,
  elements: 20_000,
  mutations: 1_000_000,
  modules: 200_000,
  trees: 5_000,
  texts: 20_000,
};
/** Each batch has its own seed, so that a replay is short and one fault does not end the run. */
const BATCH = 500;
const MOST_FAULTS = 8;

function readOptions() {
  const options = Object.fromEntries(["seed", ...Object.keys(FULL_RUN)].map((name) => [name, { type: "string" }]));
  try {
    const given = Object.entries(parseArgs({ options }).values).map(([name, text]) => {
      if (!/^\d+$/.test(text)) throw new Error(`--${name} takes a whole number, not "${text}"`);
      return [name, Number(text)];
    });
    const { seed = randomInt(1e9), ...counts } = Object.fromEntries(given);
    return { seed, counts: Object.keys(counts).length > 0 ? counts : FULL_RUN };
  } catch (error) {
    console.error(
      `${error.message}\nOptions: ${Object.keys(options)
        .map((name) => `--${name} N`)
        .join(", ")}`,
    );
    return process.exit(2);
  }
}

const { seed: firstSeed, counts } = readOptions();
console.log(`seed ${firstSeed}`);
for (const [name, count] of Object.entries(counts)) {
  const started = performance.now();
  let [done, faults] = [0, 0];
  for (let seed = firstSeed; done < count && faults < MOST_FAULTS; seed++) {
    const { runs, report } = await search(CHECKS[name], { seed, count: Math.min(BATCH, count - done) });
    done += runs;
    if (!report) continue;
    faults++;
    process.exitCode = 1;
    console.log(`\n${report}\nReplay with: npm run fuzz -- --seed ${seed} --${name} ${runs}\n`);
  }
  console.log(`${name}: ${done} run, ${faults} failed, in ${Math.round((performance.now() - started) / 1000)} s`);
}
