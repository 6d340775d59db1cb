// esbuild changes what a module means in two ways, and both are undone here, by the scopes and the tree of its output.
// - It renames a variable that shadows another, so a function `f` inside `f` gets the `name` "f2".
// - Its helpers are `var`s, which are not yet set when an import cycle calls one of the module's functions early.
import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { TransformOptions } from "esbuild";
import { parse } from "../../compiler/1-parse/index.ts";
import { analyse, type Analysis } from "../../compiler/2-analyse/index.ts";
import type { Binding } from "../../compiler/2-analyse/scope.ts";
import { search } from "../../compiler/3-lower/shared/search.ts";
import type { Destructuring, Identifier, Span } from "../../compiler/ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { Lines } from "../../diagnostics/lines.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { loadPackage } from "../load-package.ts";
import { outcomeOf } from "../outcome.ts";

/** `names` holds the original of each name that esbuild has changed. */
export interface Output {
  code: string;
  names: string[];
  mappings: string;
}

/** It lies within one line. */
type Edit = Span & { text: string };

export function repair(output: Output, { keepNames, format }: TransformOptions): Output {
  const { code, names } = output;
  const mayRename = names.length > 0 && !keepNames;
  // CommonJS has no functions to call before it has started to run.
  const mayHoist = format !== "cjs" && code.includes("var __");
  const analysis = mayRename || mayHoist ? analysisOf(code) : undefined;
  if (!analysis) return output;

  const { decode, encode } = loadPackage("@jridgewell/sourcemap-codec");
  const segments = decode(output.mappings);
  const lines = new Lines(code);
  const segmentAt = (offset: number): SourceMapSegment | undefined => {
    const line = lines.lineOf(offset);
    return segments[line - 1]?.find(([column]) => column === offset - lines.startOf(line));
  };
  const edits = [
    ...(mayRename ? restoredNames(code, analysis, ({ start }) => names[segmentAt(start)?.[4] ?? -1]) : []),
    ...(mayHoist ? hoistedHelpers(analysis, ({ start }) => segmentAt(start) === undefined) : []),
  ].sort((a, b) => b.start - a.start);

  for (const { start, end, text } of edits) {
    const line = lines.lineOf(start);
    for (const segment of segments[line - 1] ?? [])
      if (segment[0] > start - lines.startOf(line)) segment[0] += text.length - (end - start);
  }
  return { code: edited(code, edits), names, mappings: encode(segments) };
}

/** Nothing, if the compiler cannot read the code. */
export function analysisOf(code: string): Analysis | undefined {
  const reporter = new Reporter("", code);
  const analysis = outcomeOf(() => analyse(parse(reporter).module, reporter, { resolves: true }));
  return analysis instanceof CompileError || reporter.errors.length > 0 ? undefined : analysis;
}

/** `var __a = (b) => c;` → `function __a() { return ((b) => c).apply(this, arguments); }` */
function hoistedHelpers({ module }: Analysis, isGenerated: (name: Span) => boolean): Edit[] {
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

/** Gives each variable its name back, unless some name would then mean another variable. */
function restoredNames(code: string, analysis: Analysis, originalOf: (name: Identifier) => string | undefined): Edit[] {
  const keys = new Set([...analysis.shorthands, ...shorthandTargets(code, analysis)]);
  const uses = new Map<Binding, Identifier[]>();
  for (const [node, binding] of analysis.resolved) {
    if (!uses.has(binding)) uses.set(binding, []);
    uses.get(binding)!.push(node);
  }
  const renames = [...uses].flatMap(([{ node, redeclared, scope }, nodes]) => {
    const text = originalOf(node);
    const isFixed = redeclared || scope === analysis.scope || nodes.some((each) => keys.has(each));
    return text === undefined || isFixed ? [] : [nodes.map(({ start, end }) => ({ start, end, text }))];
  });

  const meaning = meaningOf(analysis);
  function withSafe(kept: Edit[], candidates: Edit[][]): Edit[] {
    if (candidates.length === 0) return kept;
    const all = [...kept, ...candidates.flat()];
    if (meaningOf(analysisOf(edited(code, all))) === meaning) return all;
    const half = candidates.length >> 1;
    return half === 0 ? kept : withSafe(withSafe(kept, candidates.slice(0, half)), candidates.slice(half));
  }
  return withSafe([], renames);
}

/** The `a` of each `const { a } = b`, which is a key as well as a variable. */
function shorthandTargets(code: string, { module }: Analysis): Identifier[] {
  return search<Destructuring>(module, "Destructuring")
    .filter(({ start }) => code[start] === "{")
    .flatMap(({ elements }) => elements)
    .flatMap((element) =>
      element && !element.key && !element.rest && element.target.type === "Identifier" ? [element.target] : [],
    );
}

/** Which variable each use of a name refers to, whatever the names are. */
function meaningOf(analysis: Analysis | undefined): string | undefined {
  if (!analysis) return undefined;
  const bindings = analysis.scopes.flatMap((scope) => [...(scope.bindings?.values() ?? [])]);
  const numbers = new Map<Binding | undefined, number>(bindings.map((binding, index) => [binding, index]));
  return [bindings.length, ...analysis.references.map((use) => numbers.get(analysis.bindingOf(use)))].join();
}

function edited(code: string, edits: Edit[]): string {
  const pieces: string[] = [];
  let at = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    pieces.push(code.slice(at, start), text);
    at = end;
  }
  return pieces.join("") + code.slice(at);
}
