import { readFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { compileFunction } from "node:vm";
import type { ConfigFiles } from "../config/index.ts";
import { isSource } from "../translate/extensions.ts";

/** A source must be translated, "esm" and "commonjs" are JavaScript that Node loads, and an asset is anything else. */
export type ModuleKind = "source" | "esm" | "commonjs" | "asset";

const COMMONJS_NAMES = ["exports", "require", "module", "__filename", "__dirname"];

/** A package's entry may be large and often imported. What is known of it lasts as long as the configuration does. */
const examined = new WeakMap<ConfigFiles, Map<string, ModuleKind>>();

export function kindOf(path: string, configs: ConfigFiles): ModuleKind {
  const extension = extname(path);
  if (isSource(path)) return "source";
  if (extension === ".mjs") return "esm";
  if (extension === ".cjs") return "commonjs";
  if (extension !== ".js") return "asset";
  return configs.packageOf(dirname(path))?.manifest.type !== "module" ? kindByText(path, configs) : "esm";
}

function kindByText(path: string, configs: ConfigFiles): ModuleKind {
  if (!examined.has(configs)) examined.set(configs, new Map());
  const known = examined.get(configs)!;
  if (!known.has(path)) known.set(path, isCommonJs(path) ? "commonjs" : "esm");
  return known.get(path)!;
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
