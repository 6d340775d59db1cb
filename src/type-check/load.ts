import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as ts from "typescript";
import { failFile } from "../modules/file-error.ts";

export type TypeScript = typeof ts;

const SUPPORTED = /^(5\.9|6)\./;

/** The TypeScript of the project in `folder` or, failing that, the one beside this package. */
export function loadTypeScript(folder: string): TypeScript {
  for (const require of [createRequire(join(folder, "package.json")), createRequire(import.meta.url)]) {
    const manifest = manifestPath(require);
    if (manifest === undefined) continue;
    // The manifest is asked because other major versions have no API to load.
    const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
    if (!SUPPORTED.test(version)) failFile("package.json", "typescript-unsupported", { version });
    return require("typescript") as TypeScript;
  }
  return failFile("package.json", "typescript-missing");
}

function manifestPath(require: NodeJS.Require): string | undefined {
  try {
    return require.resolve("typescript/package.json");
  } catch {
    return undefined;
  }
}
