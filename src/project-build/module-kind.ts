import { readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { compileFunction } from "node:vm";

/** A source is compiled, JavaScript is copied with its specifiers brought up to date, and an asset is copied. */
export type ModuleKind = "source" | "esm" | "commonjs" | "asset";

const COMMONJS_NAMES = ["exports", "require", "module", "__filename", "__dirname"];

export interface Manifest {
  name?: unknown;
  type?: unknown;
}

export function kindOf(path: string): ModuleKind {
  const extension = extname(path);
  if ([".def", ".ts", ".mts"].includes(extension)) return "source";
  if (extension === ".mjs") return "esm";
  if (extension === ".cjs") return "commonjs";
  if (extension !== ".js") return "asset";
  return packageOf(dirname(path)).type !== "module" && isCommonJs(path) ? "commonjs" : "esm";
}

/** The package.json that governs a folder. */
export function packageOf(folder: string): Manifest {
  return manifestIn(folder) ?? (dirname(folder) === folder ? {} : packageOf(dirname(folder)));
}

export function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8").trim()) as Manifest;
  } catch {
    return undefined;
  }
}

/** Node's own test, less the scripts that use nothing of CommonJS and so run as modules too. Nothing is run. */
function isCommonJs(path: string): boolean {
  try {
    const text = readFileSync(path, "utf8");
    compileFunction(text, COMMONJS_NAMES);
    return new RegExp(`\\b(?:${COMMONJS_NAMES.join("|")})\\b`).test(text);
  } catch {
    return false;
  }
}
