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
  return configs.packageOf(dirname(path))?.manifest.type === "module" ? "esm" : kindByText(path, configs);
}

/** Whether tsc would turn the imports of this neighbour into calls of `require`. */
export function isWrittenForRequire(path: string, configs: ConfigFiles): boolean {
  if (!/\.tsx?$/.test(path) || configs.packageOf(dirname(path))?.manifest.type === "module") return false;
  return /^(?:commonjs|node)/i.test(configs.tsconfigOf(path)?.options.module ?? "");
}

function kindByText(path: string, configs: ConfigFiles): ModuleKind {
  if (!examined.has(configs)) examined.set(configs, new Map());
  const known = examined.get(configs)!;
  if (!known.has(path)) known.set(path, isCommonJs(path, configs) ? "commonjs" : "esm");
  return known.get(path)!;
}

/**
 * Node's own test. Nothing is run. In a package with no `type`, a script that uses nothing of CommonJS is left out:
 * it runs as a module too, and so keeps a name that a browser will load.
 */
function isCommonJs(path: string, configs: ConfigFiles): boolean {
  try {
    const text = readFileSync(path, "utf8");
    compileFunction(text, COMMONJS_NAMES);
    const isDeclared = configs.packageOf(dirname(path))?.manifest.type === "commonjs";
    return isDeclared || new RegExp(`\\b(?:${COMMONJS_NAMES.join("|")})\\b`).test(text);
  } catch {
    return false;
  }
}
