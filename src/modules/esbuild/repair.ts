// esbuild changes what a program means in two ways, and both are undone here, from the tree and the map of its output.
// - It renames variables, so a function `f` inside `f` gets the `name` "f2". See names.ts.
// - Its helpers are `var`s, which are not yet set when an import cycle calls one of the module's functions early.
import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { parse } from "../../compiler/1-parse/index.ts";
import { analyse, type Analysis } from "../../compiler/2-analyse/index.ts";
import type { Identifier, Span } from "../../compiler/ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { Lines } from "../../diagnostics/lines.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { loadPackage } from "../load-package.ts";
import { outcomeOf } from "../outcome.ts";
import { restoreNames, type Edit } from "./names.ts";

/** Code from esbuild, and the parts of its map. `names` holds the original of each name that it has changed. */
export interface Output {
  code: string;
  mappings: string;
  names: string[];
  sourcesContent?: (string | null)[];
}

const WORD = /[\p{ID_Continue}$]+/uy;
/** `_Point` for a class that refers to itself, and `shapes_default`. The map leads to these, but does not name them. */
const MADE_UP = /^_|_default\d*$/;

export function repair(
  output: Output,
  wanted: { names: boolean; helpers: boolean },
): Pick<Output, "code" | "mappings"> {
  const { code, names } = output;
  // These only spare most files a parse. They decide nothing else.
  const mayRename = wanted.names && (names.length > 0 || /class _|_default/.test(code));
  const mayHoist = wanted.helpers && code.includes("var __");
  const analysis = mayRename || mayHoist ? analysisOf(code) : undefined;
  if (!analysis) return output;

  const map = new OutputMap(output);
  const edits = [
    ...(mayRename ? restoreNames(analysis, (name) => map.originalOf(name)) : []),
    ...(mayHoist ? hoistHelpers(analysis, (name) => !map.segmentAt(name)) : []),
  ].sort((a, b) => a.start - b.start || a.end - b.end);
  return edits.length === 0 ? output : { code: edited(code, edits), mappings: map.after(edits) };
}

/** Nothing, if the compiler cannot read the code. Errors in a tree, as sloppy CommonJS has, do no harm here. */
export function analysisOf(code: string): Analysis | undefined {
  const reporter = new Reporter("", code);
  const analysis = outcomeOf(() => analyse(parse(reporter).module, reporter, { resolves: true }));
  return analysis instanceof CompileError ? undefined : analysis;
}

/** `var __a = (b) => c;` → `function __a() { return ((b) => c).apply(this, arguments); }` */
function hoistHelpers({ module }: Analysis, isGenerated: (name: Span) => boolean): Edit[] {
  return module.body.flatMap((statement) => {
    if (statement.type !== "Variables" || statement.kind !== "var" || statement.declarators.length > 1) return [];
    const [{ target, initializer }] = statement.declarators;
    if (target.type !== "Identifier" || !target.name.startsWith("__") || !isGenerated(target)) return [];
    if (initializer?.type !== "Function" && initializer?.type !== "Member") return [];
    return [
      { start: statement.start, end: initializer.start, text: `function ${target.name}() { return (` },
      { start: initializer.end, end: statement.end, text: ").apply(this, arguments); }" },
    ];
  });
}

function edited(code: string, edits: Edit[]): string {
  const pieces = edits.flatMap(({ start, text }, index) => [code.slice(edits[index - 1]?.end ?? 0, start), text]);
  return pieces.join("") + code.slice(edits.at(-1)!.end);
}

class OutputMap {
  readonly #output: Output;
  readonly #lines: Lines;
  readonly #segments: SourceMapSegment[][];
  readonly #sourceLines = new Map<number, Lines>();

  constructor(output: Output) {
    this.#output = output;
    this.#lines = new Lines(output.code);
    this.#segments = loadPackage("@jridgewell/sourcemap-codec").decode(output.mappings);
  }

  segmentAt({ start }: Span): SourceMapSegment | undefined {
    const line = this.#lines.lineOf(start);
    const column = start - this.#lines.startOf(line);
    return this.#segments[line - 1]?.find((segment) => segment[0] === column);
  }

  originalOf(name: Identifier): string | undefined {
    const [, file = -1, line = 0, column = 0, index] = this.segmentAt(name) ?? [];
    if (index !== undefined) return this.#output.names[index];
    const source = this.#output.sourcesContent?.[file];
    if (!source || !MADE_UP.test(name.name)) return undefined;
    if (!this.#sourceLines.has(file)) this.#sourceLines.set(file, new Lines(source));
    WORD.lastIndex = this.#sourceLines.get(file)!.startOf(line + 1) + column;
    const written = WORD.exec(source)?.[0];
    // A map that has passed through esbuild before leads to the start of `export default`.
    if (written === "default" || written === "export") return name.name.includes("_default") ? "default" : undefined;
    return name.name.startsWith(`_${written}`) ? written : undefined;
  }

  /** The mappings once `edits`, which are in order and each within a line, have been made. */
  after(edits: Edit[]): string {
    for (const { start, end, text } of edits.toReversed()) {
      const line = this.#lines.lineOf(start);
      const column = end - this.#lines.startOf(line);
      for (const segment of this.#segments[line - 1] ?? [])
        if (segment[0] >= column) segment[0] += text.length - (end - start);
    }
    return loadPackage("@jridgewell/sourcemap-codec").encode(this.#segments);
  }
}
