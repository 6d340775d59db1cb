// Node's test runner lays the offsets that V8 counted over the file on disk, and from Node 22 reads no source map unless
// it is given a flag. So a test's process writes its coverage early, with the offsets already moved to the sources.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type * as V8 from "node:v8";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { Lines, type Span } from "../../diagnostics/lines.ts";
import type { Code } from "../../modules/code/index.ts";
import { loadPackage } from "../../modules/load-package.ts";
import { outcomeOf } from "../../modules/outcome.ts";
import { isSource } from "../../modules/translate/extensions.ts";
import { translateForNode } from "./compile-for-node.ts";

interface CoverageFile {
  result: Profiler.ScriptCoverage[];
  "source-map-cache"?: Record<string, { data?: { mappings?: string } | null } | undefined>;
}

/** A word of the source that the code repeats, at the offset `generated`. */
interface Word extends Span {
  generated: number;
}

/** Writes what this process has covered so far into `folder`. Node's own last write then holds only what runs later. */
export function writeCoverage(folder: string): void {
  (createRequire(import.meta.url)("node:v8") as typeof V8).takeCoverage();
  const own = new RegExp(`^coverage-${process.pid}-(\\d+)-0\\.json$`);
  for (const name of readdirSync(folder).filter((each) => own.test(each))) {
    const coverage = JSON.parse(readFileSync(join(folder, name), "utf8")) as CoverageFile;
    for (const script of coverage.result) {
      if (!script.url.startsWith("file:") || !isSource(fileURLToPath(script.url))) continue;
      const module = outcomeOf(() => translateForNode(fileURLToPath(script.url)));
      const mappingsThatRan = coverage["source-map-cache"]?.[script.url]?.data?.mappings;
      // Another loader may have taken the file, or a test may have changed it.
      if (module instanceof CompileError || module.map!.mappings !== mappingsThatRan) continue;
      script.functions = inSource(script.functions, module, module.source);
      delete coverage["source-map-cache"]![script.url];
    }
    // Node names a file by the millisecond, so its last write could take this one's place.
    rmSync(join(folder, name));
    writeFileSync(join(folder, name.replace(/0\.json$/, "1000000.json")), JSON.stringify(coverage));
  }
}

function inSource(functions: Profiler.FunctionCoverage[], module: Code, source: string): Profiler.FunctionCoverage[] {
  const words = wordsOf(module, source);
  const move = ({ startOffset, endOffset, count }: Profiler.CoverageRange): Profiler.CoverageRange[] => {
    if (startOffset === 0 && endOffset >= module.code.length) return [{ startOffset, endOffset: source.length, count }];
    const span = stretchOf(words, ({ generated }) => startOffset <= generated && generated < endOffset, source);
    return span ? [{ startOffset: span.start, endOffset: span.end, count }] : [];
  };
  // A function or a branch with none of the user's words in it is the compiler's own, and is not counted.
  return functions.flatMap((each) =>
    move(each.ranges[0]).length > 0 ? [{ ...each, ranges: each.ranges.flatMap(move) }] : [],
  );
}

/** In the order of the source. */
function wordsOf({ code, map }: Code, source: string): Word[] {
  const [codeLines, sourceLines] = [new Lines(code), new Lines(source)];
  const word = /[\p{ID_Continue}$#]+|["'`]./uy;
  const wordAt = (text: string, offset: number): string | undefined => {
    word.lastIndex = offset;
    return word.exec(text)?.[0].replace("'", '"');
  };
  const lines = loadPackage("@jridgewell/sourcemap-codec").decode(map!.mappings);
  const words = lines.flatMap((segments, line) =>
    segments.flatMap(([column, , sourceLine, sourceColumn = 0]): Word[] => {
      if (sourceLine === undefined) return [];
      const [generated, start] = [
        codeLines.startOf(line + 1) + column,
        sourceLines.startOf(sourceLine + 1) + sourceColumn,
      ];
      const text = wordAt(code, generated);
      return text !== undefined && text === wordAt(source, start)
        ? [{ generated, start, end: start + text.length }]
        : [];
    }),
  );
  return words.sort((a, b) => a.start - b.start);
}

/**
 * From the first word that is `inside` to the last. A line counts only if a range holds all of it, so the stretch grows
 * to the ends of its lines where no other word is in the way.
 */
function stretchOf(words: Word[], inside: (word: Word) => boolean, source: string): Span | undefined {
  const [first, last] = [words.findIndex(inside), words.findLastIndex(inside)];
  if (first === -1) return undefined;
  const { start } = words[first];
  const { end } = words[last];
  const lineStart = source.lastIndexOf("\n", start) + 1;
  const lineEnd = source.includes("\n", end) ? source.indexOf("\n", end) : source.length;
  return {
    start: (words[first - 1]?.end ?? 0) <= lineStart ? lineStart : start,
    end: (words[last + 1]?.start ?? Infinity) >= lineEnd ? lineEnd : end,
  };
}
