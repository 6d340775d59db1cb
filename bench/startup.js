// The whole process of compiling one small file, and of running it, beside an empty Node process and Civet's command.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { median, printTable, times } from "./support/measure.js";

const ROUNDS = 41;
const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

// The same program in each language.
const DEFERENCE = `def area(shape) = match (shape) {
  { kind: "circle", r } => Math.PI * r ** 2,
  { kind: "square", side } => side * side,
  _ => 0,
}
export def areas(shapes) = [area(shape) for shape of shapes if shape.visible]
console.log("areas", areas([{ kind: "square", side: 3, visible: true }]))
`;
const CIVET = `function area(shape)
  switch shape
    { kind: "circle", r } then Math.PI * r ** 2
    { kind: "square", side } then side * side
    else 0
export function areas(shapes)
  area shape for shape of shapes when shape.visible
console.log "areas", areas [{ kind: "square", side: 3, visible: true }]
`;

const folder = mkdtempSync(join(tmpdir(), "deference-bench-"));
writeFileSync(join(folder, "small.def"), DEFERENCE);
writeFileSync(join(folder, "two.def"), 'import "./small.def"\n');
writeFileSync(join(folder, "small.civet"), CIVET);

const [deference, civet] = ["dist/cli.cjs", "node_modules/@danielx/civet/dist/civet"].map(inProject);
const commands = [
  { name: "node -e 0", args: ["-e", "0"], prints: "" },
  { name: "deference compile", args: [deference, "compile", "small.def"], prints: "function areas" },
  { name: "deference run", args: [deference, "run", "small.def"], prints: "areas [ 9 ]" },
  {
    name: "deference run",
    note: ", of a file that imports it",
    args: [deference, "run", "two.def"],
    prints: "areas [ 9 ]",
  },
  {
    name: "civet --js --compile",
    args: [civet, "--js", "--compile", "small.civet", "--output", "-"],
    prints: "function areas",
  },
  { name: "civet", args: [civet, "small.civet"], prints: "areas [ 9 ]" },
].map((command) => ({ ...command, took: [] }));

try {
  // They take turns, so that a busy moment slows them all.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, args, prints, took } of commands) {
      const started = performance.now();
      const output = execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
      took.push(performance.now() - started);
      if (!output.includes(prints)) throw new Error(`${name} printed:\n${output}`);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}

const overEmpty = (took) => times(median(took.map((ms, round) => ms / commands[0].took[round])));
printTable(
  "A small file, whole process",
  ["command", "time", "over `node -e 0`"],
  commands.map(({ name, note = "", took }) => [`\`${name}\`${note}`, `${median(took).toFixed(0)} ms`, overEmpty(took)]),
);
