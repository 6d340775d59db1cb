// Ten times the input should take about ten times as long.
import { compilers } from "./support/compilers.js";
import { denseSource, FORMS_PER_UNIT, realJavaScript } from "./support/corpus.js";
import { printTable, times } from "./support/measure.js";
import { contend, takeTurns } from "./support/turns.js";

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

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");
const arms = (thousands) =>
  `export def f(x) = match (x) {\n${lines(1000 * thousands, (n) => `{ id: ${n}, v } => v,`)}\n}\n`;
const fields = (hundreds) => `encumber L {\n${lines(50 * hundreds, (n) => `n${n}: u8, f${n}: u16[n${n}],`)}\n}\n`;

const INPUTS = [
  { title: "JavaScript, 1 MB to 10 MB", make: javascript, peer: "oxc" },
  { title: "the same in one function", make: (scale) => inFunction(javascript(scale)), peer: "oxc" },
  { title: "one array of objects, 1 MB to 10 MB", make: table, peer: "oxc" },
  { title: "1,000 forms to 10,000", make: forms },
  { title: "the same in one function", make: (scale) => inFunction(forms(scale)) },
  { title: "one `match`, 1,000 arms to 10,000", make: arms },
  { title: "one layout, 100 fields to 1,000", make: fields },
];

async function sample(compiler, input, scale) {
  const compile = await compilers[compiler]();
  const source = INPUTS[input].make(scale);
  const round = () => (globalThis.result = compile(source));
  round();
  contend(round, { megabytes: process.resourceUsage().maxRSS / 1024 });
}

async function measure(compiler, input) {
  const sizes = ["1", "10"].map((scale) => [compiler, String(input), scale]);
  const { time, ratio, fact } = await takeTurns(import.meta.filename, sizes, { warmUp: 2500, turn: 400, turns: 7 });
  return {
    small: time(0),
    large: time(1),
    growth: times(ratio(1, 0)),
    memory: `${Math.round(fact(1, "megabytes"))} MB`,
  };
}

async function report() {
  const rows = [];
  for (const [index, { title, peer }] of INPUTS.entries()) {
    const { small, large, growth, memory } = await measure("Deference", index);
    const other = peer && (await measure(peer, index));
    const beside = other ? `${other.growth}, ${other.memory}` : "";
    rows.push([title, `${small.toFixed(1)} ms`, `${large.toFixed(1)} ms`, growth, memory, beside]);
  }
  const header = ["input", "small", "large", "growth", "peak memory, large", "oxc's growth and memory"];
  printTable("Ten times the input", header, rows);
}

const [compiler, input, scale] = process.argv.slice(2);
await (compiler ? sample(compiler, Number(input), Number(scale)) : report());
