// Ten times the input should take about ten times as long. Each sample comes from a process of its own.
import { compilers } from "./support/compilers.js";
import { denseSource, FORMS_PER_UNIT, realJavaScript } from "./support/corpus.js";
import { measureApart, median, printTable, times } from "./support/measure.js";

const PROCESSES = 3;

/** How many times the small input a process compiles, first to warm up and then against the clock. */
const WORK = 40;

function javascript(megabytes) {
  const [acorn] = realJavaScript();
  const unit = `{\n${acorn.replace(/^export \{.*$/m, "")}\n}\n`;
  return unit.repeat(Math.round(1e6 / unit.length) * megabytes);
}

const forms = (thousands) => denseSource(Math.round(1000 / FORMS_PER_UNIT) * thousands);
const inFunction = (source) => `(function () {\n${source.replaceAll(/^export /gm, "")}\n})();\n`;

function table(megabytes) {
  const row = (n) => `{ id: ${n}, name: "row ${n}", tags: ["a", "b"], size: [${n % 97}, 2.5] },\n`;
  return `export default [\n${Array.from({ length: 15_000 * megabytes }, (_, n) => row(n)).join("")}];\n`;
}

const INPUTS = [
  { title: "JavaScript, 1 MB to 10 MB", make: javascript, peer: "oxc" },
  { title: "the same in one function", make: (scale) => inFunction(javascript(scale)), peer: "oxc" },
  { title: "one array of objects, 1 MB to 10 MB", make: table, peer: "oxc" },
  { title: "1,000 forms to 10,000", make: forms },
  { title: "the same in one function", make: (scale) => inFunction(forms(scale)) },
];

async function sample(compiler, input, scale) {
  const compile = await compilers[compiler]();
  const source = INPUTS[input].make(scale);
  compile(source);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  // The mean, and not the best, so that small inputs pay their share of garbage collection.
  const rounds = WORK / scale;
  for (let round = 0; round < rounds; round++) compile(source);
  const start = performance.now();
  for (let round = 0; round < rounds; round++) compile(source);
  return { megabytes, ms: (performance.now() - start) / rounds };
}

function measure(compiler, input) {
  const pairs = Array.from({ length: PROCESSES }, () =>
    ["1", "10"].map((scale) => measureApart(import.meta.filename, compiler, String(input), scale)),
  );
  const [small, large] = [0, 1].map((index) => median(pairs.map((pair) => pair[index].ms)));
  const memory = `${Math.round(median(pairs.map((pair) => pair[1].megabytes)))} MB`;
  return { small, large, growth: times(large / small), memory };
}

const [compiler, input, scale] = process.argv.slice(2);
if (compiler) console.log(JSON.stringify(await sample(compiler, Number(input), Number(scale))));
else {
  const rows = INPUTS.map(({ title, peer }, index) => {
    const { small, large, growth, memory } = measure("Deference", index);
    const other = peer && measure(peer, index);
    const beside = other ? `${other.growth}, ${other.memory}` : "";
    return [title, `${small.toFixed(1)} ms`, `${large.toFixed(1)} ms`, growth, memory, beside];
  });
  const header = ["input", "small", "large", "growth", "peak memory, large", "oxc's growth and memory"];
  printTable("Ten times the input", header, rows);
}
