// Encoding a `pool`: the bytes that were given for it, and after them the fields that had to move.
import { sameBytes } from "./equality.ts";
import { unexpected } from "./errors.ts";
import { asBytes } from "./output.ts";
import { markAt, pathOf, planOf, positionOf } from "./passes.ts";
import type { Key, Mark, Output } from "./protocol.ts";

/** What the previous pass found. */
interface Learnt {
  /** Where the pool starts, counted as offsets are. */
  start?: number;
  alignment: number;
  /** The pool's content, if fields were still added to it after it was written. */
  content?: Uint8Array | undefined;
}

export interface Pool {
  outer: Pool | undefined;
  /** The start of the pool's layout. */
  origin: Mark;
  /** Where the pool was written. It has none if its condition is false. */
  mark?: Mark;
  given: Uint8Array;
  /** The fields that have been added, each with its place in the pool. */
  added: [at: number, bytes: Uint8Array][];
  size: number;
  learnt: Learnt;
  /** What this pass took the pool's start and alignment to be when it added a field, and the content that it wrote. */
  assumed?: { start: number | undefined; alignment: number };
  written?: { content: Uint8Array; fields: number };
}

export const poolOf = (output: Output): Pool | undefined => planOf(output).pool as Pool | undefined;

function checkAlignment(output: Output, alignment: number, key: Key): number {
  if (Number.isSafeInteger(alignment) && alignment > 0) return alignment;
  throw unexpected(output, "an alignment that is a whole number above 0", alignment, key);
}

/** At the start of a layout with a pool. An `alignment` that names a field is given to `markPool` instead. */
export function openPool(output: Output, value: unknown, key: Key, alignment = 1): void {
  const plan = planOf(output);
  const name = `pool ${pathOf(output, key)}`;
  const learnt = (plan.memory.get(name) ?? { alignment: checkAlignment(output, alignment, key) }) as Learnt;
  const given = value === undefined ? new Uint8Array() : asBytes(output, value, key);
  const pool: Pool = { outer: poolOf(output), origin: markAt(output), given, added: [], size: given.length, learnt };
  plan.memory.set(name, learnt);
  plan.pool = pool;
  plan.reviews.pools.push(() => review(pool));
}

export function closePool(output: Output): void {
  planOf(output).pool = poolOf(output)!.outer;
}

function review(pool: Pool): boolean {
  const { origin, mark, assumed, written, learnt } = pool;
  if (!mark || !written) return false;
  const start = (learnt.start = positionOf(mark) - positionOf(origin));
  const late = pool.added.length > written.fields;
  const content = late || learnt.content ? contentOf(pool) : undefined;
  learnt.content = late ? content : undefined;
  if (assumed && (assumed.start !== start || assumed.alignment !== learnt.alignment)) return true;
  return content !== undefined && !sameBytes(content, written.content);
}

function contentOf({ given, added, size }: Pool): Uint8Array {
  if (added.length === 0) return given;
  const content = new Uint8Array(size);
  content.set(given);
  for (const [at, bytes] of added) content.set(bytes, at);
  return content;
}

/** The value of the pool's field in this pass. */
export function poolContent(output: Output): Uint8Array {
  const pool = poolOf(output)!;
  pool.written = { content: pool.learnt.content ?? contentOf(pool), fields: pool.added.length };
  return pool.written.content;
}

/** Goes straight after the content has been written. */
export function markPool(output: Output, key: Key, alignment?: number): void {
  const pool = poolOf(output)!;
  pool.mark = markAt(output, output.at - pool.written!.content.length);
  if (alignment !== undefined) pool.learnt.alignment = checkAlignment(output, alignment, key);
}

/** Adds a field to the end, and returns its offset, unless this pass cannot know that yet. */
export function addToPool(pool: Pool, bytes: Uint8Array): number | undefined {
  const { learnt, mark, origin } = pool;
  const { start, alignment } = (pool.assumed ??= {
    start: learnt.start ?? (mark && mark.at - origin.at),
    alignment: learnt.alignment,
  });
  const offset = Math.ceil(((start ?? 0) + pool.size) / alignment) * alignment;
  const at = offset - (start ?? 0);
  pool.added.push([at, bytes]);
  pool.size = at + bytes.length;
  return start === undefined ? undefined : offset;
}
