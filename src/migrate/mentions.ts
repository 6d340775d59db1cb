// A script or a bundler's entry names a file in ways that only its tool knows. Those are shown, and left to the user.
import { basename, dirname, resolve } from "node:path";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { SourceFile } from "./source-file.ts";
import type { Moves } from "./specifiers.ts";

const TOOL_FILE = /(?:[\\/]package\.json|\.config\.[cm]?[jt]s)$/;
const PATH = /[\w./-]+\.m?[jt]sx?\b/g;
const GLOB = /\b(?:import\.meta\.glob|require\.context)\b[^(]*\(\s*\[?\s*["'](\.[^"'*]*)/dg;

export function reportMentions({ path, text }: SourceFile, moves: Moves, reporter: Reporter): void {
  for (const { 0: name, index } of TOOL_FILE.test(path) ? text.matchAll(PATH) : []) {
    if (!moves.has(resolve(dirname(path), name))) continue;
    reporter.report("old-name-left", { start: index, end: index + name.length }, { name: basename(name) });
  }
  for (const { 1: prefix, indices } of text.matchAll(GLOB)) {
    const [start, end] = indices![1]!;
    const moved = [...moves.keys()].find((old) => old.startsWith(resolve(dirname(path), prefix)));
    if (moved) reporter.report("old-name-left", { start, end }, { name: basename(moved) });
  }
}
