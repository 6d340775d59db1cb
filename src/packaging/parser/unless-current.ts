import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const GENERATOR = new URL("./", import.meta.url);

/** Generating a parser takes seconds, so it is skipped if neither the grammar nor the generator has changed. */
export function writeUnlessCurrent(path: string, generate: () => string): void {
  const hash = createHash("sha256").update(readFileSync(new URL("../../../grammar.ohm", GENERATOR)));
  hash.update(readFileSync(new URL("../../compiler/1-parse/limits.ts", GENERATOR)));
  for (const name of readdirSync(GENERATOR).sort()) hash.update(readFileSync(new URL(name, GENERATOR)));
  const stamp = `\n// Inputs: ${hash.digest("hex")}\n`;
  if (!existsSync(path) || !readFileSync(path, "utf8").endsWith(stamp)) writeFileSync(path, generate() + stamp);
}
