// Packs the project once for a test run, and installs the tarball outside the checkout.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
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
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const INSTALL = ["install", "--prefer-offline", "--no-audit", "--no-fund"];

const TOOLS = [
  "vite",
  "vitest",
  "@vitest/coverage-v8",
  "rollup",
  "rolldown",
  "esbuild",
  "webpack",
  "typescript",
  "prettier",
  "eslint",
  "@eslint/js",
  "typescript-eslint",
  "@types/node",
];

/** Gives a folder the project's own copies of the tools that it lacks, which is much quicker than installing them. */
export function linkTools(folder) {
  for (const tool of TOOLS) {
    const link = join(folder, "node_modules", tool);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(join(ROOT, "node_modules", tool), link);
  }
}

/** Copies what a commit of the working tree would hold, without needing git. Each line of .gitignore is `name` or `*end`. */
export function copySources(to) {
  const ignored = [".git", ...readFileSync(join(ROOT, ".gitignore"), "utf8").split(/\s+/)];
  const isIgnored = (name) =>
    ignored.some((line) => (line.startsWith("*") ? name.endsWith(line.slice(1)) : name === line));
  cpSync(ROOT, to, { recursive: true, filter: (path) => path === ROOT || !isIgnored(basename(path)) });
}

export function setup(project) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "deference-pack-")));
  const [checkout, user] = [join(folder, "checkout"), join(folder, "user")];
  const npm = (args, cwd) => execFileSync("npm", args, { cwd, encoding: "utf8", stdio: "pipe" });
  const remove = () => rmSync(folder, { recursive: true, force: true });
  try {
    // Packing rebuilds dist, which other tests are using, so it happens in a copy.
    copySources(checkout);
    symlinkSync(join(ROOT, "node_modules"), join(checkout, "node_modules"));
    npm(["pack"], checkout);
    const tarball = readdirSync(checkout).find((name) => name.endsWith(".tgz"));

    mkdirSync(user);
    writeFileSync(join(user, "package.json"), "{}");
    npm([...INSTALL, join(checkout, tarball)], user);
    linkTools(user);
  } catch (error) {
    remove();
    throw error;
  }
  project.provide("packages", { packed: join(user, "node_modules/deference"), linked: checkout });
  return remove;
}
