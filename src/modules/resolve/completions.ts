// The files that a path may stand for, in the order in which each rule tries them.
import { extname, join } from "node:path";
import type { ConfigFiles } from "../config/index.ts";

const REQUIRE_ADDS = [".js", ".json", ".node"];

const TYPESCRIPT_ADDS = [".ts", ".tsx", ".js", ".jsx"];

/** TypeScript lets an import name the JavaScript that a source will become. */
const SOURCES_OF: Record<string, string[] | undefined> = {
  ".js": [".ts", ".tsx", ".jsx"],
  ".jsx": [".tsx", ".ts"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

const DECLARATIONS_OF: Record<string, string | undefined> = { ".js": ".d.ts", ".mjs": ".d.mts", ".cjs": ".d.cts" };

/** As `require` completes a path, and as Node completes a package's `main`. */
export function* requireCompletions(path: string, configs: ConfigFiles): Generator<string> {
  const asFile = (file: string): string[] => (namesFolder(file) ? [] : ["", ...REQUIRE_ADDS].map((end) => file + end));
  const asIndex = (folder: string): string[] => REQUIRE_ADDS.map((extension) => join(folder, `index${extension}`));
  yield* asFile(path);
  const main = configs.manifestIn(path)?.main;
  if (typeof main === "string") yield* [...asFile(join(path, main)), ...asIndex(join(path, main))];
  yield* asIndex(path);
}

/** As TypeScript completes a path. `suffixes` is its `moduleSuffixes`. No extension is ever completed to `.def`. */
export function* typescriptCompletions(path: string, configs: ConfigFiles, suffixes = [""]): Generator<string> {
  function asFile(file: string): string[] {
    if (namesFolder(file)) return [];
    const spell = (stem: string, extensions: string[] = []): string[] =>
      extensions.flatMap((extension) => suffixes.map((suffix) => stem + suffix + extension));
    return [file, ...spell(withoutExtension(file), SOURCES_OF[extname(file)]), ...spell(file, TYPESCRIPT_ADDS)];
  }
  yield* asFile(path);
  const { main, types } = configs.manifestIn(path) ?? {};
  for (const entry of [main, types]) {
    if (typeof entry !== "string" || isDeclarationFile(entry)) continue;
    yield* [...asFile(join(path, entry)), ...asFile(join(path, entry, "index"))];
  }
  yield* asFile(join(path, "index")).slice(1);
}

/** The declaration files that TypeScript would take for a path that has no code. */
export function declarationCompletions(path: string): string[] {
  const extension = DECLARATIONS_OF[extname(path)];
  return extension ? [withoutExtension(path) + extension] : [`${path}.d.ts`, join(path, "index.d.ts")];
}

/** Every path that one of the rules might complete to `file`. */
export function abbreviationsOf(file: string): string[] {
  const stem = withoutExtension(file);
  const outputs = Object.keys(SOURCES_OF).filter((output) => SOURCES_OF[output]?.includes(extname(file)));
  return [...new Set([file, ...outputs.map((output) => stem + output), stem, stem.replace(/[\\/]index$/, "")])];
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.[cm]?ts$/.test(path);
}

function namesFolder(path: string): boolean {
  return /[\\/]$/.test(path);
}

function withoutExtension(path: string): string {
  return path.slice(0, path.length - extname(path).length);
}
