import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { runtimeTypes } from "../paths.ts";

/** A copy of the runtime's declarations: a module at `path`, which re-exports a folder beside it. */
export function runtimeDeclarations(path: string): { path: string; text: string }[] {
  const folder = path.replace(/\.d\.[cm]?ts$/, "-types");
  const copies = readdirSync(runtimeTypes(), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".d.ts"))
    .sort()
    .map((name) => ({ path: join(folder, name), text: readFileSync(join(runtimeTypes(), name), "utf8") }));
  return [{ path, text: `export * from ${JSON.stringify(`./${basename(folder)}/index.js`)};\n` }, ...copies];
}
