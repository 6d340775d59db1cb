// The stretches of the output in which TypeScript is to report nothing.
import { search } from "../../compiler/3-lower/typed/search.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import { Lines, type Span } from "../../diagnostics/lines.ts";
import { classTests, forwardedIn } from "../artefacts.ts";
import { isGenerated, outputSpans, sourceAt } from "../pieces.ts";
import { treeOf, type TypedModule } from "../typed-module.ts";
import { EXPECT, IGNORE, type Directive } from "./protocol.ts";

export function directivesOf(module: TypedModule): Directive[] {
  const own = written(module);
  const excused = [
    ...new Set([
      ...module.holes,
      ...subjectsOfClassTests(module),
      ...calledAtOnce(module),
      ...forwardedMethods(module),
    ]),
  ]
    .filter((at) => !own.some(([, , start, end]) => start <= at && at < end))
    .map((at): Directive => [0, 0, at, at + 1, IGNORE]);
  return [...own, ...excused].sort((a, b) => a[2] - b[2]);
}

/** A class pattern takes any subject, and TypeScript refuses a primitive one before `instanceof`. */
function subjectsOfClassTests(module: TypedModule): number[] {
  return classTests(module).flatMap((end) => {
    const path = /[\p{ID_Continue}$#.?!]+$/u.exec(module.code.slice(Math.max(end - 200, 0), end));
    return path ? end - path[0].length : [];
  });
}

/** In a loop, the type of the function around a form may depend on itself, though the user's variables have types. */
function calledAtOnce({ code, pieces }: TypedModule): number[] {
  return [...code.matchAll(/(?<=\()\(\) => \{/g)].map(({ index }) => index).filter((at) => isGenerated(pieces, at - 1));
}

/** A forwarded method is a getter to TypeScript, which lets it neither override a method nor be overridden by one. */
function forwardedMethods(module: TypedModule): number[] {
  const forwarded = forwardedIn(module).filter(({ method }) => method);
  if (forwarded.length === 0) return [];
  const nameOf = ({ key }: Ast.Forwarded | Ast.Method): string => module.source.slice(key.start, key.end);
  const names = new Set(forwarded.map(nameOf));
  return search<Ast.Class>(treeOf(module)!, "Class")
    .filter(({ heritage }) => heritage)
    .flatMap(({ members }) => members.map(({ definition }) => definition))
    .flatMap((member): (Ast.Forwarded | Ast.Method)[] =>
      member.type === "Forwarding" ? member.members : member.type === "Method" ? [member] : [],
    )
    .filter((member) => names.has(nameOf(member)))
    .flatMap(({ key }) => outputSpans(module.pieces, key).slice(0, 1))
    .map(({ start }) => start);
}

/**
 * The user's `@ts-expect-error` and `@ts-ignore`. TypeScript holds each stretch to an expectation by itself, so a line
 * whose output is in several can only be ignored.
 */
function written(module: TypedModule): Directive[] {
  const lines = new Lines(module.source);
  const byLine = new Map(module.directives.map((directive) => [directive.line, directive]));
  return [...byLine.values()].flatMap(({ start, end, line, expects }) => {
    const stretches = outputOf(module, { start: lines.startOf(line), end: lines.startOf(line + 1) });
    const policy = expects && module.parsed && stretches.length === 1 ? EXPECT : IGNORE;
    return stretches.map((stretch): Directive => [start, end - start, stretch.start, stretch.end, policy]);
  });
}

/** All that was copied from a span of the source or generated for a form in it. */
function outputOf({ pieces }: TypedModule, { start, end }: Span): Span[] {
  const stretches: Span[] = [];
  for (const piece of pieces) {
    const isInside = piece.source < end && (piece.copied ? sourceAt(piece, piece.end) > start : piece.source >= start);
    if (!isInside) continue;
    const from = piece.copied ? piece.start + Math.max(start - piece.source, 0) : piece.start;
    const to = piece.copied ? Math.min(piece.start + end - piece.source, piece.end) : piece.end;
    const last = stretches.at(-1);
    if (last?.end === from) last.end = to;
    else stretches.push({ start: from, end: to });
  }
  return stretches;
}
