import { dirname, relative, sep } from "node:path";
import type { ConfigFiles } from "../../modules/config/index.ts";

/** Whether the `sideEffects` of the package that holds `path` lets a bundler drop that module when nothing uses it. */
export function isFreeOfSideEffects(
  path: string,
  configs: ConfigFiles,
  owner = configs.packageOf(dirname(path)),
): boolean {
  const patterns = owner?.manifest.sideEffects;
  if (!owner || !Array.isArray(patterns)) return patterns === false;
  const name = relative(owner.folder, path).replaceAll(sep, "/");
  return !patterns.some((pattern) => globOf(String(pattern)).test(name));
}

/** As in webpack, a pattern with no slash matches in any folder. */
function globOf(pattern: string): RegExp {
  const whole = pattern.includes("/") ? pattern.replace(/^\.\//, "") : `**/${pattern}`;
  const source = whole.replace(/\*\*\/|\*\*|\{([^{}]*)\}|[^\w/]/g, (token, choices?: string) => {
    if (choices !== undefined)
      return `(?:${choices
        .split(",")
        .map((choice) => choice.replace(/\W/g, "\\$&"))
        .join("|")})`;
    return { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" }[token] ?? `\\${token}`;
  });
  return new RegExp(`^${source}$`, "s");
}
