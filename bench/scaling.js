// Ten times the input should take about ten times as long. Each figure comes from a process of its own.
import { execFileSync } from "node:child_process";
import { compilers } from "./support/compilers.js";
import { denseSource, FORMS_PER_UNIT, realJavaScript } from "./support/corpus.js";
import { printTable, times } from "./support/measure.js";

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
  const measure = (...args) =>
    JSON.parse(execFileSync(process.execPath, [import.meta.filename, ...args], { encoding: "utf8" }));
  const rows = [
    ["JavaScript, 1 MB to 10 MB", "javascript"],
    ["1,000 forms to 10,000", "forms"],
  ].map(([title, name]) => {
    const [small, large] = [measure("Deference", name, "1"), measure("Deference", name, "10")];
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
