import { execFile } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const cli = join(root, "dist/cli.js");

/** The supported versions of TypeScript, and the packages that hold them here. */
export const versions = [
  ["7", "typescript-7"],
  ["6", "typescript"],
  ["5.9", "typescript-5.9"],
];

const parent = realpathSync(mkdtempSync(join(tmpdir(), "deference-types-")));
afterAll(() => rmSync(parent, { recursive: true, force: true }));

/** A folder outside the checkout. Objects are written as JSON, and `packages` links names to those installed here. */
export function project(files, packages = {}) {
  const folder = mkdtempSync(join(parent, "p "));
  const place = (name) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    return join(folder, name);
  };
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(place(name), content.constructor === Object ? JSON.stringify(content) : content);
  }
  for (const [name, installed] of Object.entries(packages)) {
    symlinkSync(join(root, "node_modules", installed), place(`node_modules/${name}`), "junction");
  }
  return folder;
}

/** The files of a folder of the checkout, as `project` takes them. */
export function filesOf(folder, wanted = /\.(def|[jt]s|json)$/) {
  const names = readdirSync(join(root, folder), { recursive: true }).filter((name) => wanted.test(name));
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(root, folder, name), "utf8")]));
}

export function node(cwd, ...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, maxBuffer: 1 << 26 }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Runs `deference check`, and lists its diagnostics as "file:line:column code". */
export async function check(cwd, ...paths) {
  const { code, stderr } = await node(cwd, cli, "check", ...paths);
  const found = [...stderr.matchAll(/^(\S.*?:\d+:\d+): (?:error|warning)\[(.+?)\]/gm)];
  return { code, output: stderr, found: found.map(([, place, name]) => `${place} ${name}`) };
}

/** Where an argument lacks a property, TypeScript 7 gives the code of that reason. This gives back the marked code. */
export function asMarked(found, marked) {
  const ofArgument = (place) => marked.find((each) => [`${place} TS2345`, `${place} TS2684`].includes(each));
  return found.map((each) => ofArgument(each.replace(/ TS27(39|40|41)$/, "")) ?? each);
}

/** The lines that end in `// error CODE` or `// warning code`, as "file:line CODE". */
export function markedErrors(files) {
  return Object.entries(files).flatMap(([name, text]) =>
    text.split("\n").flatMap((line, index) => {
      const code = /\/\/ (?:error|warning) (\S+)$/.exec(line)?.[1];
      return code ? [`${name}:${index + 1} ${code}`] : [];
    }),
  );
}
