// A build of 1,000 files with source maps, beside `tsc --noCheck` on the same text; then one change under --watch.
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { median, printTable, times } from "./support/measure.js";

const FILES = 1000;
const ROUNDS = 5;
const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "deference-bench-"));

const nameOf = (index) => `part${index % 25}/module${index}`;

/** TypeScript that both compilers read. Each module imports an earlier one. */
const sourceOf = (index, extension) => `import { Ledger as Parent } from "../${nameOf(index >> 1)}.${extension}";

export interface Entry { id: number; label: string; amounts: number[] }

/** Keeps the entries of account ${index}. */
export class Ledger<T extends Entry = Entry> {
  readonly #entries = new Map<number, T>();

  add(entry: T): this {
    if (this.#entries.has(entry.id)) throw new RangeError(\`Entry \${entry.id} is already in ledger ${index}\`);
    this.#entries.set(entry.id, entry);
    return this;
  }

  total(filter: (entry: T) => boolean = () => true): number {
    let sum = 0;
    for (const entry of this.#entries.values()) {
      if (filter(entry)) sum += entry.amounts.reduce((a, b) => a + b, 0);
    }
    return sum;
  }
}

export async function load(url: string, retries = 3): Promise<Parent> {
  try {
    const entries = (await (await fetch(url)).json()) as Entry[];
    return entries.reduce((ledger, { id, ...rest }) => ledger.add({ id: id ?? ${index}, ...rest }), new Parent());
  } catch (error) {
    if (retries === 0) throw error;
    return load(url, retries - 1);
  }
}
`;

function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

function timeBuild(args) {
  rmSync(join(folder, "out"), { recursive: true, force: true });
  const started = performance.now();
  execFileSync(process.execPath, args, { cwd: folder });
  const time = performance.now() - started;
  const maps = readdirSync(join(folder, "out"), { recursive: true }).filter((name) => name.endsWith(".js.map"));
  if (maps.length !== FILES) throw new Error(`${args[0]} wrote ${maps.length} maps`);
  return time;
}

/** From saving a file to the line that says its output is written. */
async function timeChanges(args) {
  const child = spawn(process.execPath, [...args, "--watch"], { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const took = [];
  const recompiled = new Set();
  try {
    await lines.next();
    for (let round = 0; round < ROUNDS; round++) {
      const started = performance.now();
      write(`def/${nameOf(500)}.def`, `${sourceOf(500, "def")}export const round = ${round};\n`);
      recompiled.add(/^Rebuilt (\d+)/.exec((await lines.next()).value)[1]);
      took.push(performance.now() - started);
    }
  } finally {
    child.kill("SIGKILL");
  }
  return { took, recompiled: [...recompiled].join(" or ") };
}

try {
  for (let index = 0; index < FILES; index++) {
    write(`def/${nameOf(index)}.def`, sourceOf(index, "def"));
    write(`ts/${nameOf(index)}.ts`, sourceOf(index, "js"));
  }
  const compilerOptions = {
    target: "esnext",
    module: "esnext",
    sourceMap: true,
    rootDir: "ts",
    outDir: "out",
    types: [],
  };
  write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["ts"] }));

  const ours = [inProject("dist/cli.cjs"), "build", "def", "-o", "out"];
  const theirs = [inProject("node_modules/typescript/bin/tsc"), "--noCheck"];
  const rounds = Array.from({ length: ROUNDS }, () => [timeBuild(theirs), timeBuild(ours)]);
  const changes = await timeChanges(ours);

  const tsc = median(rounds.map(([time]) => time));
  const row = (name, time, files) => [name, `${time.toFixed(0)} ms`, times(time / tsc), files];
  printTable(
    `A build of ${FILES} files, with maps`,
    ["command", "time", "over tsc", "files compiled"],
    [
      row("`tsc --noCheck`", tsc, FILES),
      row("`deference build`", median(rounds.map(([, time]) => time)), FILES),
      row("one change under `--watch`", median(changes.took), changes.recompiled),
    ],
  );
} finally {
  rmSync(folder, { recursive: true });
}
