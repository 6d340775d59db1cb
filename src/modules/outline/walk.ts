import { parse } from "../../compiler/1-parse/index.ts";
import type { Expression, Module, Span, Statement } from "../../compiler/ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { outcomeOf } from "../outcome.ts";

/** The kinds of node that callers look for. A walk gives other kinds too. */
type Sought = Expression | Statement | (Span & { type: "Decorator" });

/** The tree of `code`, unless the compiler's parser cannot read it. */
export function treeOf(code: string): Module | undefined {
  const parsed = outcomeOf(() => parse(new Reporter("", code)));
  return parsed instanceof CompileError ? undefined : parsed.module;
}

/**
 * The nodes that hold a match of `word`, a global expression, each before those inside it.
 * The word decides nothing: it only spares the walk the greater part of the tree.
 */
export function* nodesAround(word: RegExp, module: Module, code: string): Generator<Sought> {
  const offsets = [...code.matchAll(word)].map(({ index }) => index);
  const pending: object[] = offsets.length > 0 ? [module.body] : [];
  for (let item = pending.pop(); item; item = pending.pop()) {
    if ("start" in item && "end" in item && !holdsAny(item as Span, offsets)) continue;
    if ("type" in item) yield item as Sought;
    const parts: unknown[] = Object.values(item);
    for (const part of parts.reverse()) if (typeof part === "object" && part !== null) pending.push(part);
  }
}

/** An expression for `nodesAround` that finds each of these names, and perhaps more. */
export function wordsLike(names: string[]): RegExp {
  return new RegExp(names.map((name) => name.replaceAll("$", "\\$")).join("|"), "g");
}

export function firstDecoratorIn(source: string): Span | undefined {
  const module = source.includes("@") ? treeOf(source) : undefined;
  for (const node of module ? nodesAround(/@/g, module, source) : []) if (node.type === "Decorator") return node;
  return undefined;
}

function holdsAny({ start, end }: Span, offsets: number[]): boolean {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] < start) low = middle + 1;
    else high = middle;
  }
  return low < offsets.length && offsets[low] < end;
}
