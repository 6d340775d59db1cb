// Finds a Chromium that runs on this machine.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync } from "node:zlib";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

const MODULES = fileURLToPath(new URL("../../node_modules", import.meta.url));
const ARCHIVES = join(MODULES, "@sparticuz/chromium/bin");

/** Playwright's launch options for the browser that `CHROMIUM` names, or else one on `PATH`, or else the one from npm. */
export function findChromium() {
  if (process.env.CHROMIUM) return { executablePath: process.env.CHROMIUM };
  return fromPath() ?? fromPackage();
}

const runs = (path, env) => spawnSync(path, ["--version"], { env }).status === 0;

function fromPath() {
  const paths = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  // Ubuntu's `chromium-browser` may be a script that only asks for the browser to be installed.
  const executablePath = paths.find((path) => existsSync(path) && runs(path));
  return executablePath && { executablePath };
}

/** For a machine that has only Node. The package holds a build for x64 Linux, with its libraries and fonts. */
function fromPackage() {
  if (process.platform !== "linux" || process.arch !== "x64" || !existsSync(ARCHIVES)) return undefined;
  const folder = join(MODULES, `.cache/chromium-${statSync(join(ARCHIVES, "chromium.br")).size}`);
  if (!existsSync(folder)) unpack(folder);
  const executablePath = join(folder, "chromium");
  const env = { ...process.env, LD_LIBRARY_PATH: join(folder, "lib"), FONTCONFIG_PATH: folder };
  return runs(executablePath, env) ? { executablePath, env } : undefined;
}

/** Test files run side by side, so the folder appears whole or not at all. The package's own unpacking does not. */
function unpack(folder) {
  mkdirSync(join(MODULES, ".cache"), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const inflate = (name) => brotliDecompressSync(readFileSync(join(ARCHIVES, `${name}.br`)));
  writeFileSync(join(draft, "chromium"), inflate("chromium"), { mode: 0o755 });
  for (const name of ["al2023", "fonts", "swiftshader"]) {
    execFileSync("tar", ["-x", "-C", draft], { input: inflate(`${name}.tar`) });
  }
  writeFileSync(
    join(draft, "fonts.conf"),
    `<fontconfig><dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir></fontconfig>`,
  );
  try {
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!existsSync(folder)) throw error;
  }
}
