// One name of the user's can be several to TypeScript: a layout's field is a property of its type and a variable in
// each direction. And `{ a }` is two names of the user's in one word, which the output writes apart.
import { search } from "../compiler/3-lower/shared/search.ts";
import type * as Ast from "../compiler/ast/index.ts";
import type { Span } from "../diagnostics/lines.ts";
import type { FileSpan, Typed } from "./engine.ts";
import { isGenerated, outputSpans, piecesIn, sourceAt, sourceSpan } from "./pieces.ts";
import { treeOf, type TypedModule } from "./typed-module.ts";

/** Leads a search for references from each place that it finds to the other copies of that place. */
export class NameSearch {
  /** The places to ask TypeScript about. It grows while it is gone through. */
  readonly #starts: { path: string; offset: number }[];
  readonly #found = new Set<string>();
  readonly #moduleOf: Typed["moduleOf"];

  constructor(moduleOf: Typed["moduleOf"], path: string, offset: number) {
    this.#moduleOf = moduleOf;
    this.#starts = [{ path, offset }];
  }

  *[Symbol.iterator](): Iterator<{ path: string; offset: number }> {
    for (const start of this.#starts) {
      if (this.#found.has(`${start.path}:${start.offset}`)) continue;
      this.#found.add(`${start.path}:${start.offset}`);
      yield start;
    }
  }

  found(name: FileSpan): void {
    const { path, start } = name;
    this.#found.add(`${path}:${start}`);
    const module = this.#moduleOf(path);
    if (!module) return;
    const role = roleAt(module, start);
    const twins = copiesOf(module, name).filter((twin) => roleAt(module, twin.start) === role);
    this.#starts.push(...twins.map((twin) => ({ path, offset: twin.start })));
  }
}

/** Every place in the output that holds the same piece of the user's text as `span` does, itself included. */
export function copiesOf({ pieces, source }: TypedModule, span: Span): Span[] {
  return isGenerated(pieces, span.start) ? [] : outputSpans(pieces, sourceSpan(pieces, span, source));
}

/** What the copy of a shorthand at an offset stands for. Undefined for other text, and where `{ a }` is still that. */
export function roleAt(module: TypedModule, offset: number): "key" | "value" | undefined {
  const { pieces, code } = module;
  // The cursor may be at the end of the name.
  const piece = piecesIn(pieces, { start: offset - 1, end: offset + 1 }).findLast(({ copied }) => copied);
  if (!piece) return undefined;
  const at = sourceAt(piece, offset);
  const name = shorthandsOf(module).find(({ start, end }) => start <= at && at <= end);
  if (!name) return undefined;

  // A pattern's key is written as `T["a"]`, and an object's as `{ a: … }`.
  const isKey = ({ end }: Span): boolean => code[end] === (name.inPattern ? '"' : ":");
  const copies = outputSpans(pieces, name);
  if (!name.inPattern && !copies.some(isKey)) return undefined;
  return copies.some((copy) => copy.start <= offset && offset <= copy.end && isKey(copy)) ? "key" : "value";
}

/** What a rename must add to turn `{ a }` into `{ b: a }` or `{ a: b }`. */
export function spelledOut(module: TypedModule, { start, end }: Span): { prefixText?: string; suffixText?: string } {
  const role = roleAt(module, start);
  const name = module.code.slice(start, end);
  return role === "key" ? { suffixText: `: ${name}` } : role === "value" ? { prefixText: `${name}: ` } : {};
}

type Shorthand = Span & { inPattern: boolean };

const shorthands = new WeakMap<TypedModule, Shorthand[]>();

function shorthandsOf(module: TypedModule): Shorthand[] {
  const tree = treeOf(module);
  if (tree && !shorthands.has(module)) {
    const keys = search<Ast.KeyPattern>(tree, "KeyPattern").filter(({ start, pattern }) => pattern.start === start);
    shorthands.set(module, [
      ...search<Ast.Shorthand>(tree, "Shorthand").map(({ name: { start, end } }) => ({ start, end, inPattern: false })),
      ...keys.map(({ start, end }) => ({ start, end, inPattern: true })),
    ]);
  }
  return shorthands.get(module) ?? [];
}
