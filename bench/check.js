// The whole process of `deference check` on TypeScript 7 and 6, beside tsc on the same code as .ts files.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compile } from "../dist/index.js";
import { median, printTable, times } from "./support/measure.js";

const ROUNDS = 5;
const SIZES = [1, 200];
const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const moduleText = (index) => `${index > 0 ? `import { total as before } from "./m${index - 1}.def"\n` : ""}
export type Shape = { kind: "circle"; radius: number } | { kind: "box"; sides: [number, number] }

export def area(shape: Shape): number = match (shape) {
  { kind: "circle", radius } => Math.PI * radius ** 2,
  { kind: "box", sides: [width, height] } => width * height,
}

export class Drawing {
  readonly shapes: Shape[] = []
  deference largest = Math.max(...[area(shape) for shape of this.shapes])

  def add(self, text: string): this {
    defer self.shapes.sort((a, b) => area(a) - area(b))
    const radius = Number(JSON.parse(text)) extenuate { SyntaxError => 0 }
    self.shapes.push({ kind: "circle", radius })
    return self
  }
}

export def total(texts: string[]): number {
  const drawing = texts.reduce((all, text) => all.add(text), new Drawing())
  return drawing.largest${index > 0 ? " + before(texts)" : ""}
}
`;

const parent = mkdtempSync(join(tmpdir(), "deference-bench-"));

/** With `plain`, each module is a .ts file that holds the compiler's TypeScript output. */
function project(size, typescript, plain) {
  const folder = mkdtempSync(join(parent, "p"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(inProject(`node_modules/${typescript}`), join(folder, "node_modules/typescript"), "junction");
  symlinkSync(inProject(""), join(folder, "node_modules/deference"), "junction");
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "preserve", target: "es2022" };
  const contentMappers = plain ? undefined : [{ package: "deference", extensions: [".def"] }];
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, contentMappers }));
  for (let index = 0; index < size; index++) {
    const text = plain ? compile(moduleText(index), { output: "ts" }).code.replace('.def"', '"') : moduleText(index);
    writeFileSync(join(folder, `m${index}.${plain ? "ts" : "def"}`), text);
  }
  return folder;
}

function timeOf({ cwd, args }) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stdout}${stderr}`);
  return performance.now() - start;
}

const versionOf = (name) => JSON.parse(readFileSync(inProject(`node_modules/${name}/package.json`), "utf8")).version;
const [SIX, SEVEN] = ["typescript", "typescript-7"];
const [CHECK, TSC] = [[inProject("dist/cli.cjs"), "check"], ["node_modules/typescript/bin/tsc"]];

try {
  for (const size of SIZES) {
    const commands = [
      ["deference check", SIX, false, CHECK],
      ["deference check", SEVEN, false, CHECK],
      ["tsc --runExternalCode", SEVEN, false, [...TSC, "--runExternalCode"]],
      ["tsc, on the output as .ts", SIX, true, TSC],
      ["tsc, on the output as .ts", SEVEN, true, TSC],
    ].map(([name, typescript, plain, args]) => ({ name, typescript, args, cwd: project(size, typescript, plain) }));
    // They take turns, so that a busy moment hits them all.
    const rounds = Array.from({ length: ROUNDS }, () => commands.map(timeOf));
    const medians = commands.map((_, index) => median(rounds.map((round) => round[index])));
    printTable(
      `Checking ${size} ${size === 1 ? "module" : "modules"}`,
      ["command", "TypeScript", "median", "against `check` on 6"],
      commands.map(({ name, typescript }, index) => [
        name,
        versionOf(typescript),
        `${medians[index].toFixed(0)} ms`,
        times(medians[index] / medians[0]),
      ]),
    );
  }
} finally {
  rmSync(parent, { recursive: true, force: true });
}
