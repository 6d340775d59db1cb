// The line at the top of a bundle that gives it what its modules had from Node.
import type { BundleOptions } from "../options.ts";

/** The function that turns a path from the bundle's folder into an absolute one. */
export const BESIDE_BUNDLE = "$besideBundle";

/** The function that gives the `require` of a file, by its path from the bundle's folder. */
export const REQUIRE_AT = "$requireAt";

const BUNDLE_META = "$bundleMeta";

/** A script has no `import.meta`, so for Node esbuild is told what to write in its place. */
export function replacementsFor({ format, platform }: BundleOptions): Record<string, string> {
  if (format === "esm" || platform !== "node") return {};
  return Object.fromEntries(
    ["url", "dirname", "filename"].map((key) => [`import.meta.${key}`, `${BUNDLE_META}.${key}`]),
  );
}

/** Empty if the bundle, whose text is `code`, needs nothing. A minifier keeps our names, since they are free in it. */
export function preambleFor({ format, platform }: BundleOptions, code: string, callsRequire: boolean): string {
  const needsPlace = code.includes(BESIDE_BUNDLE) || code.includes(REQUIRE_AT);
  const lines = [];
  // A module is strict, and esbuild does not say so when it writes a script.
  if (format !== "esm") lines.push('"use strict";');
  else if (platform === "node" && (callsRequire || needsPlace)) {
    lines.push(
      'import { createRequire as $createRequire } from "node:module";',
      "const require = $createRequire(import.meta.url);",
    );
  }
  if (needsPlace) {
    const folder = format === "esm" ? "import.meta.dirname" : "__dirname";
    lines.push(`const ${BESIDE_BUNDLE} = require("node:path").resolve.bind(null, ${folder});`);
  }
  if (code.includes(REQUIRE_AT)) {
    lines.push(`const ${REQUIRE_AT} = (path) => require("node:module").createRequire(${BESIDE_BUNDLE}(path));`);
  }
  if (format !== "esm" && code.includes(BUNDLE_META)) {
    const url = 'require("node:url").pathToFileURL(__filename).href';
    lines.push(`const ${BUNDLE_META} = { url: ${url}, dirname: __dirname, filename: __filename };`);
  }
  return lines.join(" ");
}
