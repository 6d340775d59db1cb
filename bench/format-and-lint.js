// The CPU time of Prettier and of ESLint on real packages' sources as .def files, beside the same files as .ts.
// It fails unless both names give the same text and the same findings.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { median, printTable, times } from "./support/measure.js";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const PACKAGES = ["@tanstack/query-core", "rxjs", "zod"];
const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const versionOf = (name) => JSON.parse(readFileSync(inProject(`node_modules/${name}/package.json`), "utf8")).version;

/** The .ts project does not load our plugins, so their start-up counts against them. */
const configs = (isDef) => ({
  ".prettierrc": JSON.stringify({ plugins: isDef ? ["deference/prettier"] : [] }),
  "eslint.config.mjs": `
    import js from "@eslint/js";
    import tseslint from "typescript-eslint";
    ${isDef ? `import deference from "deference/eslint";` : ""}
    export default [
      js.configs.recommended,
      ...tseslint.configs.strict,
      ...tseslint.configs.stylistic,
      ${isDef ? `{ ...tseslint.configs.eslintRecommended, files: ["**/*.def"] }, deference.configs.recommended` : ""}
    ];`,
});

const TOOLS = [
  { name: "prettier", args: ["node_modules/prettier/bin/prettier.cjs", "src"], result: (text) => [text] },
  {
    name: "eslint",
    args: ["node_modules/eslint/bin/eslint.js", "--format", "json", "src"],
    result: (json) => JSON.parse(json).flatMap(({ messages }) => messages.map((message) => JSON.stringify(message))),
  },
];

const parent = mkdtempSync(join(tmpdir(), "deference-bench-"));

const sourcesOf = (name) =>
  readdirSync(inProject(`node_modules/${name}/src`), { recursive: true }).filter((path) =>
    /(?<!\.d|\.test)\.ts$/.test(path),
  );

function project(name, extension) {
  const folder = mkdtempSync(join(parent, "p"));
  for (const tool of ["deference", "prettier", "eslint", "@eslint/js", "typescript-eslint"]) {
    const link = join(folder, "node_modules", tool);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(inProject(tool === "deference" ? "" : `node_modules/${tool}`), link, "junction");
  }
  for (const [file, text] of Object.entries(configs(extension === "def"))) writeFileSync(join(folder, file), text);
  for (const [index, path] of sourcesOf(name).entries()) {
    // Numbers keep the files in one order, whatever their extension.
    cpSync(inProject(`node_modules/${name}/src/${path}`), join(folder, `src/${index}.${extension}`));
  }
  return folder;
}

/** Has a process write its CPU time, in microseconds, as it ends. A busy machine disturbs that less than the clock. */
const TIMER = `data:text/javascript,process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  console.error(user + system);
})`;

async function run({ name, args, result }, cwd) {
  const { stdout, stderr } = await new Promise((resolve) => {
    const options = { cwd, maxBuffer: Infinity };
    // ESLint exits with 1 when it finds something.
    execFile(process.execPath, ["--import", TIMER, ...args], options, (_, stdout, stderr) =>
      resolve({ stdout, stderr }),
    );
  });
  if (!Number(stderr) || !stdout) throw new Error(`${name} failed:\n${stderr}`);
  return { time: Number(stderr) / 1000, result: result(stdout) };
}

async function row(name, tool, folders) {
  // The two run at once, so that a busy moment hits both.
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await Promise.all(folders.map((folder) => run(tool, folder))));
  const [wanted, found] = rounds[0].map(({ result }) => result);
  if (wanted.join("\n") !== found.join("\n")) throw new Error(`${tool.name} treats ${name} differently as .def`);
  const [ts, def] = folders.map((_, index) => median(rounds.map((round) => round[index].time)));
  const alike = tool.name === "eslint" ? `${found.length} findings` : `${Buffer.byteLength(found[0])} bytes`;
  return [
    `${name} ${versionOf(name)}`,
    sourcesOf(name).length,
    `${tool.name} ${versionOf(tool.name)}`,
    alike,
    `${ts.toFixed(0)} ms`,
    `${def.toFixed(0)} ms`,
    times(def / ts),
  ];
}

try {
  const rows = [];
  for (const name of PACKAGES) {
    const folders = [project(name, "ts"), project(name, "def")];
    for (const tool of TOOLS) rows.push(await row(name, tool, folders));
  }
  printTable("Formatting and linting", ["sources", "files", "tool", "alike in both", ".ts", ".def", "ratio"], rows);
} finally {
  rmSync(parent, { recursive: true, force: true });
}
