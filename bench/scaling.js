// Ten times the input should take about ten times as long. Each sample comes from a process of its own.
import { compilers } from "./support/compilers.js";
import { denseSource, FORMS_PER_UNIT, realJavaScript } from "./support/corpus.js";
import { measureApart, median, printTable, times } from "./support/measure.js";

const PROCESSES = 5;

const inputs = {
  javascript(megabytes) {
    const [acorn] = realJavaScript();
    const unit = `{\n${acorn.replace(/^export \{.*$/m, "")}\n}\n`;
    return unit.repeat(Math.round(1e6 / unit.length) * megabytes);
  },
  forms: (thousands) => denseSource(Math.round(1000 / FORMS_PER_UNIT) * thousands),
};

const [compiler, input, scale] = process.argv.slice(2);
if (compiler) {
  const run = await compilers[compiler]();
  const source = inputs[input](Number(scale));
  run(source);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  // The mean, and not the best, so that small inputs pay their share of garbage collection.
  const rounds = compiler === "Deference" ? 100 / Number(scale) : 0;
  for (let round = 0; round < rounds; round++) run(source);
  const start = performance.now();
  for (let round = 0; round < rounds; round++) run(source);
  console.log(JSON.stringify({ megabytes, ms: (performance.now() - start) / rounds }));
} else {
  const measure = (...args) => measureApart(import.meta.filename, ...args);
  const rows = [
    ["JavaScript, 1 MB to 10 MB", "javascript"],
    ["1,000 forms to 10,000", "forms"],
  ].map(([title, name]) => {
    const pairs = Array.from({ length: PROCESSES }, () => ["1", "10"].map((each) => measure("Deference", name, each)));
    const [small, large] = [0, 1].map((index) => ({
      ms: median(pairs.map((pair) => pair[index].ms)),
      megabytes: median(pairs.map((pair) => pair[index].megabytes)),
    }));
    const babel = name === "javascript" ? ` (Babel: ${Math.round(measure("Babel", name, "10").megabytes)} MB)` : "";
    return [
      title,
      `${small.ms.toFixed(1)} ms`,
      `${large.ms.toFixed(1)} ms`,
      times(large.ms / small.ms),
      `${Math.round(large.megabytes)} MB${babel}`,
    ];
  });
  printTable("Ten times the input", ["input", "small", "large", "growth", "peak memory, large"], rows);
}
