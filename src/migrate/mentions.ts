// A script or a bundler's entry names a file in ways that only its tool knows. Those are shown, and left to the user.
import { basename, dirname, resolve } from "node:path";
import type { Reporter } from "../diagnostics/reporter.ts";
import { matcherOf } from "./globs.ts";
import type { SourceFile } from "./source-file.ts";
import type { Moves } from "./specifiers.ts";

const TOOL_FILE = /(?:[\\/]package\.json|(?:\.config|[\\/]\.[\w-]+rc)\.[cm]?[jt]s)$/;
const PATH = /[\w./-]+\.m?[jt]sx?\b/g;
const WORD = /[^\s"'`\\=]+/g;
const GLOB = /\b(?:import\.meta\.glob|require\.context)\b[^(]*\(\s*\[?\s*["'](\.[^"'*]*)/dg;

export function reportMentions({ path, text }: SourceFile, moves: Moves, reporter: Reporter): void {
  for (const { 0: name, index } of TOOL_FILE.test(path) ? text.matchAll(PATH) : []) {
    if (!moves.has(resolve(dirname(path), name))) continue;
    reporter.report("old-name-left", { start: index, end: index + name.length }, { name: basename(name) });
  }
  if (TOOL_FILE.test(path)) reportGlobs(text, dirname(path), moves, reporter);
  for (const { 1: prefix, indices } of text.matchAll(GLOB)) {
    const [start, end] = indices![1]!;
    const moved = [...moves.keys()].find((old) => old.startsWith(resolve(dirname(path), prefix)));
    if (moved) reporter.report("old-name-left", { start, end }, { name: basename(moved) });
  }
}

/** A glob needs no change if one on its line takes the new name. */
function reportGlobs(text: string, folder: string, moves: Moves, reporter: Reporter): void {
  for (const { 0: line, index: lineStart } of text.matchAll(/^.*\*.*$/gm)) {
    const globs = [...line.matchAll(WORD)]
      .filter(([word]) => word.includes("*"))
      .map(({ 0: word, index }) => ({
        span: { start: lineStart + index, end: lineStart + index + word.length },
        takes: matcherOf(word, folder, true),
      }));
    for (const { span, takes } of globs) {
      const lost = [...moves].find(([old, moved]) => takes(old) && !globs.some((glob) => glob.takes(moved)));
      if (lost) reporter.report("glob-left", span, { name: basename(lost[0]) });
    }
  }
}
