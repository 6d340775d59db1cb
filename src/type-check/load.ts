import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Classic from "typescript";
import { failFile } from "../modules/files/file-error.ts";
import type { Engine } from "./engine.ts";
import type { NativeTypeScript } from "./native/engine.ts";

export type TypeScript = typeof Classic;

export type Installed = { kind: "classic"; ts: TypeScript } | NativeTypeScript;

/** The TypeScript of the project in `folder` or, failing that, the one beside this package. */
export async function loadTypeScript(folder: string): Promise<Installed> {
  for (const require of [createRequire(join(folder, "package.json")), createRequire(import.meta.url)]) {
    const manifest = manifestPath(require);
    if (manifest === undefined) continue;
    const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
    const [major, minor] = version.split(".").map(Number);
    if (major === 6 || (major === 5 && minor === 9)) return { kind: "classic", ts: require("typescript") };
    // Version 7.0 has no content mappers.
    if (major < 7 || (major === 7 && minor === 0)) failFile("package.json", "typescript-unsupported", { version });

    const load = (name: string) => import(pathToFileURL(require.resolve(`typescript/${name}`)).href);
    const [ts, ast, fs] = await Promise.all([load("sync"), load("ast"), load("fs")]);
    return { kind: "native", ts, ast, fs, folder: dirname(manifest) };
  }
  return failFile("package.json", "typescript-missing");
}

/** Starts the project's TypeScript on the files as they are on disk. The caller closes it. */
export async function loadEngine(folder: string): Promise<Engine> {
  const installed = await loadTypeScript(folder);
  if (installed.kind === "classic") return new (await import("./classic/engine.ts")).ClassicEngine(installed.ts);
  return new (await import("./native/engine.ts")).NativeEngine(installed);
}

function manifestPath(require: NodeJS.Require): string | undefined {
  try {
    return require.resolve("typescript/package.json");
  } catch {
    return undefined;
  }
}
